#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "polyzeta/words/word.hpp"

/// The rank of an index is its position among all of its weight and depth, in the order of words. Before it come,
/// for each of its letters, the indices that agree up to there and have a heavier letter or the same one negated.
/// So the rank is a sum over the letters, and the convergent indices have the lowest ranks.
namespace polyzeta::detail {

/// Which signs a letter may have. The value is their number.
enum class LetterSigns { positive = 1, both = 2 };

/// The number of convergent indices: C(weight - 2, depth - 1) without signs.
double convergent_count(int weight, int depth, LetterSigns signs);
/// The same where it is known to be small, and far faster.
std::size_t small_convergent_count(int weight, int depth, LetterSigns signs);
/// Those indices by rank.
std::vector<YWord> convergent_words(int weight, int depth, LetterSigns signs);
std::size_t rank_of(std::span<const YLetter> index, LetterSigns signs);

/// Numbers the convergent indices of one weight, up to some depth: by depth, and then by rank.
class WordNumbering {
 public:
  WordNumbering(int weight, int depth, LetterSigns signs);

  /// The number of the first index of a depth. One past the greatest depth gives the count of all.
  std::uint32_t first(int depth) const { return first_[static_cast<std::size_t>(depth)]; }
  std::uint32_t size() const { return first_.back(); }
  /// What a letter with this sign adds to a rank, given the weight and the depth of the letters after it.
  std::uint64_t letter_term(int sign, int weight, int depth) const {
    const LetterTerms& terms = terms_[static_cast<std::size_t>(depth) * stride_ + static_cast<std::size_t>(weight)];
    return sign < 0 ? terms.negative : terms.positive;
  }

 private:
  struct LetterTerms {
    std::uint64_t negative;
    std::uint64_t positive;
  };

  std::vector<std::uint32_t> first_;
  std::size_t stride_;
  std::vector<LetterTerms> terms_;
};

}  // namespace polyzeta::detail
