#pragma once

#include "polyzeta/algebra/products.hpp"

namespace polyzeta::detail {

/// A combination of convergent indices of the same weight whose value is zeta(index), by t -> (1 - t)/(1 + t).
/// The index is convergent and may have signs. There are at most 2^weight terms, each with the coefficient 1 or -1.
YPolynomial signed_dual(const YWord& index);

}  // namespace polyzeta::detail
