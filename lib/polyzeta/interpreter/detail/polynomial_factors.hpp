#pragma once

#include <optional>

#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::detail {

/// The factors over Q of a tree that is a polynomial in these variables, a number first. Nothing for any other
/// tree, for a degree above 64, and for a polynomial that is irreducible.
std::optional<syntax::Nodes> polynomial_factors(const syntax::Node& tree,
                                                const std::vector<std::string>& variables);

}  // namespace polyzeta::detail
