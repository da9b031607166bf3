#pragma once

#include "polyzeta/algebra/quasi_symmetric.hpp"
#include "polyzeta/core/detail/ball.hpp"

/// Sums over any letters, with proved errors.
namespace polyzeta::detail {

/// At an integer. Throws `InputError` at a pole.
Ball growth_ball(GrowthFactor growth, const Integer& n, long precision);

/// The sums up to n of every suffix of the index, the longest first, term by term.
std::vector<Ball> suffix_sums_by_terms(const YWord& index, Nesting nesting, long n, long precision);

/// The sum up to a huge n from its expansion, whose constants are matched to a shorter sum. The error is an
/// estimate.
Ball sum_by_matching(const YWord& index, Nesting nesting, const Integer& n, long precision);

/// How much larger than for a plain sum N must be, for the terms of the expansion to fall as fast. The j-th one is
/// about j!/(N log x)^j, for each product x of adjacent bases.
double slowness_of(const YWord& index);

/// The value of `series_limit`, which must have one.
Ball series_ball(const YWord& index, long precision);

/// H(order; x), for an x that is no integer.
Ball harmonic_number_ball(int order, const ComplexRational& x, long precision);

}  // namespace polyzeta::detail
