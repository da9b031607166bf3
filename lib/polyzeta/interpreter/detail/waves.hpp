#pragma once

#include <string_view>

#include "polyzeta/constants/constant.hpp"
#include "polyzeta/syntax/detail/characters.hpp"

/// The circular and hyperbolic functions, in any ring that has exponentials.
namespace polyzeta::detail {

inline bool is_wave(std::string_view name) { return syntax::is_word_of(name, "sin cos tan sinh cosh tanh"); }

template <class Value, class Exp, class Inverse>
Value wave_of(std::string_view name, const Value& x, Exp exp, Inverse inverse) {
  const bool is_hyperbolic = name.ends_with('h');
  const Constant unit = is_hyperbolic ? 1 : imaginary_unit();
  const Value rising = exp(x * unit);
  const Value falling = exp(x * -unit);
  const Value even = (rising + falling) * Rational(1, 2);
  const Value odd = (rising - falling) * (unit / (is_hyperbolic ? 2 : -2));
  return name.starts_with("cos") ? even : name.starts_with("sin") ? odd : odd * inverse(even);
}

}  // namespace polyzeta::detail
