#pragma once

#include "polyzeta/solver/block.hpp"

namespace polyzeta::detail {

/// Whether the solver can finish a block, given all the time and memory it wants. If so, it can also finish every
/// block of the same kind with no greater weight and depth.
bool is_within_reach(BlockId block);

/// Throws `LimitError`, with the cause and the greatest weight that can be done, if the block is not.
void check_reach(BlockId block);

}  // namespace polyzeta::detail
