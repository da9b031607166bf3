#pragma once

#include <functional>

#include "polyzeta/holonomic/detail/operator_fit.hpp"
#include "polyzeta/holonomic/guess.hpp"

/// What guessing over Q and modulo a prime share.
namespace polyzeta::detail {

void check_guessing(const GuessOptions& options, long first_index = 0);

/// The first operator that `fit` finds, as the order rises with the highest degree that leaves equations to spare.
std::optional<OreOperator> least_fit(std::size_t term_count, const GuessOptions& options, Patches patches,
                                     const std::function<std::optional<OreOperator>(const OperatorShape&)>& fit);

}  // namespace polyzeta::detail
