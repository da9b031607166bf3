#pragma once

#include "polyzeta/constants/constant.hpp"
#include "polyzeta/core/detail/ball.hpp"

/// The constants that the wider scale brings. No table reduces them, so only the relations named here are applied.
/// The operands may have no free symbol.
namespace polyzeta::detail {

/// Signs and sizes of constants are decided at this precision.
inline constexpr long deciding_precision = 256;
Ball rough_ball(const Constant& constant);

/// A product with one factor for each term. The factor is a surd or a power of pi where it can be.
Constant constant_exp(const Constant& x);
/// The principal value; for a product of positive numbers, the sum of their logarithms. Throws `InputError` for a
/// number that cannot be told from 0.
Constant constant_log(const Constant& x);
/// The principal value. It throws likewise, unless the exponent is an integer and x is one term.
Constant constant_power(const Constant& x, const Rational& exponent);

/// A product of constants with its exponentials joined, its surds multiplied out, zeta(2) for pi^2, and a multiple
/// of pi for Gamma(x) Gamma(1 - x).
Constant simplified(const Constant& whole);

/// Gamma(x), as a rational multiple of its value between 0 and 1. Throws `InputError` at a pole.
Constant gamma_function(const Rational& x);
/// The derivative of this order of Riemann's function. Throws `InputError` at 1.
Constant zeta_derivative(int order, const Rational& s);
Constant stieltjes(int order);
Constant glaisher();

}  // namespace polyzeta::detail
