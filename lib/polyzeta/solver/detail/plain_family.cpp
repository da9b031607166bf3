// Polyzetas without signs. The terms of the greatest depth in the double shuffle relations leave just the
// generators, so each depth is a block of its own. Duality takes the depth r to weight - r, so the blocks end at
// half the weight.

#include <algorithm>
#include <array>
#include <numeric>

#include <fmt/core.h>

#include "polyzeta/core/detail/flint.hpp"
#include "polyzeta/solver/detail/family.hpp"

namespace polyzeta::detail {
namespace {

/// The greatest weight at which the rows of a block stay within the format's 32-bit offsets, for the depths 1, 2,
/// ...; the last holds for all further depths. The size is rows * monomials * bytes for a numerator. The first two
/// factors are known, and the third is extrapolated, so the edges are approximate.
constexpr std::array most_storable_weights{10'000, 3'000, 190, 64, 41, 33, 29, 27, 26, 25};
static_assert(std::ranges::is_sorted(most_storable_weights, std::greater<>()),
              "a block within reach must have its dependencies within reach");

/// Multiplies a truncated series by x^shift / (1 - x^period).
std::vector<Rational> times_geometric(const std::vector<Rational>& series, std::size_t shift, std::size_t period) {
  std::vector<Rational> result(series.size());
  for (std::size_t n = shift; n < series.size(); ++n) {
    result[n] = series[n - shift];
    if (n >= period) result[n] += result[n - period];
  }
  return result;
}

/// The coefficient of x^weight y^depth in -log F, where F = 1 - O y + S y^2 - S y^4 with O = x^3/(1-x^2) and
/// S = x^12/((1-x^4)(1-x^6)). The series p_r = r [y^r](-log F) obey Newton's identities.
Rational logarithm_coefficient(int weight, int depth) {
  using Series = std::vector<Rational>;
  Series one(static_cast<std::size_t>(weight) + 1);
  one[0] = 1;
  std::vector<Series> p(1);
  for (int r = 1; r <= depth; ++r) {
    Series next(one.size());
    for (const int k : {1, 2, 4}) {
      if (k > r) break;
      const Series& lower = k == r ? one : p[static_cast<std::size_t>(r - k)];
      const Series term =
          k == 1 ? times_geometric(lower, 3, 2) : times_geometric(times_geometric(lower, 12, 4), 0, 6);
      const int factor = (k == 2 ? -1 : 1) * (k == r ? r : 1);
      for (std::size_t n = 0; n < next.size(); ++n) next[n] += factor * term[n];
    }
    p.push_back(std::move(next));
  }
  return p.back().back() / depth;
}

class PlainFamily final : public RelationFamily {
 public:
  LetterSigns signs() const override { return LetterSigns::positive; }
  bool has_block(BlockId block) const override { return 2 * block.depth <= block.weight; }
  std::string name(BlockId block) const override {
    return fmt::format("weight {}, depth {}", block.weight, block.depth);
  }
  int least_depth(BlockId block) const override { return block.depth; }
  BlockId block_for(int weight, int depth) const override { return {weight, std::min(depth, weight - depth)}; }

  std::optional<std::size_t> find_row(const YWord& index, BlockId block) const override {
    const auto depth = static_cast<int>(index.size());
    if (has_signs(index) || block_for(block.weight, depth) != block) return std::nullopt;
    return depth == block.depth ? rank_of(index.letters(), signs()) : rank_of(dual(index).letters(), signs());
  }

  BlockId factor_block(int weight, int depth, BlockId /*user*/) const override { return block_for(weight, depth); }

  std::vector<BlockId> dependencies(BlockId block) const override {
    std::vector<BlockId> blocks;
    if (block.depth == 1) {
      for (int weight = 2; weight < block.weight && block.weight % 2 == 0; weight += 2)
        blocks.push_back({weight, 1});
      return blocks;
    }
    blocks = blocks_through(block.weight - 2, block.depth - 1);
    for (int depth = 1; depth < block.depth; ++depth) blocks.push_back({block.weight, depth});
    return blocks;
  }

  std::vector<BlockId> table_through(BlockId block) const override {
    return blocks_through(block.weight, block.depth);
  }

  /// A shuffle has fewer than 2^weight paths.
  double coefficient_bits(BlockId block) const override { return block.weight; }

  std::optional<Relation> draw(BlockId block, int depth, int light_weight, RandomChoices& random) const override {
    const int weight = block.weight;
    if (depth == 1) return euler_relation(weight);
    const int light = random.between(1, light_weight);
    if (light == 1) return Relation{Relation::Kind::hoffman, {1}, random.index(weight - 1, depth - 1)};
    const int light_depth = random.between(std::max(1, depth - (weight - light - 1)), std::min(light, depth) - 1);
    return Relation{Relation::Kind::shuffle, random.index(light, light_depth),
                    random.index(weight - light, depth - light_depth)};
  }

  std::optional<Relation> draw_with(const YWord& word, int light_weight, RandomChoices& random) const override {
    return shuffle_with_term(word, light_weight, random);
  }

  std::optional<Relation> draw_across_depths(BlockId /*block*/, RandomChoices& /*random*/) const override {
    return std::nullopt;
  }

  std::optional<int> preference(const YWord& /*lyndon_word*/, BlockId /*block*/) const override { return 0; }

  /// By Broadhurst and Kreimer, F is the product of (1 - x^n y^r)^D(n,r). So D follows from the logarithm of F by
  /// Moebius inversion.
  Integer generator_count(int weight, int depth) const override {
    if (depth == 1) return weight == 2 || (weight > 1 && weight % 2 == 1) ? 1 : 0;
    Rational count;
    const int common = std::gcd(weight, depth);
    for (int d = 1; d <= common; ++d) {
      if (common % d == 0)
        count += logarithm_coefficient(weight / d, depth / d) * n_moebius_mu(static_cast<ulong>(d)) / d;
    }
    return count.numerator();
  }

  /// Fitted to the whole weights 14 to 22, and to shallow blocks of up to a minute.
  const CostModel& cost_model() const override {
    static constexpr CostModel model{.seconds = {.factor = 1.9e-08,
                                                 .words_power = 1.24,
                                                 .weight_power = 1.65,
                                                 .depth_power = 0.31,
                                                 .dense = 1.5e-09,
                                                 .lifting = {5.4e-13, 6e-13, 4.1e-13, 1.6e-15, 4e-16},
                                                 .odd_lifting = 1.6},
                                     .bytes = {.factor = 26,
                                               .words_power = 1.32,
                                               .weight_power = 0.04,
                                               .depth_power = 0.97,
                                               .dense = 2.5,
                                               .lifting = {0.6, 0.13, 0.067, 0.025, 0.0069},
                                               .odd_lifting = 0.9}};
    return model;
  }

  std::optional<std::string> obstacle(BlockId block) const override {
    const int depth = std::clamp(block.depth, 1, static_cast<int>(most_storable_weights.size()));
    const int most = most_storable_weights[static_cast<std::size_t>(depth - 1)];
    if (block.weight <= most) return std::nullopt;
    return fmt::format("the largest weight at that depth is {}", most);
  }
};

}  // namespace

const RelationFamily& plain_family() {
  static const PlainFamily family;
  return family;
}

}  // namespace polyzeta::detail
