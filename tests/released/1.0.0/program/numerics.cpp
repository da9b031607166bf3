// Digits and checks. The sizes of errors, and whether an estimated value is proved, are not frozen.

#include <complex>
#include <optional>
#include <vector>

#include <polyzeta/numeric/check.hpp>
#include <polyzeta/numeric/evaluate.hpp>
#include <polyzeta/numeric/prepared_sum.hpp>
#include <polyzeta/printing/print.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(static_cast<int>(Parity::even) == 0 && static_cast<int>(Parity::odd) == 1);

void decimal_values() {
  const NumericValue value = evaluate(zeta({3}));
  EXPECT(value.real.decimal == Decimal{false, "120205690315959428539973816151", 0} && value.real.is_rounded);
  EXPECT(value.is_proved && value.imaginary.decimal.digits.empty() && value.real.error.to_double() < 1e-25);
  EXPECT(is_close(value.real.value.to_double(), 1.2020569031595943));
  EXPECT_TEXT(to_string(evaluate(zeta({2, 1}) - zeta({3}), 10, Reducer())), "0");
  EXPECT_TEXT(to_string(evaluate(polylog_at({2}, {3}), 8)), "2.3201804 - 3.4513923*I");
  EXPECT_TEXT(to_string(evaluate(complex_logarithm({0, 1}), 5)), "1.5708*I");
  EXPECT_TEXT(to_string(evaluate_quotient(1, pi() + 1, 5, Reducer())), "0.24145");
  const std::vector<Constant> constants{pi(), euler_gamma()};
  EXPECT_TEXT(to_string(evaluate_all(constants, 5, Reducer()).at(1)), "0.57722");

  const NumericExpansion expansion = evaluate(expand(harmonic_sum({2}), {.order = 0}), 5, Reducer());
  const auto& [scale, terms, remainder] = expansion;
  EXPECT(expansion.is_proved() && scale == Scale::log && terms.at(0).first == ScaleTerm() && remainder.has_value());
  EXPECT_TEXT(to_string(NumericExpansion{scale, terms, remainder}), "1.6449 + O(1/N)");
  EXPECT_TEXT(to_string(NumericExpansion{.scale = scale, .terms = terms, .remainder = {}}, Format::gp), "1.6449");
}

void values_at_points() {
  const SumPolynomial h = harmonic_sum({1});
  EXPECT_TEXT(to_string(evaluate_at(h, Point{{4}}, 5)), "2.0833");
  EXPECT_TEXT(to_string(evaluate_at(1, {.n = {4}}, 2, Reducer(), h)), "0.48");
  const Point half{{Rational(1, 2)}, Parity::even};
  const auto& [n, from] = half;
  EXPECT(from == Parity::even);
  const SumPolynomial s = harmonic_sum({-2, 1}, Nesting::non_strict);
  EXPECT_TEXT(to_string(evaluate_at(s, half, 10)), "-0.3538649124");
  EXPECT_TEXT(to_string(evaluate_at(s, {.n = n, .from = Parity::odd}, 10)), "-1.148706217");

  const std::complex<double> value = PreparedSum({2, 1}, Nesting::non_strict)({1.5, 10});
  EXPECT(is_close(value.real(), 2.19908027116044) && is_close(value.imag(), 0.349578472825486));
  EXPECT(is_close(PreparedSum({-2, 1}, Nesting::non_strict, Parity::even)(0.5).real(), -0.353864912393328));
}

void numerical_checks() {
  const ValueCheck euler = check_value(zeta({3}), zeta({2, 1}), 10);
  const auto& [subject, label, symbolic, direct, agrees] = euler;
  EXPECT(agrees && symbolic.real.decimal == direct.real.decimal && !check_value(pi(), 3).agrees);
  EXPECT(check_reductions(zeta({3, 1}), 10, Reducer()).at(0).subject == zeta({3, 1}));
  const ValueCheck wrong{.subject = subject, .label = label, .symbolic = symbolic, .direct = {}, .agrees = false};

  const SumPolynomial h = harmonic_sum({1});
  const ExpansionCheck check = check_expansion(h, expand(h, {.order = 1}), Reducer());
  const auto& [expansion, residuals, fitted_decay, is_confirmed] = check;
  const auto& [n, exact, residual, is_explained] = residuals.at(0);
  EXPECT(is_confirmed && expansion.order == 1 && n > 0 && is_explained);
  EXPECT(exact.real.value.to_double() > 1 && residual.real.decimal.negative);
  EXPECT(Residual{n, exact, residual, true}.is_explained);
  EXPECT(Residual{.n = n, .exact = exact, .residual = residual, .is_explained = false}.n == n);
  EXPECT(!check_expansion(h + 1, expansion).agrees);

  const CheckReport report{{ValueCheck{subject, "mine", symbolic, direct, true}},
                           {ExpansionCheck{expansion, residuals, fitted_decay, true}}};
  const auto& [values, checked_expansions] = report;
  EXPECT(report.agrees() && values.at(0).label == "mine" && checked_expansions.size() == 1);
  EXPECT_TEXT(to_string(report, Format::gp), "1");
  const ExpansionCheck failed{.expansion = expansion, .residuals = {}, .fitted_decay = 2.0, .agrees = false};
  EXPECT(!CheckReport{.values = {wrong}, .expansions = {failed}}.agrees());
}

}  // namespace

void use_numerics() {
  decimal_values();
  values_at_points();
  numerical_checks();
}

}  // namespace released
