#include "polyzeta/enumeration/detail/dealt_subtrees.hpp"

#include <algorithm>

#include "polyzeta/enumeration/detail/bit_words.hpp"

namespace polyzeta::detail {
namespace {

/// Just beyond the narrow case there are about 2^12 parts, as within it. They double with every second genus, while
/// the work grows 2.6-fold, and reach about 2^20 at the genus 80, where a checkpoint takes a megabyte.
constexpr int first_log_of_parts = 12;
constexpr int genera_a_doubling = 2;

/// Weights may exceed the counts, and 64 bits.
using Weight = __uint128_t;
/// By the numbers of children and of levels.
using WeightTable = std::vector<std::vector<Weight>>;
/// Far above any light weight, and far below an overflow.
constexpr Weight greatest_weight = Weight{1} << 100U;

/// How much rarer it is for a residue class to get a given number of gaps above 1 than to get none or one. Of 2, 3
/// and 4, this gives the most even parts in random samples at the genus 80.
constexpr unsigned usual_rarity = 4;
/// While the elements have a common divisor, their sums miss most classes. With this rarity the weight is
/// binomial(r + l, l), which no branch exceeds.
constexpr unsigned unhindered_rarity = 1;

/// A descendant is known by the number of further gaps in each residue class modulo the multiplicity, and only the
/// classes of the r children can get any. Sums often forbid a second gap in a class. So the weight for r children
/// and l levels is the sum of the coefficients up to x^l in (1 + x + (x^2 + x^3 + ...)/rarity)^r, rounded down
/// after each factor.
WeightTable weight_table(std::size_t last_genus, unsigned rarity) {
  WeightTable weights(last_genus + 2, std::vector<Weight>(last_genus + 1, 1));
  for (std::size_t r = 1; r < weights.size(); ++r) {
    const std::vector<Weight>& fewer = weights[r - 1];
    Weight several_gaps = 0;
    for (std::size_t l = 1; l <= last_genus; ++l) {
      weights[r][l] = std::min(greatest_weight, fewer[l] + fewer[l - 1] + several_gaps / rarity);
      several_gaps += fewer[l - 1];
    }
  }
  return weights;
}

/// For each number of levels, the most children with which a branch has at most that weight.
std::vector<std::size_t> most_children_within(const WeightTable& weights, Weight heaviest) {
  std::vector<std::size_t> most(weights[0].size());
  for (std::size_t levels = 0; levels < most.size(); ++levels) {
    while (most[levels] + 1 < weights.size() && weights[most[levels] + 1][levels] <= heaviest) ++most[levels];
  }
  return most;
}

}  // namespace

Deal whole_tree_deal(int last_genus) {
  const int doublings = std::max(0, last_genus - last_narrow_genus) / genera_a_doubling;
  // An odd number of parts does not fall into step with the splits in two.
  Deal deal{last_genus, (std::size_t{1} << (first_log_of_parts + doublings)) - 1, {SemigroupNode()}};
  for (int multiplicity = 1; multiplicity <= last_genus; ++multiplicity) {
    SemigroupNode next;
    deal.roots.back().remove_into(next, multiplicity, last_genus);
    deal.roots.push_back(next);
  }
  return deal;
}

BranchWeights::BranchWeights(const Deal& deal) {
  assert(deal.parts > 0 && deal.lightness > 0);
  const auto last_genus = static_cast<std::size_t>(deal.last_genus);
  const WeightTable weights = weight_table(last_genus, usual_rarity);
  Weight whole = 0;
  for (const SemigroupNode& root : deal.roots) {
    assert(root.genus() <= deal.last_genus);
    const std::size_t children = ones_in(root.removable_from(0)) + ones_in(root.removable_from(bits_a_word));
    whole += weights[children][static_cast<std::size_t>(deal.last_genus - root.genus())];
  }
  const Weight heaviest = whole / deal.parts / deal.lightness;
  most_children_ = most_children_within(weights, heaviest);
  most_unhindered_children_ = most_children_within(weight_table(last_genus, unhindered_rarity), heaviest);
}

}  // namespace polyzeta::detail
