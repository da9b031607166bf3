#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace polyzeta {

/// The notation of a text. Naming one settles what several systems would read differently.
enum class Syntax {
  automatic,  ///< polyzeta's own, and whatever of the others has only one reading
  latex,
  gp,
  ginac,
  form,
  wolfram,
  maple,
  sage,
  sympy,  ///< and mpmath
};

/// The names of the notations, in the order of the enumeration.
const std::vector<std::string>& syntax_names();
/// Throws `InputError` for an unknown name.
Syntax syntax_named(std::string_view name);

}  // namespace polyzeta
