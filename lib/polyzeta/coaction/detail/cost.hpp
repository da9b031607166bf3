#pragma once

#include "polyzeta/coaction/detail/field.hpp"

/// Forecasts of CPU time in seconds, from a model fitted to one machine: good to a small factor.
namespace polyzeta::detail::coaction {

/// The model has not been measured beyond this, and memory may end the work before.
inline constexpr double most_seconds_to_advise = 3600;

/// For one layer, given those below it.
double layer_seconds(const Core& core, int weight);
/// For a typical word of the core, given the layers.
double word_seconds(const Core& core, int weight);
/// For each word of a whole table.
double row_seconds(const Core& core, int weight);
double row_bytes(const Core& core, int weight);
/// For a combination of all polyzetas of a weight, given the layers and the lighter tables; and its memory in
/// bytes.
double whole_weight_seconds(int weight);
double whole_weight_bytes(int weight);

}  // namespace polyzeta::detail::coaction
