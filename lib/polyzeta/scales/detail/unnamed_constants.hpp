#pragma once

#include <optional>

#include "polyzeta/constants/constant.hpp"
#include "polyzeta/core/rational_function.hpp"
#include "polyzeta/core/real.hpp"
#include "polyzeta/holonomic/detail/number_field.hpp"

/// Numbers that are printed as decimals: estimates, and the roots of polynomials that are no surds.
namespace polyzeta::detail {

/// A symbol, or its negative, that is enclosed by the ball and printed as the value. It is an estimate unless the
/// value is proved.
Constant decimal_constant(Ball ball, NumericValue value);
Constant estimated_constant(const Ball& ball);
bool is_decimal(const ConstantSymbol& symbol);
bool has_estimates(const Constant& constant);

/// The generator of a field in one of its embeddings: a surd, or else a symbol.
Constant generator_constant(const NumberField& field, const Ball& generator);
/// An element of that field.
Constant algebraic_constant(const Algebraic& number, const Constant& generator);
/// If a symbol is such a generator, its polynomial over Z.
std::optional<RationalFunction> polynomial_of_root(const ConstantSymbol& symbol);

/// Whether a symbol of the constant, or of an operand in it, passes the test.
bool any_symbol(const Constant& constant, const std::function<bool(const ConstantSymbol&)>& test);

}  // namespace polyzeta::detail
