#include "polyzeta/solver/detail/family.hpp"

#include <algorithm>

namespace polyzeta::detail {

double word_count(BlockId block) {
  const RelationFamily& family = family_of(block);
  double count = 0;
  for (int depth = family.least_depth(block); depth <= block.depth; ++depth)
    count += convergent_count(block.weight, depth, family.signs());
  return count;
}

std::vector<YWord> words_of(BlockId block) {
  const RelationFamily& family = family_of(block);
  std::vector<YWord> words;
  for (int depth = family.least_depth(block); depth <= block.depth; ++depth)
    std::ranges::move(convergent_words(block.weight, depth, family.signs()), std::back_inserter(words));
  return words;
}

std::size_t row_of(const YWord& index, BlockId block) {
  if (index.empty() || !is_convergent(index)) throw InputError("a table holds only convergent indices");
  const std::optional<std::size_t> row =
      index.weight() == block.weight ? family_of(block).find_row(index, block) : std::nullopt;
  if (!row) throw InputError("zeta(" + index_text(index) + ") is not in this block");
  return *row;
}

WordNumbering numbering_of(BlockId block) { return {block.weight, block.depth, family_of(block).signs()}; }

}  // namespace polyzeta::detail
