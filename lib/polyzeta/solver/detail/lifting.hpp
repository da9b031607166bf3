#pragma once

#include "polyzeta/solver/detail/block_system.hpp"
#include "polyzeta/solver/detail/factors.hpp"

namespace polyzeta::detail {

/// Solves a block's system over Q by Dixon's p-adic lifting, given the blocks it depends on.
/// Throws `UnluckyPrime` if the solution shows that the generators are not the preferred ones.
Block lift(const BlockSystem& system, const Factors& factors);

}  // namespace polyzeta::detail
