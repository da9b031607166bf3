#pragma once

#include "polyzeta/algebra/quasi_symmetric.hpp"
#include "polyzeta/core/detail/ball.hpp"

/// Sums over any letters, with proved errors.
namespace polyzeta::detail {

/// At an integer. Throws `InputError` at a pole.
Ball growth_ball(GrowthFactor growth, const Integer& n, long precision);

/// The sums up to n of every suffix of the index, the longest first, term by term.
std::vector<Ball> suffix_sums_by_terms(const YWord& index, Nesting nesting, long n, long precision);

/// The value of `series_limit`, which must have one.
Ball series_ball(const YWord& index, long precision);

/// H(order; x), for an x that is no integer.
Ball harmonic_number_ball(int order, const ComplexRational& x, long precision);

}  // namespace polyzeta::detail
