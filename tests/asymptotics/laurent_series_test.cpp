#include "polyzeta/asymptotics/laurent_series.hpp"

#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("a Laurent series agrees with the values near its centre", "[asymptotics]") {
  Random random;
  // A wrong coefficient shows unless it is below 10^-5.
  const Rational distance = pow(Rational(10), -10);
  const Rational tolerance = pow(Rational(10), -5);
  for (int trial = 0; trial < (is_sanitized ? 3 : 30); ++trial) {
    SumPolynomial p = parse_expression(random.one_of("1 1 1/N (-1)^N/(N+1)^2 N/(N^2+1) zeta(2)*(N+2)"));
    for (int count = random.between(1, 2); count > 0; --count) {
      const YWord index = random.signed_index(random.between(1, 3));
      const auto nesting = static_cast<Nesting>(random.between(0, 1));
      p *= harmonic_sum(index, nesting, {trial % 5 == 0 ? 2 : 1, random.between(-1, 1)});
    }
    const long centre = random.between(-3, 2);
    if (centre > 0 && trial % 2 == 0) p *= log_n();
    const auto from = static_cast<Parity>(random.between(0, 1));
    const int order = random.between(-1, 1);
    INFO(p << " at " << centre << " to order " << order);

    SumPolynomial rest = p;
    for (const auto& [term, coefficient] : laurent_series(p, centre, order, from).terms)
      rest -= as_function(coefficient) * pow(RationalFunction::variable() - centre, term.inverse_power);
    const NumericValue error =
        evaluate_at(rest * (pow(distance, -order) / tolerance) + 1, {{centre + distance}, from}, 20);
    REQUIRE(error.real.is_rounded);
    REQUIRE(std::abs(error.real.value.to_double() - 1) < 0.5);
  }
}

TEST_CASE("known Laurent series", "[asymptotics]") {
  const auto series = [](const char* text, long centre, int order, std::optional<Parity> from = {}) {
    return to_string(laurent_series(parse_expression(text), centre, order, from));
  };
  CHECK(series("psi(N)", 0, 2) == "-1/N - gamma + zeta(2)*N - zeta(3)*N^2 + O(N^3)");
  CHECK(series("S(-1)", 0, 1, Parity::even) == "-1/2*zeta(2)*N + O(N^2)");
  CHECK(series("S(-1)", 0, 1, Parity::odd) == "-2*log(2) + 1/2*zeta(2)*N + O(N^2)");
  CHECK(series("S(1)^2 - 2*S(1,1) + S(2)", -2, 3) == "O((N + 2)^4)");
  CHECK_THROWS_WITH(series("S(-1)", 2, 1), says("two continuations"));
  CHECK_THROWS_WITH(series("log(N)", 0, 1), says("positive N"));
  CHECK_THROWS_WITH(series("2^N", 0, 1), says("only at the integers"));
  CHECK_THROWS_AS(series("S(1)", 1001, 1), LimitError);
}

}  // namespace polyzeta::testing
