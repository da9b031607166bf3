#pragma once

#include "polyzeta/constants/detail/symbol_family.hpp"

namespace polyzeta::detail {

const SymbolFamily& dirichlet_family();

/// The discriminant of the field with the root of this squarefree number.
inline long discriminant_of(long radicand) { return (radicand & 3) == 1 ? radicand : 4 * radicand; }

/// Kronecker's symbol.
int quadratic_character(long discriminant, long k);

Ball dirichlet_ball(long order, long discriminant, long precision);

}  // namespace polyzeta::detail
