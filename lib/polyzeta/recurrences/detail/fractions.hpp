#pragma once

#include <map>

#include "polyzeta/holonomic/solutions.hpp"
#include "polyzeta/sums/sum_polynomial.hpp"

/// Rational functions over the surds, as the formulas that have no constant but surds.
namespace polyzeta::detail {

SumPolynomial function_of(const SurdFraction& fraction);
SurdFraction fraction_of(const SumPolynomial& p);

/// The fraction that multiplies each monomial without a surd.
std::map<SumMonomial, SumPolynomial> fractions_by_monomial(const SumPolynomial& p);

/// 1/p, for such a fraction times a growth.
SumPolynomial inverse_of_fraction(const SumPolynomial& p);

/// growth(N)/growth(N - 1), apart from its base and its power of N.
RationalFunction ratio_of(GrowthFactor growth);

/// Linear in strict sums without offsets, with its surds multiplied out. Unlike `in_basis` it keeps every letter.
SumPolynomial collected(const SumPolynomial& p);
/// That form of p at N + steps.
SumPolynomial shifted_by(const SumPolynomial& p, long steps);

}  // namespace polyzeta::detail
