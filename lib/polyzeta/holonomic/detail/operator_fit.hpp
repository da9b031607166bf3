#pragma once

#include <cstddef>
#include <optional>
#include <span>

#include "polyzeta/holonomic/ore_operator.hpp"

namespace polyzeta::detail {

/// A patch is a root of all coefficients, which excuses one equation.
enum class Patches { allowed, refused };

struct OperatorShape {
  std::size_t order;
  std::size_t most_degree;
  /// If patches are refused, this many last equations must hold without having shaped the operator.
  std::size_t spare_equations;
  Patches patches;
};

/// An operator of that order, or a lower one, and of least degree that annihilates the terms, of which the first
/// has this index.
std::optional<OreOperator> fit_operator(std::span<const Rational> terms, long first, const OperatorShape& shape);

/// The same modulo a prime, with the least residues in absolute value. The terms must have residues.
std::optional<OreOperator> fit_operator_modulo(std::span<const Rational> terms, long first,
                                               const OperatorShape& shape, unsigned long prime);

/// Whether no denominator vanishes.
bool has_residues(std::span<const Rational> terms, unsigned long prime);
unsigned long residue_in(const Rational& term, unsigned long prime);

}  // namespace polyzeta::detail
