#include "polyzeta/solver/detail/equation_sampler.hpp"
#include "polyzeta/solver/detail/left_sides.hpp"
#include "polyzeta/solver/detail/signed_duality.hpp"
#include "polyzeta/solver/solver.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

/// The substitution as it is defined: a product of the images of the letters, in reverse.
YPolynomial dual_by_substitution(const YWord& index) {
  const auto letter = [](XLetter x) { return XPolynomial(XWord{x}); };
  const std::array<XPolynomial, 3> images{letter(x1) - letter(x2), letter(x0) + letter(x2), letter(x2)};
  XPolynomial product(XWord{});
  for (const XLetter x : to_x_word(index)) product = images.at(x.rank) * product;
  return product.map_linearly([](const XWord& word) { return YPolynomial(to_y_word(word)); });
}

std::vector<YWord> signed_indices(int weight) { return detail::words_of({weight, weight, true}); }

std::vector<detail::Relation> sampled_dualities(int weight) {
  detail::EquationSampler sampler({weight, weight, true}, std::nullopt, 1);
  std::vector<detail::Relation> dualities;
  for (int i = 0; i < 100; ++i) {
    std::ranges::copy_if(sampler.draw(), std::back_inserter(dualities), [](const detail::Relation& relation) {
      return relation.kind == detail::Relation::Kind::duality;
    });
  }
  return dualities;
}

}  // namespace

TEST_CASE("the signed dual is the substitution, and an involution", "[solver]") {
  const auto term = [](const YWord& index) { return YPolynomial(index); };
  CHECK(detail::signed_dual({-1}) == term({-1}));
  CHECK(detail::signed_dual({2}) == term({2}) - term({-2}) + term({-1, -1}) - term({-1, 1}));
  for (int weight = 1; weight <= 5; ++weight) {
    for (const YWord& index : signed_indices(weight)) {
      INFO(index_text(index));
      REQUIRE(detail::signed_dual(index) == dual_by_substitution(index));
      REQUIRE(detail::signed_dual(index).map_linearly(detail::signed_dual) == term(index));
    }
  }
}

TEST_CASE("every duality holds in a table that was solved without any", "[solver]") {
  constexpr int weight = 7;
  REQUIRE(sampled_dualities(weight).empty());
  Table table;
  solve(table, alternating_blocks_through(weight));
  for (const Block& block : table.blocks()) {
    for (const YWord& index : signed_indices(block.id().weight)) {
      INFO(index_text(index));
      REQUIRE(block.combination(detail::signed_dual(index)) == block.value(index));
    }
  }
}

TEST_CASE("the dualities that weight 11 draws hold for the series, to 30 digits", "[solver]") {
  const std::vector<YWord> words = signed_indices(11);
  const detail::LeftSides left_sides({11, 11, true});
  const std::vector<detail::Relation> dualities = sampled_dualities(11);
  REQUIRE(dualities.size() >= 3);
  for (const detail::Relation& relation : std::span(dualities).first(3)) {
    INFO(index_text(relation.v));
    CHECK(detail::right_side({relation}).empty());
    // The left side is zero, which has no digits to compare, so it is added to a value.
    Constant sum = zeta(relation.v);
    for (const auto& term : left_sides.expand({relation})) sum += zeta(words.at(term.number)) * term.coefficient;
    REQUIRE(sum != zeta(relation.v));
    CHECK(digits_of(sum) == digits_of(zeta(relation.v)));
  }
}

}  // namespace polyzeta::testing
