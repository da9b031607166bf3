#pragma once

#include <map>

#include "polyzeta/holonomic/detail/number_field.hpp"
#include "polyzeta/holonomic/detail/relation.hpp"

/// The solutions of a relation as series at infinity, exact in a number field.
namespace polyzeta::detail {

/// (n/e)^(slope n) base^n exp(sum of w n^p), where each p lies between 0 and 1.
struct FormalGrowth {
  NumberField field{};
  Rational slope{};
  Algebraic base = 1;
  /// The w by the p.
  std::map<Rational, Algebraic> exponent{};
  /// The series that it multiplies runs in powers of n^(-1/ramification).
  long ramification = 1;
};

/// growth times n^power times the sum of terms[j][k] log(n)^k/n^(j/ramification).
struct FormalSeries {
  FormalGrowth growth{};
  Algebraic power{};
  std::vector<AlgebraicPolynomial> terms{};

  /// The same without the series, as a logarithm.
  Ball log_of_scale(const Ball& generator, long n) const;
};

/// The first term of each solution. With their conjugates they are as many as the order.
std::vector<FormalSeries> formal_solutions(const Relation& relation);

/// One of those with its terms through the relative size 1/n^orders.
FormalSeries continued(const Relation& relation, const FormalSeries& solution, long orders);

/// A series that the relation takes to this one, with as many terms. Where it is free to, it has no term.
FormalSeries particular_solution(const Relation& relation, const FormalSeries& right_side);

/// The power of n that bounds such a series, if this one bounds the right side. Both stand after a growth of this
/// slope, whose base is known only by its modulus.
Rational solution_error(const Relation& relation, const Rational& slope, const Rational& error);

}  // namespace polyzeta::detail
