#pragma once

#include "polyzeta/interpreter/detail/sum_domain.hpp"

namespace polyzeta::detail {

/// Ends the message about a recurrence that can only be unrolled.
inline constexpr const char* eval_gives_first_values = "; `eval` gives its first values";

/// A variable stays between `least` and N + `most`.
struct Extent {
  long least = 0;
  long most = 0;
};

/// outer(N) inner(k).
struct KernelProduct {
  SumPolynomial outer = 1;
  SumPolynomial inner = 1;
};

/// Products that add up to a kernel in the variables of the two domains, for each k within its extent. Throws
/// `SourceError` at a part that cannot be parted.
std::vector<KernelProduct> products_of_kernel(Node kernel, Extent extent, SumDomain& outer, SumDomain& inner);

}  // namespace polyzeta::detail
