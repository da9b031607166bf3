// Logarithms and arctangents of surds, and the way back. The symbols are normalised, so that a number and its
// reciprocal or its rational multiples share one. Other multiplicative relations between surds are left to
// reduction.

#include <array>
#include <cmath>
#include <numbers>

#include "polyzeta/constants/detail/surd_factors.hpp"
#include "polyzeta/core/detail/factoring.hpp"
#include "polyzeta/core/detail/surd_polynomial.hpp"

namespace polyzeta {
namespace {

/// It is if its trace and its norm over a subfield are.
bool is_algebraic_integer(const Surd& x) {
  if (x.is_rational()) return x.rational_part().is_integer();
  const Surd image = x.with_root_negated(x.generators().back());
  return is_algebraic_integer(x + image) && is_algebraic_integer(x * image);
}

/// The least positive rational multiple of x that is an algebraic integer, such as the golden ratio.
Surd least_integer_multiple(const Surd& x) {
  Integer top = x.rational_part().numerator();
  Integer bottom = x.rational_part().denominator();
  for (const Surd::Term& term : x.irrational_terms()) {
    top = gcd(top, term.coefficient.numerator());
    bottom = lcm(bottom, term.coefficient.denominator());
  }
  Surd multiple = x / abs(Rational(top) / bottom);
  // The test takes time that is exponential in the number of roots, and only makes a symbol look better.
  constexpr std::size_t most_terms_to_test = 7;
  while (x.irrational_terms().size() <= most_terms_to_test && is_algebraic_integer(multiple / 2)) multiple /= 2;
  return multiple;
}

/// The least of these is the simplest to read.
auto clumsiness(const Surd& x) {
  const auto is_negative = [](const Surd::Term& term) { return term.coefficient < 0; };
  return std::tuple(x.bit_size(),
                    std::ranges::count_if(x.irrational_terms(), is_negative) + (x.rational_part() < 0 ? 1 : 0), x);
}

Constant logarithm_of_positive(const Surd& x) {
  if (const Surd square = x * x; square.is_rational()) return logarithm(square.rational_part()) / 2;
  // x^direction is the symbol's argument times the square root of a rational.
  int direction = 1;
  Surd simplest = least_integer_multiple(x);
  for (const int exponent : {1, -1}) {
    const Surd power = pow(x, exponent);
    std::vector<Surd> multiples{power};
    for (const Surd::Term& term : power.irrational_terms())
      multiples.push_back(power * Surd::square_root(term.radicand));
    for (Surd& multiple : multiples) {
      multiple = least_integer_multiple(multiple);
      if (clumsiness(multiple) < clumsiness(simplest))
        std::tie(direction, simplest) = std::pair(exponent, multiple);
    }
  }
  const Constant symbol = ConstantMonomial(detail::symbol_at(ConstantSymbol::Kind::log, {}, simplest));
  return (symbol + logarithm_of_positive(pow(x, direction) / simplest)) * direction;
}

/// base^exponent, on the principal branch.
struct PrincipalPower {
  Surd base;
  Rational exponent;
};

/// The power whose logarithm is this term, if there is one.
std::optional<PrincipalPower> power_for(const ConstantMonomial& monomial, const Rational& coefficient) {
  const Surd i = ComplexRational{0, 1};
  const auto [surd, rest] = detail::split_surd(monomial);
  if (rest.factors().size() != 1 || rest.factors().front().exponent != 1) return std::nullopt;
  const ConstantSymbol& symbol = rest.factors().front().symbol;
  if (symbol.kind == ConstantSymbol::Kind::log && surd == 1) return {{symbol.point(), coefficient}};
  if (symbol.kind == ConstantSymbol::Kind::pi && surd == i) return {{-1, coefficient}};
  if (symbol.kind != ConstantSymbol::Kind::arctangent || surd != i) return std::nullopt;
  return {{(1 + i * symbol.point()) / (1 - i * symbol.point()), coefficient / 2}};
}

/// The real root of this odd degree, if it is rational.
std::optional<Rational> rational_root(const Rational& number, long degree) {
  std::array parts{number.numerator(), number.denominator()};
  for (Integer& part : parts) {
    if (mpz_root(part.get_mpz_t(), part.get_mpz_t(), static_cast<unsigned long>(degree)) == 0) return std::nullopt;
  }
  return Rational(parts[0]) / parts[1];
}

/// The root of this prime degree that lies in `enclosure`, if it is a surd.
std::optional<Surd> root_within(const Surd& power, long degree, const detail::Ball& enclosure) {
  std::vector<Surd> candidates;
  if (degree == 2) {
    if (const std::optional<Surd> root = power.square_root()) candidates = {*root, -*root};
  } else if (power.is_rational()) {
    // The only roots of unity of odd order among the surds are the cube roots.
    if (const std::optional<Rational> root = rational_root(power.rational_part(), degree)) {
      for (long k = 0; k < (degree == 3 ? 3 : 1); ++k)
        candidates.push_back(Surd::root_of_unity({2 * k, 3}).value() * *root);
    }
  } else {
    std::vector<Surd> coefficients(static_cast<std::size_t>(degree) + 1);
    coefficients.front() = -power;
    coefficients.back() = 1;
    for (auto& root : detail::surd_roots(detail::SurdPolynomial(coefficients)))
      candidates.push_back(std::move(root.first));
  }
  for (const Surd& candidate : candidates) {
    if (acb_overlaps(detail::ball_of(candidate, enclosure.precision()), enclosure) != 0) return candidate;
  }
  return std::nullopt;
}

}  // namespace

Constant surd_logarithm(const Surd& argument) {
  if (argument.is_zero()) throw InputError("the logarithm of 0 is infinite");
  const Surd x = argument.real();
  const Surd y = argument.imaginary();
  if (argument.is_rational() && x.sign() > 0) return logarithm(x.rational_part());
  if (y.is_zero()) return logarithm_of_positive(x * x.sign()) + imaginary_unit() * pi() * (x.sign() < 0 ? 1 : 0);
  const Constant angle =
      x.is_zero() ? pi() * Rational(y.sign(), 2) : arctangent(y / x) + pi() * (x.sign() < 0 ? y.sign() : 0);
  return logarithm_of_positive(argument.norm()) / 2 + imaginary_unit() * angle;
}

Constant arctangent(const Surd& argument) {
  if (argument.sign() < 0) return -arctangent(-argument);
  if ((argument - 1).sign() > 0) return pi() / 2 - arctangent(1 / argument);
  // The angle is a rational multiple of pi only if twice that is the angle of a root of unity among the surds.
  const Surd i = ComplexRational{0, 1};
  const double tangent = arf_get_d(arb_midref(detail::ball_of(argument, 64).real()), ARF_RND_NEAR);
  const Rational nearest(std::lround(24 * std::atan(tangent) / std::numbers::pi), 24);
  if (Surd::root_of_unity(2 * nearest).value() * (1 - i * argument) == 1 + i * argument) return pi() * nearest;
  return ConstantMonomial(detail::symbol_at(ConstantSymbol::Kind::arctangent, {}, argument));
}

/// The power of the result whose exponent is the common denominator is a surd. From there roots are taken, a prime
/// at a time, and an enclosure tells which. If the result is a surd, so is each of those powers.
std::optional<Surd> surd_exponential(const Constant& exponent) {
  std::vector<PrincipalPower> powers;
  Integer denominator = 1;
  for (const auto& [monomial, coefficient] : detail::with_surds_multiplied(exponent)) {
    const std::optional<PrincipalPower> power = power_for(monomial, coefficient);
    if (!power) return std::nullopt;
    powers.push_back(*power);
    denominator = lcm(denominator, power->exponent.denominator());
  }
  if (!limits::degree.admits(Rational(denominator).to_double())) return std::nullopt;
  constexpr long precision = 256;
  std::optional<Surd> result = 1;
  detail::Ball log_of_result(0, precision);
  for (const auto& [base, fraction] : powers) {
    *result *= pow(base, (fraction * denominator).to_long());
    log_of_result += log(detail::ball_of(base, precision)) * (fraction * denominator);
  }
  for (const auto& [prime, count] : detail::factors_of(denominator)) {
    for (long i = 0; i < count && result; ++i) {
      detail::Ball enclosure = log_of_result.scale(1 / Rational(prime));
      acb_exp(enclosure, enclosure, precision);
      result = root_within(*result, prime.get_si(), enclosure);
    }
  }
  return result;
}

}  // namespace polyzeta
