#pragma once

#include <optional>

#include "polyzeta/holonomic/detail/relation.hpp"
#include "polyzeta/holonomic/solutions.hpp"

namespace polyzeta::detail {

struct RationalSolutions {
  /// For the right side 0.
  std::vector<SurdFraction> basis{};
  std::optional<SurdFraction> particular{};
};

/// The fractions y for which the relation takes base^n y(n) to base^n right_side(n).
RationalSolutions solve_in_fractions(const Relation& relation, const Surd& base,
                                     const SurdFraction& right_side = {});

/// The rational d for which the relation has a solution that behaves like base^n n^d.
std::vector<Rational> rational_exponents(const Relation& relation, const Surd& base);

}  // namespace polyzeta::detail
