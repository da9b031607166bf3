#pragma once

#include "polyzeta/algebra/products.hpp"

namespace polyzeta::detail {

inline constexpr int most_weight_to_sweep = 31;

/// `change_nesting` for many words, none of them heavier than `most_weight_to_sweep`. `merge_sign` is 1 from
/// non-strict sums to strict ones, and -1 the other way. The work grows with the number of words in the result, not
/// with the number of ways to reach them.
YPolynomial sweep_merges(const YPolynomial& p, int merge_sign);

}  // namespace polyzeta::detail
