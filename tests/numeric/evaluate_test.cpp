#include "polyzeta/numeric/evaluate.hpp"

#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("values round to nearest, ties to even", "[numeric]") {
  CHECK(digits_of(Rational(1, 8), 2) == "0.12");
  CHECK(digits_of(Rational(3, 8), 2) == "0.38");
  CHECK(digits_of(Rational(-9995, 10), 3) == "-1.00e3");
  CHECK(digits_of(pi(), 5) == "3.1416");
  CHECK(digits_of(parse_constant("zeta(2,1) - zeta(3) + 1/8"), 2) == "0.12");
  CHECK_THROWS_AS(evaluate(pi(), 0), InputError);
}

TEST_CASE("precision rises under cancellation, and an exact zero is recognised", "[numeric]") {
  CHECK(digits_of(parse_constant("zeta(2,1) - zeta(3)")) == "0");
  CHECK(digits_of(parse_constant("(zeta(301) - 1)*2^301"), 10) == "1.000000000");
  CHECK(digits_of(parse_constant("zeta(2,1) - zeta(3) + 10^-500*pi"), 5) == "3.1416e-500");
}

TEST_CASE("a zero that the tables cannot show is a bound, not digits", "[numeric]") {
  const Approximation value =
      evaluate(parse_constant("zeta({3}^12) - zeta({2,1}^12)"), 30, Reducer(TableStore().proved_only())).real;
  CHECK_FALSE(value.is_rounded);
  CHECK(value.decimal.digits.empty());
  CHECK(value.error.to_double() < 1e-300);
}

TEST_CASE("balls are true and tight against PARI/GP", "[gp]") {
  if (!can_run("gp")) return;
  const int digits = GENERATE(5, 60, 400);
  Random random;
  std::vector<Constant> constants{zeta({52, 123}), zeta({9, 9, 9, 9}), zeta_star({2, 1, 1, 3, 1, 1, 1, 2}),
                                  euler_gamma()};
  for (int weight = 2; weight <= 24; ++weight) constants.push_back(zeta(random.convergent_index(weight)));
  std::string script = "default(realprecision, " + std::to_string(digits + 120) + ");\n";
  for (const Constant& constant : constants)
    script +=
        "printf(\"%.*f\\n\", " + std::to_string(digits + 110) + ", " + to_string(constant, Format::gp) + ");\n";
  const std::vector<std::string> lines = split(run_gp(script).output, '\n');
  REQUIRE(lines.size() == constants.size());
  for (std::size_t i = 0; i < lines.size(); ++i) {
    INFO(to_string(constants[i]));
    const Approximation ours = evaluate(constants[i], digits).real;
    Real difference(4000);
    mpfr_set_str(difference.get(), lines[i].c_str(), 10, MPFR_RNDN);
    mpfr_sub(difference.get(), difference.get(), ours.value.get(), MPFR_RNDN);
    CHECK(mpfr_cmpabs(difference.get(), ours.error.get()) <= 0);
    CHECK(mpfr_get_exp(ours.value.get()) - mpfr_get_exp(ours.error.get()) > digits * 10 / 3);
    CHECK(digits_of(constants[i], digits) == digits_of(Rational::parse(lines[i]), digits));
  }
}

}  // namespace polyzeta::testing
