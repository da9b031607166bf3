// Harmonic sums, their expansions, and polylogarithms.

#include <optional>

#include <polyzeta/asymptotics/expansion.hpp>
#include <polyzeta/polylog/coefficients.hpp>
#include <polyzeta/polylog/connection.hpp>
#include <polyzeta/polylog/function.hpp>
#include <polyzeta/printing/print.hpp>
#include <polyzeta/sums/exact_values.hpp>
#include <polyzeta/sums/normal_form.hpp>
#include <polyzeta/sums/sum_polynomial.hpp>
#include <polyzeta/sums/summation.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(static_cast<int>(SumBasis::strict) == 0 && static_cast<int>(SumBasis::non_strict) == 1 &&
              static_cast<int>(SumBasis::lyndon) == 2);
static_assert(static_cast<int>(Scale::log) == 0 && static_cast<int>(Scale::shifted) == 1 &&
              static_cast<int>(Scale::harmonic) == 2);
static_assert(static_cast<int>(ExpansionMethod::euler_maclaurin) == 0 &&
              static_cast<int>(ExpansionMethod::radford) == 1 && static_cast<int>(ExpansionMethod::taylor) == 2 &&
              static_cast<int>(ExpansionMethod::singularity) == 3);

void parts_of_sums() {
  const UpperLimit odd{2, 1};
  const auto [multiple, offset] = odd;
  EXPECT(odd == UpperLimit{.multiple = multiple, .offset = offset} && multiple == 2 && UpperLimit() < odd);
  EXPECT(odd.function() == 2 * RationalFunction::variable() + 1);

  const SumPolynomial p =
      harmonic_sum({2, 1}, Nesting::non_strict, odd) * log_n() * alternating_sign() * as_function(pi());
  const SumMonomial& monomial = p.front().key;
  const auto& [sums, log_power, alternates, constant] = monomial;
  EXPECT(log_power == 1 && alternates && Constant(constant) == pi());
  EXPECT(monomial == SumMonomial{sums, 1, true, constant} &&
         (monomial < SumMonomial() || SumMonomial() < monomial));
  EXPECT(monomial ==
         SumMonomial{.sums = sums} * SumMonomial{.log_power = 1, .alternates = true, .constant = constant});
  const HarmonicSum& sum = sums.factors().front().symbol;
  const auto& [index, nesting, upper] = sum;
  EXPECT(index == YWord{2, 1} && nesting == Nesting::non_strict && upper == odd && sum.weight() == 3);
  EXPECT(sum == HarmonicSum{index, nesting, odd} &&
         sum == HarmonicSum{.index = index, .nesting = nesting, .limit = odd});

  EXPECT(depends_on_n(p) && first_defined(p) == 1 && symbols_of(constants_of(p)) == symbols_of(pi()));
  EXPECT(as_constant(as_function(pi())) == pi() &&
         map_constants(p, [](const Constant& c) { return 2 * c; }) == 2 * p);
  EXPECT(with_argument(variable_n(), odd) == 2 * variable_n() + 1);
}

void closed_forms() {
  const RationalFunction n = RationalFunction::variable();
  const SumPolynomial h = harmonic_sum({1});
  EXPECT(exact_sum({1, 2}, Nesting::strict, 10) == Rational(6644959, 2646000) &&
         value_at(h, 4) == Rational(25, 12));
  EXPECT(with_exact_sums(symbolic_value_at(h, 4)) == Rational(25, 12));
  EXPECT(with_exact_sums(finite_sum({1}, Nesting::strict, 4), 1000) == Rational(25, 12));
  EXPECT_TEXT(to_string(in_basis(h * h)), "H(2) + 2*H(1,1)");
  EXPECT_TEXT(to_string(in_basis(h * h, SumBasis::non_strict)), "-S(2) + 2*S(1,1)");
  EXPECT(normal_form(in_basis(h * h), SumBasis::lyndon, Reducer()) == h * h);
  EXPECT(normal_form(as_function(zeta({2, 1}) - zeta({3}))).is_zero());

  const auto [value, valid_from] = partial_sum(h);
  EXPECT(value == (n + 1) * h - n && valid_from == 0 && !depends_on_n(antidifference(h) - value));
  EXPECT(partial_sum(h, 2).value == value - 1);
  const ClosedForm late{.value = 1, .valid_from = 3};
  EXPECT(partial_sum(late, 1, [](long) { return Constant(); }).value == n - 2);
  EXPECT_TEXT(to_string(ClosedForm{h, 1}), "H(1)");
  EXPECT(normal_form(euler_transform(harmonic_sum({2})).value) == h * (-1 / n));

  const SumPolynomial term = pow(h, 2) / 4 * pow(n, -2);
  EXPECT(series_converges(term) && !series_converges(h, Reducer()) && !limit(h, Reducer()).has_value());
  EXPECT_TEXT(to_string(limit(partial_sum(term).value).value()), "17/40*zeta(2)^2");
}

void expansions() {
  const SumPolynomial p = harmonic_sum({1, 1});
  const Expansion expansion = expand(p, ExpansionOptions{1, Scale::harmonic, ExpansionMethod::euler_maclaurin});
  const auto& [scale, order, terms, remainder] = expansion;
  EXPECT(scale == Scale::harmonic && order == 1 && terms[{0, 2}] == Rational(1, 2) && remainder == ScaleTerm{2, 0});
  EXPECT_TEXT(to_string(Expansion{scale, order, terms, remainder}),
              "1/2*H(1)^2 - 1/2*zeta(2) + 1/(2*N) + O(1/N^2)");
  const Expansion one{.scale = Scale::log, .order = 0, .terms = Constant(1), .remainder = std::nullopt};
  EXPECT(one.truncation() == 1);

  const auto [default_order, default_scale, default_method] = ExpansionOptions();
  EXPECT(default_order == 2 && default_scale == Scale::log && default_method == ExpansionMethod::euler_maclaurin);
  for (const ExpansionMethod method :
       {ExpansionMethod::radford, ExpansionMethod::taylor, ExpansionMethod::singularity}) {
    EXPECT(expand(p, {.order = 2, .scale = Scale::log, .method = method}, Reducer()).terms == expand(p).terms);
  }
  EXPECT(constant_term(p) == (pow(euler_gamma(), 2) - zeta({2})) / 2);
  EXPECT(constant_term(p, Scale::shifted, Reducer()) == -zeta({2}) / 2);
}

void polylogarithms() {
  const RationalFunction z = RationalFunction::variable();
  const PolylogFunction li1 = polylog(YWord{1});
  const PolylogFunction li2 = polylog(XWord{x0, x1});
  const PolylogFunction f = li2 * polylog(XWord{x0}) * as_polylog_function(pi());
  const auto& [index, log_power, constant] = f.front().key;
  EXPECT(index == YWord{2} && log_power == 1 && Constant(constant) == pi());
  EXPECT(PolylogMonomial{index, 0, {}} * PolylogMonomial{.index = {}, .log_power = 1, .constant = constant} == f);
  EXPECT(symbols_of(constants_of(f)) == symbols_of(pi()));
  EXPECT(map_constants(f, [](const Constant& c) { return -c; }) == -f);
  EXPECT(theta(li2) == li1 && li1 * li1 == 2 * polylog(YWord{1, 1}) && variable_z() == z);
  EXPECT(Reducer().reduce(value_at(li2, ComplexRational{-1})) == -zeta({2}) / 2);
  EXPECT(polylog_series(2)[XWord{x0, x1}] == li2);

  const PolylogFunction harmonic = li1 * (1 / (1 - z));
  EXPECT(taylor_polynomial(li2, 3) == z + z * z / 4 && hadamard_product(li1, li1) == li2);
  EXPECT(normal_form(taylor_coefficient(harmonic).value) == harmonic_sum({1}));
  EXPECT(generating_function(ClosedForm{harmonic_sum({1}), 0}) == harmonic);
  EXPECT(expand_coefficient(harmonic).terms == expand(harmonic_sum({1})).terms);
  EXPECT(expand_coefficient(harmonic, {.order = 0}, Reducer()).terms[{}] == euler_gamma());

  EXPECT(associator(2)[XWord{x0, x1}] == zeta({2}) && associator(3, Reducer())[XWord{x0, x1, x1}] == zeta({3}));
  EXPECT_TEXT(to_string(reflect(li1), Format::text, Argument::one_minus_z), "-log(1 - z)");
  EXPECT(reflect(reflect(li2, Reducer())) == li2);
  const auto [terms, remainder] = singular_expansion(li2, 1, Reducer());
  EXPECT_TEXT(to_string(SingularExpansion{terms, remainder}),
              "zeta(2) + (log(1 - z) - 1)*(1 - z) + O(log(1 - z)*(1 - z)^2)");
  EXPECT(SingularExpansion{.terms = terms, .remainder = {2, 1}}.remainder == singular_expansion(li2, 1).remainder);
}

}  // namespace

void use_sums() {
  parts_of_sums();
  closed_forms();
  expansions();
  polylogarithms();
}

}  // namespace released
