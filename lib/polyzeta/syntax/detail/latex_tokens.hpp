#pragma once

#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {

/// LaTeX as TeX cuts it: each digit and each letter is a token of its own, unless the letters spell a function or
/// one of the `known_names`. What only spaces, sizes or colours a formula leaves no token, and what opens or closes
/// one, such as \[ or \end{equation}, is the symbol $.
Tokens latex_tokens(Excerpt text, const std::vector<std::string>& known_names);

}  // namespace polyzeta::syntax
