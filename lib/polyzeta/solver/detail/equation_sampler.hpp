#pragma once

#include <optional>

#include "polyzeta/solver/detail/family.hpp"

namespace polyzeta::detail {

/// Words that the equations so far do not determine.
using FreeWords = std::vector<const YWord*>;

/// Draws the equations that tie the Lyndon words of a block together. A shuffle with a light factor has few terms,
/// so those come first; heavier factors and longer sums come in only when they stop yielding anything new. What is
/// missing at the end concerns few words, which a uniform choice would seldom meet. So every other relation is
/// aimed at a word that is still free.
class EquationSampler {
 public:
  static constexpr int most_relations = 16;
  static constexpr int most_multiplier = 7;

  /// The coefficients on the left side of any equation of a block sum to less than 2 to this power in size.
  static double coefficient_bits(BlockId block);

  /// For relations of one depth, or else of any that the block has.
  EquationSampler(BlockId block, std::optional<int> depth, std::uint64_t seed)
      : block_(block), depth_(depth), random_(seed) {}

  /// The equation is empty if the block has no such relation.
  Equation draw(const FreeWords& targets = {});
  /// Widens the choice. Returns false if it is already as wide as can be.
  bool widen();

 private:
  std::optional<Relation> draw_relation(const FreeWords& targets);

  BlockId block_;
  std::optional<int> depth_;
  RandomChoices random_;
  int light_weight_ = 1;
  int relations_ = 2;
};

/// Offers equations until only `generators` words are free, or until `patience` batches of the widest choice have
/// yielded nothing. `offer` returns how many of a batch it kept.
void draw_until_dry(EquationSampler& sampler, std::size_t generators, int patience,
                    const std::function<FreeWords()>& free_words,
                    const std::function<std::size_t(std::vector<Equation>)>& offer);

}  // namespace polyzeta::detail
