#pragma once

#include <span>

#include "polyzeta/syntax/detail/tree.hpp"
#include "polyzeta/words/word.hpp"

namespace polyzeta::detail {

/// Reads the items of a list such as `{1}^4, 2, {3,1}^2` as an index.
YWord read_index(std::span<const syntax::Node> items);

/// Refuses an index that is negative. One that depends on the variable of a sum comes back inside a call
/// `positive`, which `read_index` refuses in the same way once that has a value.
syntax::Node positive_index(syntax::Node index);

}  // namespace polyzeta::detail
