#pragma once

#include <span>
#include <vector>

#include "polyzeta/solver/detail/left_sides.hpp"

namespace polyzeta::detail {

/// A range of unknowns, or of rows.
struct Range {
  std::size_t first = 0;
  std::size_t size = 0;

  std::size_t end() const { return first + size; }
  template <class Vector>
  auto of(Vector& all) const {
    return std::span(all).subspan(first, size);
  }
};

/// The words of a block as the unknowns of its system: by depth, then by bundle, then in the order of words.
///
/// Add to the letters of a word one of weight 1 that has the product of their signs. The words for which that gives
/// the same multiset form a class. The terms of the greatest depth in a stuffle stay within a class, and so do
/// those in an antipode. A bundle is one class, or several small ones.
class Unknowns {
 public:
  struct Bundle {
    Range unknowns;
    /// The words whose antipodes lie in the bundle. Those with the fewest terms come first.
    std::vector<YWord> antipodes;
  };
  struct Depth {
    int depth;
    Range unknowns;
    std::vector<Bundle> bundles;
  };

  explicit Unknowns(BlockId block);

  BlockId block() const { return block_; }
  const std::vector<Depth>& depths() const { return depths_; }
  bool has_antipodes() const { return has_antipodes_; }
  std::size_t size() const { return words_.size(); }
  const YWord& word(std::size_t unknown) const { return words_[unknown]; }
  /// The unknown of each row of the block.
  const std::vector<std::uint32_t>& by_row() const { return by_row_; }
  /// The number of shallower words that other blocks hold. They come first in the `WordNumbering`.
  std::uint32_t known_count() const { return known_count_; }

  const LeftSides& left_sides() const { return left_sides_; }

 private:
  void add_depth(int depth);

  BlockId block_;
  std::uint32_t known_count_;
  bool has_antipodes_ = false;
  std::vector<YWord> words_;
  std::vector<std::uint32_t> by_row_;
  std::vector<Depth> depths_;
  LeftSides left_sides_;
};

}  // namespace polyzeta::detail
