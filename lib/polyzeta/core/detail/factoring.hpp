#pragma once

#include <utility>
#include <vector>

#include "polyzeta/core/rational.hpp"

namespace polyzeta::detail {

/// The primes of a positive number, with their exponents. A factor above 2^64 without small divisors is kept whole,
/// unless it is a square.
std::vector<std::pair<Integer, long>> factors_of(const Rational& number);

}  // namespace polyzeta::detail
