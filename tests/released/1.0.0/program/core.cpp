// Numbers, linear combinations, errors and limits.

#include <functional>
#include <sstream>
#include <stop_token>
#include <type_traits>
#include <vector>

#include <polyzeta/core/complex_rational.hpp>
#include <polyzeta/core/error.hpp>
#include <polyzeta/core/execution.hpp>
#include <polyzeta/core/limits.hpp>
#include <polyzeta/core/linear_combination.hpp>
#include <polyzeta/core/log_series.hpp>
#include <polyzeta/core/monomial.hpp>
#include <polyzeta/core/rational.hpp>
#include <polyzeta/core/rational_function.hpp>
#include <polyzeta/core/real.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(std::is_same_v<Integer, mpz_class>);
static_assert(std::is_base_of_v<std::runtime_error, Error>);
static_assert(std::is_base_of_v<Error, InputError> && std::is_base_of_v<Error, ComputationError>);
static_assert(std::is_base_of_v<Error, FileError> && std::is_base_of_v<Error, Cancelled>);
static_assert(std::is_base_of_v<InputError, LimitError> && std::is_base_of_v<InputError, SourceError>);
static_assert(parity_sign(3) == -1 && parity_sign(4U) == 1);

void rationals() {
  Rational x(6, -8);
  EXPECT(x.numerator() == -3 && x.denominator() == 4 && x.sign() == -1 && x.bit_size() == 5);
  EXPECT(!x.is_zero() && !x.is_one() && !x.is_integer() && Rational().is_zero());
  EXPECT(x.to_mpq() == mpq_class(-3, 4) && Rational(mpq_class(-3, 4)) == x && x.to_double() == -0.75);
  EXPECT(Rational::parse("-3/4") == x && Rational::parse("-7.5e-1") == x && Rational(12U).to_long() == 12);
  EXPECT(-x == abs(x) && x + 1 == Rational(1, 4) && 1 - x == Rational(7, 4) && x * 4 == -3 && 3 / x == -4);
  EXPECT(x < 0 && x >= -1 && x != 1);
  x += 1;
  x *= 8;
  x -= 5;
  x /= 2;
  EXPECT_TEXT(x.to_string(), "-3/2");
  std::ostringstream out;
  out << x;
  EXPECT_TEXT(out.str(), "-3/2");
  const Rational large = Integer("1267650600228229401496703205376");
  EXPECT(pow(Rational(2), 100) == large && pow(x, -2) == Rational(4, 9));
  EXPECT(factorial(5) == 120 && binomial(-2, 3) == -4 && bernoulli(1) == Rational(-1, 2));
  EXPECT_THROWS(InputError, Rational(1, 0));
  EXPECT_THROWS(InputError, x.to_long());
}

void complex_rationals() {
  const ComplexRational a{1, 2};
  const ComplexRational b{.real = 3, .imaginary = -1};
  const auto [real, imaginary] = a * b;
  EXPECT(real == 5 && imaginary == 5);
  EXPECT(a + b == ComplexRational{4, 1} && a - b == ComplexRational{-2, 3} && a * b / b == a && a < b);
  EXPECT(a.norm() == 5 && a.bit_size() > 0 && !a.is_real() && ComplexRational{2}.is_real());
  EXPECT(ComplexRational{}.is_zero() && a.real == 1 && a.imaginary == 2);
}

void rational_functions() {
  using Coefficients = RationalFunction::Coefficients;
  const RationalFunction x = RationalFunction::variable();
  RationalFunction f({2, 0, 2}, {-2, 2});
  EXPECT(f == (x * x + 1) / (x - 1) && f.numerator() == Coefficients{1, 0, 1});
  EXPECT(f.denominator() == Coefficients{-1, 1} && f.degree() == 1);
  EXPECT(!f.is_zero() && !f.is_polynomial() && !f.is_constant() && RationalFunction().is_zero());
  EXPECT(RationalFunction(Rational(1, 2)).constant() == Rational(1, 2));
  EXPECT(f.at(3) == 5 && f.at(ComplexRational{0, 1}).is_zero() && f(x + 1) == x + 2 + 2 / x);
  EXPECT(f.derivative() == 1 - 2 * pow(x - 1, -2) && f.polynomial_part() == x + 1);
  EXPECT(f.order_at(1) == -1 && f.expansion_at(1, 3) == Coefficients{2, 2, 1});
  EXPECT(f.expansion_at_infinity(3) == Coefficients{1, 1, 2});
  const auto [polynomial, exponent] = f.denominator_factors().at(0);
  const RationalFunction::Factor positional{{-1, 1}, 1};
  const RationalFunction::Factor designated{.polynomial = {-1, 1}, .exponent = 1};
  EXPECT(polynomial == positional.polynomial && exponent == designated.exponent);
  EXPECT_THROWS(InputError, f.at(1));
  f *= x - 1;
  f -= 2;
  f /= x + 1;
  f += 1;
  EXPECT(-f == -1 * x);
}

/// A user's own symbol.
struct Unit {
  char name = 'a';
  static int weight() { return 1; }
  friend bool operator==(Unit a, Unit b) { return a.name == b.name; }
  friend std::strong_ordering operator<=>(Unit a, Unit b) { return a.name <=> b.name; }
};
using Units = Monomial<Unit>;
using UnitPolynomial = LinearCombination<Units>;

void monomials() {
  const Units m = Units(Unit{'b'}) * Units(Unit{'a'}, 2);
  const auto [symbol, exponent] = m.factors().front();
  EXPECT(symbol.name == 'a' && exponent == 2 && m.weight() == 3 && m < Units());
  EXPECT(m.factors()[0] == Units::Factor{{'a'}, 2});
  EXPECT(m.factors()[1] == Units::Factor{.symbol = {'b'}, .exponent = 1});
  EXPECT(!m.is_one() && (m * m.inverse()).is_one());
}

void linear_combinations() {
  const Units a(Unit{'a'});
  UnitPolynomial p = UnitPolynomial(a, 2) + 3;
  const auto [key, coefficient] = *p.begin();
  EXPECT(key == a && coefficient == 2 && p.end() - p.begin() == 2 && p.size() == 2 && p[a] == 2 && p[{}] == 3);
  EXPECT(p.front() == UnitPolynomial::Term{a, 2} && p.back() == UnitPolynomial::Term{.key = {}, .coefficient = 3});
  EXPECT(!p.is_zero() && !p.is_scalar() && UnitPolynomial(5).is_scalar() && (p + -p).is_zero());
  EXPECT(UnitPolynomial::from_sorted({{a, 2}, {Units(), 3}}) == p);
  EXPECT(p.filter([](const Units& m) { return m.is_one(); }) == 3);
  EXPECT(p.map_coefficients([](const Rational& c) { return c / 2; }) == p / 2);
  EXPECT(p.map_keys([](const Units&) { return Units(); }) == 5);
  EXPECT(p.map_linearly([&](const Units& m) { return UnitPolynomial(m * a); }) == p * a);
  EXPECT(pow(p, 2)[a] == 12 && scalar_product(p, p) == 13 && reciprocal(UnitPolynomial(4)) == Rational(1, 4));
  EXPECT(sum_in_pairs(std::vector<UnitPolynomial>(3, p)) == 3 * p);
  EXPECT(power_by_squaring(Rational(3), 4, Rational(1), std::multiplies<>()) == 81);

  UnitPolynomial::Builder builder;
  builder.add(a, 1);
  builder.add(p);
  builder.add(p, -2);
  EXPECT(builder.build() == a - p);
  p -= 3;
  p *= a;
  p += 1;
  EXPECT(p.scale(2) == UnitPolynomial(a * a, 4) + 2);

  const ScaleTerm term = ScaleTerm{1, 2, true} * ScaleTerm{.inverse_power = 2, .log_power = 1, .alternates = false};
  const auto [inverse_power, log_power, alternates] = term;
  EXPECT(inverse_power == 3 && log_power == 3 && alternates && ScaleTerm{} < term);
  EXPECT(LogSeries<Rational>(term, 7)[{3, 3, true}] == 7);
}

void approximate_numbers() {
  Real half(128);
  mpfr_set_d(half.get(), 0.5, MPFR_RNDN);
  const Real copy = half;
  EXPECT(mpfr_get_prec(copy.get()) == 128 && copy.to_double() == 0.5 && Real().to_double() == 0);

  const Decimal five{false, "5", -1};
  const auto [negative, digits, exponent] = five;
  EXPECT(five == Decimal{.negative = negative, .digits = digits, .exponent = exponent} && digits == "5");
  const Approximation positional{half, Real(), five, true};
  const Approximation designated{.value = Real(), .error = half, .decimal = {}, .is_rounded = false};
  const auto& [value, error, decimal, is_rounded] = positional;
  EXPECT(value.to_double() == 0.5 && error.to_double() == 0 && decimal == five && is_rounded);
  const auto [real, imaginary, is_proved] = NumericValue{positional, designated, false};
  EXPECT(real.is_rounded && !imaginary.is_rounded && !is_proved);
  EXPECT(NumericValue{.real = positional, .imaginary = {}, .is_proved = true}.real.decimal == five);
}

void errors_and_limits() {
  const SourceError error("wrong", SourceSpan{.begin = 2, .end = 5});
  const auto [begin, end] = error.span();
  EXPECT(begin == 2 && end == 5 && SourceSpan{2, 5}.end == 5);
  EXPECT_TEXT(error.what(), "wrong");
  EXPECT_THROWS(Error, throw ComputationError("mine"));
  EXPECT_THROWS(Error, throw FileError("mine"));
  EXPECT_THROWS(Error, throw Cancelled());

  std::stop_source source;
  const Execution execution{.threads = 1, .stop = source.get_token(), .progress = [](double) {}};
  execution.throw_if_stopped();
  source.request_stop();
  EXPECT_THROWS(Cancelled, execution.throw_if_stopped());
  const auto [threads, stop, progress] = Execution{2, source.get_token(), {}};
  EXPECT(threads == 2 && stop.stop_requested() && !progress && Execution().threads == 0);

  // Their values may rise.
  for (const limits::Limit& limit :
       {limits::text_length,  limits::nesting,         limits::weight,         limits::depth,
        limits::exponent,     limits::degree,          limits::number_bits,    limits::term_products,
        limits::basis_work,   limits::upper_limit,     limits::shift,          limits::summed_terms,
        limits::order,        limits::run_of_ones,     limits::digits,         limits::magnitude,
        limits::numeric_work, limits::prepared_weight, limits::prepared_steps, limits::dimension,
        limits::enumeration,  limits::operator_order,  limits::amplitude,      limits::multiplicity,
        limits::generator,    limits::genus,           limits::threads}) {
    EXPECT(limit.admits(1) && limit.maximum > 0 && !limit.quantity.empty());
  }
  constexpr limits::Limit mine{"my size", 10};
  const auto [quantity, maximum] = limits::Limit{.quantity = "my size", .maximum = 10};
  EXPECT(quantity == mine.quantity && maximum == mine.maximum && !mine.admits(11));
  mine.check(10);
  EXPECT_THROWS(LimitError, mine.check(11));
  EXPECT_THROWS(LimitError, limits::check_memory("my task", 2 * limits::available_memory()));
}

}  // namespace

void use_core() {
  rationals();
  complex_rationals();
  rational_functions();
  monomials();
  linear_combinations();
  approximate_numbers();
  errors_and_limits();
}

}  // namespace released
