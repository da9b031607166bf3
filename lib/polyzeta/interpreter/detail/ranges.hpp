#pragma once

#include <optional>

#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::detail {

/// The sum, rewritten so that the limits of each sum in it have one of the variables, or one combination of them:
///
/// - A sum over j whose summand is a function of i + j runs over that instead.
/// - The sum from j + 1 to N is that from its least start up to N, less that up to j.
///
/// It holds where every outer variable is at least 1. Nothing if there is nothing to rewrite.
std::optional<syntax::Node> with_simple_ranges(const syntax::Node& sum,
                                               const std::vector<std::string>& outer_variables);

}  // namespace polyzeta::detail
