#pragma once

#include <functional>

#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::detail {

/// Terms that add up to a summand in k and n, and are one step nearer to having one combination of the two each:
/// the terms of a sum among its factors, or the partial fractions of two of its denominators. Empty if there is no
/// such step.
syntax::Nodes parted_summands(const syntax::Node& summand, const std::string& k, const std::string& n);

/// A product with the first of its factors that is a sum, and `is_wanted`, multiplied out. Empty if there is none.
syntax::Nodes multiplied_terms(const syntax::Nodes& factors,
                               const std::function<bool(const syntax::Node&)>& is_wanted);

}  // namespace polyzeta::detail
