#pragma once

#include <functional>
#include <vector>

#include "polyzeta/solver/block.hpp"

namespace polyzeta::detail {

/// Calls `prepare(i)` and later `finish(i)` for each position i of `blocks`, in parallel. `finish` also waits until
/// those of the block's dependencies that are in the list have finished. Light blocks go first, so that an
/// interrupted run has finished as many as possible. The first exception stops the run and is rethrown.
void run_in_dependency_order(const std::vector<BlockId>& blocks, const std::function<void(std::size_t)>& prepare,
                             const std::function<void(std::size_t)>& finish);

}  // namespace polyzeta::detail
