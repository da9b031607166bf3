// Each kind of relation, judged by the series themselves or by a table that was solved without it.

#include "polyzeta/solver/detail/equation_sampler.hpp"
#include "polyzeta/solver/detail/left_sides.hpp"
#include "polyzeta/words/compositions.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

using detail::Relation;

/// zeta(1) = 0, and the rest by the shuffle.
Constant regularised_by_shuffle(const YWord& index, const Table& table) {
  const XWord word = to_x_word(index);
  const std::size_t ones = word.leading(x1);
  if (ones == word.size()) return 0;
  return shuffle(XWord::repeat(x1, ones), word.suffix_from(ones + 1)).map_linearly([&](const XWord& rest) {
    return table.block_with(to_y_word(XWord{word[ones]} * rest), true).value(to_y_word(XWord{word[ones]} * rest)) *
           parity_sign(ones);
  });
}

/// The left side less the right one, in an embedded table. Those are too small to be solved with antipodes.
Constant defect_of(const Relation& relation, int weight) {
  static const Table table = TableStore().table(alternating_blocks_through(7));
  const BlockId block{weight, weight, true};
  const std::vector<YWord> words = detail::words_of(block);
  const detail::LeftSides left_sides(block);
  Constant defect;
  for (const auto& term : left_sides.expand({relation}))
    defect += table.block(block).value(words.at(term.number)) * term.coefficient;
  for (const auto& [coefficient, u, v] : detail::right_side({relation}))
    defect -= regularised_by_shuffle(u, table) * regularised_by_shuffle(v, table) * coefficient;
  return defect;
}

constexpr int most_weight = is_sanitized ? 5 : 7;

}  // namespace

TEST_CASE("every antipode holds in a table that was solved without any", "[solver]") {
  for (int weight = 2; weight < most_weight; ++weight) {
    for (int depth = 1; depth < weight; ++depth) {
      for (const YWord& positive : compositions(weight - 1, depth)) {
        for (const YWord& word : with_all_signs(YWord{1} * positive)) {
          INFO(index_text(word));
          REQUIRE(defect_of({Relation::Kind::antipode, {}, word, 3}, weight).is_zero());
        }
      }
    }
  }
}

TEST_CASE("every half shuffle holds in a table that was solved without any", "[solver]") {
  int nontrivial = 0;
  for (const YWord& index : indices_through(most_weight)) {
    for (std::size_t cut = 1; cut < index.size() && is_convergent(index); ++cut) {
      const YWord u = index.prefix(cut);
      const YWord v = index.suffix_from(cut);
      INFO(index_text(u) << " and " << index_text(v));
      const Relation signed_halves{Relation::Kind::halves, with_first_sign_changed(u), with_first_sign_changed(v),
                                   2};
      REQUIRE(defect_of(signed_halves, index.weight()).is_zero());
      if (is_convergent(v)) REQUIRE(defect_of({Relation::Kind::halves, u, v}, index.weight()).is_zero());
      nontrivial +=
          detail::LeftSides({index.weight(), index.weight(), true}).expand({signed_halves}).empty() ? 0 : 1;
    }
  }
  CHECK(nontrivial > 10);
}

TEST_CASE("sampled equations keep to the bound on their coefficients, on which exactness rests", "[solver]") {
  const BlockId block = GENERATE(BlockId{14, 6}, BlockId{70, 2}, BlockId{9, 9, true}, BlockId{12, 4, true},
                                 BlockId{45, 2, true}, BlockId{70, 2, true});
  const detail::LeftSides left_sides(block);
  detail::EquationSampler sampler(block, block.depth, 1);
  do {
    Rational sum;
    for (const auto& term : left_sides.expand(sampler.draw())) sum += abs(term.coefficient);
    REQUIRE(std::log2(sum.to_double()) < detail::EquationSampler::coefficient_bits(block));
  } while (sampler.widen());
}

TEST_CASE("a shuffle that is aimed at a word has a term in it", "[solver]") {
  detail::RandomChoices random(1);
  int found = 0;
  for (int trial = 0; trial < 100; ++trial) {
    const YWord word = random.signed_index(8, random.between(2, 7));
    const std::optional<Relation> relation = detail::shuffle_with_term(word, 3, random);
    if (!relation) continue;
    ++found;
    REQUIRE(shuffle(to_x_word(relation->u), to_x_word(relation->v))[to_x_word(word)] > 0);
  }
  CHECK(found > 90);
}

}  // namespace polyzeta::testing
