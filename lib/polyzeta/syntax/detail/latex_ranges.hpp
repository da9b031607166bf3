#pragma once

#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {

/// Replaces each `big_sum` by nested calls sum(f, k=a..b), one for each variable that its conditions name. Throws
/// `SourceError` where the range is not clear, and where a variable is used after its summand has ended.
Node with_sum_ranges(Node tree, ReaderContext& context);

}  // namespace polyzeta::syntax
