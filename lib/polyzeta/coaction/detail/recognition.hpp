#pragma once

#include <optional>
#include <span>
#include <vector>

#include "polyzeta/core/detail/ball.hpp"

/// Rationals from digits. Only the real parts of the balls count.
namespace polyzeta::detail::coaction {

/// A fraction is accepted only if so many bits agree with it, beyond those that found it.
inline constexpr long confirming_bits = 128;

/// Short integers whose combination of these numbers is 0 to about so many bits after the point, by lattice
/// reduction. There always are some, so they mean nothing until they are confirmed.
std::vector<Integer> nearest_relation(std::span<const Ball> numbers, long bits);

/// The rationals whose combination of `basis` is `number`, if the balls are small enough to confirm some.
std::optional<std::vector<Rational>> recognised(const Ball& number, std::span<const Ball> basis);

}  // namespace polyzeta::detail::coaction
