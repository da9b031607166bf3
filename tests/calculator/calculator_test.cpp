#include "polyzeta/calculator/calculator.hpp"

#include <nlohmann/json.hpp>

#include "polyzeta/sums/exact_values.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

Calculator with_symbols() { return Calculator(ReadOptions().declare("auto")); }
Calculator with_values(const char* values) { return Calculator(ReadOptions().set(values)); }
Calculator in_basis(const char* basis) { return Calculator(ReadOptions(), parse_basis(basis)); }

Remedy remedy_for(const std::function<void()>& action) {
  try {
    action();
  } catch (const Error& error) {
    return error.remedy();
  }
  return Remedy::none;
}

}  // namespace

TEST_CASE("results are grouped by their symbols, and decimals keep them", "[calculator]") {
  const char* text = "sum((a*H(1;k) + b^2)/k^2, k=1..N) + a/b + 1";
  CHECK(to_string(with_symbols().reduce(text)) == "1 + a/b + a*(H(3) + H(2,1)) + b^2*H(2)");
  CHECK(to_string(with_symbols().expand(text, {.order = 0})) ==
        "1 + a/b + 2*a*zeta(3) + b^2*zeta(2) + O(log(N)/N)");
  CHECK(to_string(with_symbols().constant(text, Scale::log, 4)) == "1.000 + 1.000*a/b + 2.404*a + 1.645*b^2");
  CHECK(to_string(with_symbols().expand("a*H(1)", {.order = 0}, 3)) == "a*(1.00*log(N) + 0.577) + O(1/N)");
  CHECK(to_string(with_symbols().evaluate("a*(log(2) + I*pi)", 3)) == "(0.693 + 3.14*I)*a");
  CHECK(to_string(with_symbols().theta("a*Li(2; z)")) == "a*Li(1; z)");
  CHECK(with_symbols().check(text).get_if<CheckReport>()->expansions.size() == 4);
  CHECK(with_symbols().check(text).has_passed());

  const auto json = nlohmann::json::parse(
      with_name("f", to_string(with_symbols().evaluate("a^2*pi", 3), Format::json), Format::json));
  CHECK(json["name"] == "f");
  CHECK(json["parts"][0]["factors"][0] == nlohmann::json{{"symbol", "free"}, {"name", "a"}, {"exponent", 2}});
  CHECK(json["parts"][0]["coefficient"]["real"] == "3.14");
}

TEST_CASE("a symbol's name stays one name in every format", "[calculator]") {
  const Constant odd = free_symbol("[d^2/n]") * free_symbol("C_F") * free_symbol("eta") * free_symbol("n");
  CHECK(to_string(odd, Format::latex) == R"(C_{F}\,\text{[d\^{}2/n]}\,\eta\,n)");
  CHECK(to_string(odd, Format::gp) == "C_F*s_d_to_2_over_n_*eta_*n");
  CHECK(to_string(odd, Format::mathematica) == R"("C_F"*"[d^2/n]"*eta*"n")");
  CHECK(to_string(odd, Format::maple) == "`C_F`*`[d^2/n]`*eta*n");
  CHECK(to_string(odd, Format::form) == "[C_F]*[d^2/n]*eta*n");
  CHECK(to_string(odd, Format::sage) == "C_F*s_d_to_2_over_n_*eta*n_");
  for (const char* name : {"[a\\input]", "[a\"]", "a b", "[]", "2a", ""})
    CHECK_THROWS_AS(free_symbol(name), InputError);
  CHECK_THROWS_AS(ReadOptions().declare("cf,pi"), InputError);
}

TEST_CASE("a value stands wherever its name does", "[calculator]") {
  CHECK(to_string(with_values("p=2,m=3").reduce("zeta(p,1) + H(p; m)*N^p + sum(k, k=p..m) + H(m)")) ==
        "H(3) + zeta(3) + 49/36*N^2 + 5");
  CHECK(to_string(with_values("n=3").reduce("H(1) + S(1,n) + sum(n, n=1..2)")) == "20/3");
  CHECK(to_string(with_values("N=N+1").reduce("N + H(1) - H(1; N-1)")) == "(N^2 + 2*N + 2)/(N + 1)");
  CHECK(to_string(with_values("cf=(ca^2-1)/(2*ca), ca=3").reduce("1/cf^2")) == "9/16");
  CHECK(to_string(with_values("j=5").reduce("2j")) == "10");
  CHECK_THAT(with_values("nf=4").reduce("1").notes().at(0).text, says("nowhere"));
  for (const char* malformed : {"a", "a=", "a=1,a=2", "a=1+", "2=a"})
    CHECK_THROWS_AS(ReadOptions().set(malformed), InputError);
}

TEST_CASE("an error says what would help, and names no flag", "[calculator]") {
  CHECK(remedy_for([] { Calculator().reduce("cf*H(1)"); }) == Remedy::declare_symbol);
  CHECK(remedy_for([] { with_symbols().reduce("zeta(p)"); }) == Remedy::set_symbol);
  CHECK(remedy_for([] { with_symbols().evaluate("1/(a + 1)"); }) == Remedy::set_symbol);
  CHECK(remedy_for([] { Calculator().evaluate("theta(N - 3)"); }) == Remedy::give_point);
  CHECK(remedy_for([] { Calculator().evaluate("H(-1)", 5, Point{{{1, 2}}}); }) == Remedy::choose_parity);
}

TEST_CASE("a warning names a table only if it can be solved", "[calculator]") {
  const Calculator calculator(ReadOptions(), {}, Reducer(TableStore({.budget_seconds = 0})));
  CHECK(calculator.reduce("zeta(-6,2,1)").notes().at(0).missing_block == BlockId{9, 9, true});
  CHECK(calculator.reduce("zeta(-9,2,1)").notes().at(0).missing_block == BlockId{12, 3, true});
  CHECK(!calculator.reduce("zeta(-30,3,2,2)").notes().at(0).missing_block);
}

TEST_CASE("steps hold term by term", "[calculator]") {
  Random random(17);
  for (int trial = 0; trial < 60; ++trial) {
    const int slope = std::array{-2, -1, 1, 3}.at(static_cast<std::size_t>(random.between(0, 3)));
    const int offset = random.between(-7, 7);
    const bool is_theta = random.between(0, 1) == 1;
    const std::string text = std::string("sum(") + (is_theta ? "theta(" : "delta(") + std::to_string(slope) +
                             "*k + " + std::to_string(offset) + ")/k, k=1..N)";
    const ClosedForm form = Interpreter().formula(text);
    Rational direct;
    for (long n = 1; n < 12; ++n) {
      if (is_theta ? slope * n + offset >= 0 : slope * n + offset == 0) direct += Rational(1, n);
      INFO(text << " at " << n);
      if (n >= form.valid_from) REQUIRE(value_at(form.value, n) == direct);
    }
  }
  CHECK(to_string(Calculator().generating_function("delta(N - 2)")) == "z^2");
  CHECK(to_string(Calculator().reduce("euler_transform(theta(N - 2))")) == "N - 1");
}

TEST_CASE("the bases even and customary write what the literature does", "[calculator]") {
  CHECK(to_string(in_basis("even").reduce(R"(\sum_{n=1}^\infty \frac{H_n^2}{n^2})")) == "17/4*zeta(4)");
  CHECK(to_string(in_basis("even").reduce("zeta(5,1) + pi^3/zeta(2)^3")) ==
        "-1/2*zeta(3)^2 + 3/4*zeta(6) + 12*pi/(5*zeta(4))");
  CHECK(to_string(in_basis("customary").reduce("zeta(-3,1)")) ==
        to_string(in_basis("pi, half").reduce("zeta(-3,1)")));
  for (long k = 1; k <= 20; ++k)
    CHECK(to_string(in_basis("even").reduce("zeta(" + std::to_string(2 * k) + ")")) == to_string(zeta({2 * k})));
  CHECK_THROWS_AS(in_basis("even, pi"), InputError);
}

}  // namespace polyzeta::testing
