#pragma once

#include <optional>
#include <random>
#include <vector>

#include "polyzeta/solver/block.hpp"

namespace polyzeta::detail {

/// A proved relation: a combination of polyzetas of one weight equals a sum of products of lighter ones.
struct Relation {
  enum class Kind {
    stuffle,   ///< zeta(u * v) = zeta(u) zeta(v)
    shuffle,   ///< zeta(u sh v) = zeta(u) zeta(v)
    hoffman,   ///< zeta(y1 sh v - y1 * v) = 0
    euler,     ///< (n + 1) zeta(n) = 2 sum of zeta(2i) zeta(n - 2i), for v = (n) with even n >= 4
    doubling,  ///< zeta(v) = 2^(weight - depth) times the sum of zeta over all ways to give signs to v
    duality,   ///< zeta(v) = zeta(signed_dual(v)), in an alternating block
    halves,    ///< zeta(u1 (u' * v)) = zeta(half_shuffle(u, v)), where u = u1 u'
    antipode,  ///< the sum of (-1)^|a| zeta(reverse of a) zeta(b) over all cuts ab of the X-word of v is 0
  };

  Kind kind;
  YWord u;
  YWord v;
  int multiplier = 1;  ///< of both sides
};

/// A sum of relations.
using Equation = std::vector<Relation>;

/// In an antipode the factors may diverge, and stand for their regularisations by the shuffle.
struct ZetaProduct {
  int coefficient;
  YWord u;
  YWord v;
};

std::vector<ZetaProduct> right_side(const Equation& equation);

/// For a convergent word that is not Lyndon, the stuffle of its first Lyndon factor with the rest. That is a
/// multiple of the word plus earlier words of its block and words of lower depth.
std::optional<Relation> defining_stuffle(const YWord& word);

/// Nothing unless the weight is even and at least 4.
std::optional<Relation> euler_relation(int weight);

/// The index whose X-word is the reverse of this one's. The first letter must weigh 1.
YWord reversed_integral(const YWord& index);

/// The seeded choices from which relations are drawn.
class RandomChoices {
 public:
  explicit RandomChoices(std::uint64_t seed) : engine_(seed) {}

  int between(int least, int most) { return std::uniform_int_distribution(least, most)(engine_); }
  /// A uniform choice among the convergent indices without signs, or with any. There must be one.
  YWord index(int weight, int depth) { return composition(weight, depth, 2); }
  YWord signed_index(int weight, int depth);

 private:
  YWord composition(int weight, int depth, int least_first);

  std::mt19937_64 engine_;
};

/// A shuffle, or Hoffman's relation, in which a word occurs and one factor weighs at most `light_weight`. Nothing
/// if a few tries find none.
std::optional<Relation> shuffle_with_term(const YWord& word, int light_weight, RandomChoices& random);

}  // namespace polyzeta::detail
