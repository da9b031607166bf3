#pragma once

#include <optional>

#include "polyzeta/solver/block.hpp"

/// A shallow block has the alternating sums of one weight up to some depth. Its generators are chosen by depth, and
/// within a depth those without signs first. That gives those of the whole weight through weight 11. From weight 12
/// on, some generators without signs are combinations of shallower sums with signs: zeta(8,2,1,1) of zeta(-9,3) and
/// others. A whole block keeps the first, and a shallow one, which does not reach it, the second.
namespace polyzeta::detail {

inline constexpr int least_provisional_weight = 12;

/// The block for the sums with signs of a weight and depth, if it is so shallow as to be far cheaper than the whole
/// weight.
std::optional<BlockId> shallow_block(int weight, int depth);

/// The block of one weight in a table with signs through a weight and depth: all are shallow, or none.
BlockId signed_block_in_table(int weight, int last_weight, int depth);

/// Whether a generator of a shallow block may be none of the whole weight.
bool is_provisional(const ConstantSymbol& generator);

}  // namespace polyzeta::detail
