#pragma once

#include <functional>

#include "polyzeta/core/detail/ball.hpp"
#include "polyzeta/core/real.hpp"

/// From balls to decimals of which every digit is right.
namespace polyzeta::detail {

/// Throws `InputError` unless 1 <= digits <= `limits::digits`; returns the bits that they take, with a margin.
long bits_for_digits(int digits);

Approximation round_to_digits(const Rational& exact, int digits);
/// The ball must be finite.
NumericValue round_to_digits(const Ball& ball, int digits);

/// For a ball whose radius is only estimated: as many digits as it decides, up to `digits`. A part that cannot be
/// told from 0 is 0.
NumericValue round_estimate(const Ball& ball, int digits);

/// Calls `compute(precision)` with more and more bits until both parts can be rounded, or until it has been tried
/// with `most_extra_bits` beyond those of the digits. Throws `ComputationError` if even the last ball is too wide
/// to say anything but that.
NumericValue refine_to_digits(const std::function<Ball(long)>& compute, int digits, long most_extra_bits);

Integer floor_of(const Rational& x);

}  // namespace polyzeta::detail
