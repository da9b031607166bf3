#pragma once

#include <optional>

#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::detail {

struct SimpleRanges {
  syntax::Node tree;
  /// It holds where the last outer variable is at least this, and the others at least 1.
  long valid_from = 1;
};

/// The sum, rewritten so that the limits of each sum in it have one of the variables, or one combination of them:
///
/// - A sum over j whose summand is a function of i + j runs over that instead.
/// - The sum from j + 1 to N is that from its least start up to N, less that up to j.
/// - The last values of j, for which that range is more than just empty, are first taken out of their own sum.
///
/// Nothing if there is nothing to rewrite.
std::optional<SimpleRanges> with_simple_ranges(const syntax::Node& sum,
                                               const std::vector<std::string>& outer_variables);

}  // namespace polyzeta::detail
