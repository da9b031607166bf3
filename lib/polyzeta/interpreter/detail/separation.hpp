#pragma once

#include <optional>
#include <string>
#include <vector>

#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::detail {

/// For a sum whose summand has some of the outer variables: the same with those factors in front of it, as when the
/// sum over m of 1/(n^3 m^2) becomes 1/n^3 times that of 1/m^2. Nothing if the summand has none, or has a factor
/// such as 1/(n + m) that cannot be parted. An integral is treated alike.
std::optional<syntax::Node> with_outer_factors_in_front(const syntax::Node& sum,
                                                        std::vector<std::string> outer_variables);

/// The same for the factors that can be parted, if there are any, with the others left inside.
std::optional<syntax::Node> with_free_factors_in_front(const syntax::Node& sum,
                                                       const std::vector<std::string>& outer_variables);

/// The factors of a product, through its quotients and whole powers.
syntax::Nodes factors_of(const syntax::Node& product);

}  // namespace polyzeta::detail
