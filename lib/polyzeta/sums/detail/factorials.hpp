#pragma once

#include "polyzeta/sums/sum_polynomial.hpp"

/// Factorials of linear functions of N, as rational functions times growths.
namespace polyzeta::detail {

/// b(N + shift)/b(N), for b(N) = C(2N,N)/4^N.
RationalFunction binomial_ratio(long shift);

/// The growth at `argument` in place of N. Throws `InputError` if that is no growth.
SumPolynomial growth_at(GrowthFactor growth, UpperLimit argument);

/// (multiple N + offset)!. Throws `InputError` unless the multiple is 0 or 1 and twice the offset is an integer, or
/// the multiple is 2 and the offset is an integer; and at a pole.
SumPolynomial factorial_of(long multiple, const Rational& offset);

/// 1/p, if p is a surd times a rational function, a growth and a product of constants.
std::optional<SumPolynomial> inverse_of_unit(const SumPolynomial& p);

}  // namespace polyzeta::detail
