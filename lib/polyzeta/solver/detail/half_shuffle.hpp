#pragma once

#include <functional>

#include "polyzeta/algebra/products.hpp"

namespace polyzeta::detail {

/// Receives a multiple of the sum over the index `outer` `even`, in which the variables of `even` take only even
/// values. The coefficient of each way to give signs to `even` is passed, so it includes the factor 1/2 for each of
/// its letters.
using HalfShuffleTerm = std::function<void(const YWord& outer, const YWord& even, const Rational& coefficient)>;

/// The part of the product of two series in which the first variable of u exceeds that of v, written in alternating
/// sums by partial fractions. The same part is u1 (u' * v) by the stuffle. No term is deeper than the product.
///
/// Either no letter has a sign, or just the first of each does. Both converge, and u starts with a weight above 1.
void half_shuffle(const YWord& u, const YWord& v, const HalfShuffleTerm& visit);

}  // namespace polyzeta::detail
