#pragma once

#include <compare>
#include <vector>

#include "polyzeta/holonomic/ore_operator.hpp"

/// An operator as an analyst writes it, looking back from n, and what its coefficients tell of its solutions.
namespace polyzeta::detail {

/// a_0(n) u(n) + a_1(n) u(n - 1) + ... + a_r(n) u(n - r), where neither a_0 nor a_r is 0.
using Relation = std::vector<RationalFunction>;

/// These two have the same solutions. Throws `InputError` for the zero operator.
Relation relation_of(const OreOperator& op);
OreOperator operator_of(const Relation& relation);

/// The relation for y(n) if u(n) is y(n) times the product of ratio(k) up to k = n, divided by that product.
Relation twisted_by(Relation relation, const RationalFunction& ratio);

/// An edge of the Newton polygon. It has the solutions with u(n)/u(n - 1) ~ rho n^slope.
struct NewtonEdge {
  Rational slope;
  /// Its roots are those rho. From degree 0 up.
  std::vector<Rational> characteristic;
};
std::vector<NewtonEdge> newton_edges(const Relation& relation);

/// An irreducible polynomial as representative(n + shift). The representative is monic, and the mean of its roots
/// lies in [0, 1), so it has no root at a positive integer.
struct ShiftedFactor {
  RationalFunction::Coefficients representative;
  long shift = 0;
  int exponent = 0;

  RationalFunction polynomial() const;
};
/// Those of the denominator.
std::vector<ShiftedFactor> shifted_poles(const RationalFunction& function);

}  // namespace polyzeta::detail
