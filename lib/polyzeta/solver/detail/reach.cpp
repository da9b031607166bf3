// What the solver cannot finish on any machine. Left to itself it would find out only at the end: that its
// relations stay short of the rank, or that the solved block cannot be encoded.

#include "polyzeta/solver/detail/reach.hpp"

#include <algorithm>
#include <array>

#include <fmt/core.h>

#include "polyzeta/solver/solver.hpp"

namespace polyzeta {
namespace {

/// The greatest weight at which the rows of a block stay within the format's 32-bit offsets, for the depths 1, 2,
/// ...; the last holds for all further depths. The size is rows * monomials * bytes for a numerator. The first two
/// factors are known, and the third is extrapolated from blocks of up to 70 MB, so the edges are approximate.
constexpr std::array most_storable_weights{10'000, 3'000, 190, 64, 41, 33, 29, 27, 26, 25};
static_assert(std::ranges::is_sorted(most_storable_weights, std::greater<>()),
              "a block within reach must have its dependencies within reach");

int most_weight_like(BlockId block) {
  if (block.alternating) return most_alternating_weight;
  const int depth = std::clamp(block.depth, 1, static_cast<int>(most_storable_weights.size()));
  return most_storable_weights[static_cast<std::size_t>(depth - 1)];
}

}  // namespace

bool detail::is_within_reach(BlockId block) { return block.weight <= most_weight_like(block); }

void detail::check_reach(BlockId block) {
  if (is_within_reach(block)) return;
  limits::weight.check(block.weight);
  if (block.alternating) {
    throw LimitError(
        fmt::format("the table of {} cannot be solved: the solver's relations are not known to suffice there, and "
                    "its system is too large; the largest weight with signs is {}",
                    to_string(block), most_weight_like(block)));
  }
  throw LimitError(
      fmt::format("the table of {} cannot be solved: it would exceed the 4 GB that the format allows a block; the "
                  "largest weight at that depth is {}",
                  to_string(block), most_weight_like(block)));
}

bool can_solve(BlockId block) {
  if (!detail::is_within_reach(block)) return false;
  const std::vector<BlockId> table =
      block.alternating ? alternating_blocks_through(block.weight) : blocks_through(block.weight, block.depth);
  return estimate_cost(table).bytes <= limits::available_memory();
}

}  // namespace polyzeta
