#include "polyzeta/numeric/prepared_formula.hpp"

#include <future>

#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("a prepared formula has the values that `evaluate_at` gives", "[numeric][baseline]") {
  Random random;
  for (int trial = 0; trial < (is_sanitized ? 1 : 6); ++trial) {
    SumPolynomial p;
    for (int count = 0; count < 6; ++count) {
      SumPolynomial term =
          parse_expression(random.one_of("1 I/N (-1)^N/(N+1)^2 N^3/(N^2+1)^2 zeta(3)*log(N) 1/((N-1)*(2*N+1))"));
      for (int factors = random.between(0, 2); factors > 0; --factors) {
        const YWord index = random.signed_index(random.between(1, 4));
        const auto nesting = static_cast<Nesting>(random.between(0, 1));
        const int multiple = random.one_of(std::vector{1, 1, 1, 2, 3});
        term *= harmonic_sum(index, nesting, {multiple, random.one_of(std::vector{0, 0, 1, -1, 2, -20, 45})});
      }
      p += term;
    }
    const auto from = static_cast<Parity>(trial % 2);
    const PreparedFormula formula(p, from);
    for (const ComplexRational& n :
         {ComplexRational{Rational(5, 2), Rational(1, 4)}, {-7, 2}, {Rational(1, 2), 300}}) {
      const NumericValue exact = evaluate_at(p, {n, from}, 17);
      const std::complex<double> expected(exact.real.value.to_double(), exact.imaginary.value.to_double());
      INFO(p << " at " << as_constant(n));
      REQUIRE(std::abs(formula({n.real.to_double(), n.imaginary.to_double()}) - expected) <
              1e-12 * std::max(1.0, std::abs(expected)));
    }
  }
}

TEST_CASE("threads may share a prepared formula", "[numeric]") {
  const PreparedFormula formula(parse_expression("S(2,1; N+1)*S(1)/N + H(1,1)"));
  const auto total = [&] {
    std::complex<double> sum;
    for (int i = 0; i < 2000; ++i) sum += formula({2, i / 100.0});
    return sum;
  };
  std::future<std::complex<double>> other = std::async(std::launch::async, total);
  const std::complex<double> own = total();
  CHECK(own == other.get());
  CHECK(own == total());
}

TEST_CASE("a prepared formula refuses what has no value", "[numeric]") {
  const auto prepared = [](const char* text) { return PreparedFormula(parse_expression(text)); };
  CHECK(prepared("0")(1.0) == 0.0);
  CHECK_THROWS_WITH(prepared("(-1)^N"), says("two continuations"));
  CHECK_THROWS_WITH(prepared("2^N"), says("only at the integers"));
  CHECK_THROWS_WITH(PreparedFormula(as_function(free_symbol("nf"))), says("free symbol"));
  CHECK_THROWS_AS(prepared("S(21)"), LimitError);
  CHECK_THROWS_WITH(prepared("S(1; N-2)")(1.0), says("pole"));
  CHECK_THROWS_WITH(prepared("1/(N^2+1)")({0, 1}), says("pole"));
  CHECK_THROWS_WITH(prepared("log(N)")(0.0), says("infinite"));
  CHECK_THROWS_WITH(prepared("N^2")(1e200), says("range of a double"));
  CHECK_THROWS_AS(prepared("S(1)")(-1e7 + 0.5), LimitError);
}

}  // namespace polyzeta::testing
