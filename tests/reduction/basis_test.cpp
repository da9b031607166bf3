#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("a change of basis keeps the value and uses the wanted generators", "[reduction]") {
  const Reducer reducer;
  const auto [text, gone, has_signs] = GENERATE(
      table<const char*, const char*, bool>({{"pi", "zeta(2)", false},
                                             {"hoffman", "zeta(5)", false},
                                             {"zeta(5,3,3), zeta(5,3), zeta(7,3), pi", "zeta(8,2,1)", false},
                                             {"zeta(4,1), zeta(9,3), zeta(6,4,1,1)", "zeta(5)", false},
                                             {"half", "zeta(-3,1", true}}));
  const BasisChange basis(parse_basis(text), reducer);
  Random random;
  for (int trial = 0; trial < 30; ++trial) {
    const YWord index = has_signs ? YWord{-1} * random.signed_index(random.between(1, 7))
                                  : random.convergent_index(random.between(4, 13));
    const Constant reduced = reducer.reduce(zeta(index) * euler_gamma());
    REQUIRE(reducer.reduce(basis(reduced)) == reduced);
    REQUIRE_THAT(to_string(basis(reduced)), !says(gone));
  }
}

TEST_CASE("generators that are no basis are refused", "[reduction]") {
  for (const char* text : {"zeta(4,2)", "zeta(5,3), zeta(6,2)", "zeta(3), zeta(2,1)", "zeta(5,3), zeta(5,3)"}) {
    CHECK_THROWS_WITH(BasisChange(parse_basis(text)), says("not part of a basis"));
  }
  CHECK_THROWS_WITH(BasisChange(parse_basis("zeta(5,{3}^12)")), says("beyond the tables"));
  CHECK_THROWS_WITH(BasisChange(parse_basis("2*zeta(3)")), says("single polyzeta"));
}

TEST_CASE("polylogarithms at 1/2 and at -1 reduce to their values", "[reduction]") {
  const Reducer reducer;
  Random random;
  for (int trial = 0; trial < 30; ++trial) {
    const Constant value =
        polylog_at(random.index(random.between(1, 8)), {trial % 3 == 0 ? Rational(-1) : Rational(1, 2)});
    REQUIRE_THAT(to_string(reducer.reduce(value)), !says("Li"));
    REQUIRE(digits_of(reducer.reduce(value)) == digits_of(value));
  }
}

}  // namespace polyzeta::testing
