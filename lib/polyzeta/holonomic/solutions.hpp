#pragma once

#include <vector>

#include "polyzeta/core/surd.hpp"
#include "polyzeta/holonomic/ore_operator.hpp"

/// The solutions of an operator that have an order of 1 themselves. Both functions throw `InputError` for the zero
/// operator, and `LimitError` if a solution could have a degree beyond `limits::degree`.
namespace polyzeta {

/// A polynomial over the surds, divided by one over Q. Both run from degree 0 up.
struct SurdFraction {
  std::vector<Surd> numerator{};
  RationalFunction::Coefficients denominator{1};
};

/// base^n ratio(1) ratio(2) ... ratio(n) fraction(n). The ratio tends to a power of n, and has no zero and no pole
/// at a positive integer.
struct HypergeometricTerm {
  Surd base = 1;
  RationalFunction ratio = 1;
  SurdFraction fraction{{1}};
};

/// A basis of the rational functions that the operator annihilates.
std::vector<RationalFunction> rational_solutions(const OreOperator& op);

/// A basis of the space that its solutions of that form span. It has all whose quotient u(n + 1)/u(n) is over Q.
std::vector<HypergeometricTerm> hypergeometric_solutions(const OreOperator& op);

}  // namespace polyzeta
