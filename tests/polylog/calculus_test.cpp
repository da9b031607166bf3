#include "polyzeta/polylog/calculus.hpp"

#include "polyzeta/iterated/values.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

PolylogFunction normal_form_of(const std::string& text) {
  return map_constants(Interpreter().function(text), [](const Constant& c) { return Reducer().reduce(c); });
}

PolylogFunction random_word(Random& random) {
  static const std::vector<Surd> alphabet{
      0, 0, 1, -1, 2, Rational(-1, 2), Surd::square_root(-1), 1 - Surd::square_root(-1)};
  std::vector<Surd> letters;
  for (int length = random.between(0, 3); length > 0; --length) letters.push_back(random.one_of(alphabet));
  return goncharov(letters);
}

PolylogFunction random_element(Random& random) {
  static const std::vector<std::string> factors{
      "1", "z^3", "1/z^2", "1/(1-z)^3", "z/(1+z^2)^2", "pi/(z-sqrt(2))", "1/(z^4+1)", "I/(2*z+1)"};
  return random_word(random) * normal_form_of(random.one_of(factors)) + random_word(random) * random.fraction();
}

double size_of(const Constant& constant) {
  const NumericValue value = evaluate(constant + Rational(1, 3) + imaginary_unit() / 3, 40);
  const auto part = [](Real x) {
    Real third(200);
    mpfr_set_q(third.get(), Rational(1, 3).to_mpq().get_mpq_t(), MPFR_RNDN);
    mpfr_sub(x.get(), x.get(), third.get(), MPFR_RNDN);
    return std::abs(x.to_double());
  };
  return part(value.real.value) + part(value.imaginary.value);
}

}  // namespace

TEST_CASE("the derivative of the primitive is the function, and Leibniz's rule holds", "[polylog]") {
  Random random;
  for (int trial = 0; trial < (is_sanitized ? 15 : 60); ++trial) {
    const PolylogFunction f = random_element(random);
    const PolylogFunction g = random_word(random);
    INFO(f);
    CHECK(derivative(primitive(f)) == f);
    CHECK(derivative(f * g) == derivative(f) * g + f * derivative(g));
    CHECK(Interpreter().function(to_string(f)) == f);
    CHECK(Interpreter().function(to_string(f, Format::latex)) == f);
  }
}

TEST_CASE("a composition has the principal value at small z, wherever its argument starts", "[polylog]") {
  const std::vector<std::string> arguments{"z^2",     "-z",      "1-z",        "1+z",    "1+I*z",  "1-I*z",
                                           "1/z",     "-1/z",    "I/z",        "1/z+I",  "1/z-I",  "-1/z-I",
                                           "3+I*z",   "3-I*z",   "3+z",        "-2-I*z", "-2+I*z", "2+z",
                                           "z/(z-1)", "(1+z)/2", "-z/(1-I*z)", "I+z",    "2*I-z"};
  Random random;
  const Surd z = Rational(1, 50);
  for (int trial = 0; trial < (is_sanitized ? 30 : 120); ++trial) {
    const PolylogFunction f = random_word(random);
    const PolylogFunction inner = normal_form_of(random.one_of(arguments));
    INFO(f << " at " << inner);
    CHECK(size_of(value_at_surd(compose(f, inner), z) -
                  value_at_surd(f, as_surd(value_at_surd(inner, z)).value())) < 1e-35);
  }
}

TEST_CASE("a local expansion is as near to the function as its remainder says", "[polylog]") {
  const std::vector<Place> places{
      Surd(0), Surd(1), Surd(-1), Surd(3), Surd::square_root(-1), Surd::square_root(2), at_infinity};
  Random random;
  const Rational t = pow(Rational(10), -7);
  for (int trial = 0; trial < (is_sanitized ? 15 : 60); ++trial) {
    const PolylogFunction f = random_element(random);
    const Place& place = random.one_of(places);
    const LocalExpansion expansion = local_expansion(f, place, 2);
    INFO(f << " near " << (place ? place->to_string() : "inf"));
    Constant error = value_at_surd(f, !place ? Surd(1 / t) : place->is_zero() ? Surd(t) : *place * (1 - t));
    for (const auto& [term, coefficient] : expansion.terms)
      error -= coefficient * pow(t, term.inverse_power) * pow(logarithm(t), term.log_power);
    CHECK(expansion.remainder.inverse_power > 2);
    CHECK(size_of(error) < 1e-16);
  }
}

TEST_CASE("the classical functional equations reduce to 0", "[polylog]") {
  const char* identity =
      GENERATE("Li(2; z) + Li(2; z/(z-1)) + log(1-z)^2/2",
               "Li(3; z) + Li(3; 1-z) + Li(3; 1-1/z) - zeta(3) - log(z)^3/6 - zeta(2)*log(z) + log(z)^2*log(1-z)/2",
               "Li(2; z) + Li(2; 1/z) + zeta(2) + log(-z)^2/2 - 2*pi*I*log(z)",
               "Li(5; -z) - Li(5; -1/z) + log(z)^5/120 + pi^2/36*log(z)^3 + 7*pi^4/360*log(z)",
               "Li(4; z^2) - 8*Li(4; z) - 8*Li(4; -z)",
               "Li(3; z^3) - 9*(Li(3; z) + Li(3; exp(2*pi*I/3)*z) + Li(3; exp(-2*pi*I/3)*z))",
               "Li(2; (1-z)/(1+z)) - Li(2; (z-1)/(1+z)) + Li(2; z) - Li(2; -z) - pi^2/4 - log(z)*log((1+z)/(1-z))",
               "atan(z) + atan(1/z) - pi/2",
               "nielsen(1,2; z) + Li(3; 1-z) - log(1-z)*Li(2; 1-z) - log(z)*log(1-z)^2/2 - zeta(3)",
               "HPL(-2,1; z) - G(0,-1,1; z)*(-1)", "polylog(-2, z) - z*(1+z)/(1-z)^3",
               "integrate(log(1+t)/t, t=0..z) + Li(2; -z)", "integrate(1/t, t=z..3*z) - log(3)");
  INFO(identity);
  CHECK(normal_form_of(identity) == PolylogFunction());
}

}  // namespace polyzeta::testing
