#pragma once

#include "polyzeta/holonomic/detail/relation.hpp"
#include "polyzeta/sums/sum_polynomial.hpp"

/// Summation beyond `antidifference`, which splits off what it cannot do rather than refuse it.
namespace polyzeta::detail {

/// The relation takes the solution to the right side less the rest.
struct PartialSolution {
  SumPolynomial solution{};
  SumPolynomial rest{};
};

/// A solution that needs no other sums than those of the right side. If no solution of the relation is a rational
/// function times one of their growths, the rest is 0 wherever it can be.
PartialSolution solve_in_same_sums(const Relation& relation, const SumPolynomial& right_side);

/// The same for the relation u(N) - u(N - 1)/ratio(N), where new nested sums may come in.
PartialSolution sum_as_far_as_possible(const SumPolynomial& summand, const RationalFunction& ratio);

}  // namespace polyzeta::detail
