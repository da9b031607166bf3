#pragma once

#include "polyzeta/core/rational.hpp"
#include "polyzeta/core/real.hpp"
#include "polyzeta/enumeration/walks.hpp"

namespace polyzeta {

/// A count is asymptotic to constant * rate^n * n^exponent. Each value says whether its digits are proved.
struct Growth {
  NumericValue constant;
  NumericValue rate;
  Rational exponent;
};

/// The first two take time about digits^2.6, and throw `LimitError` beyond some 10,000 digits.
Growth alcohol_growth(int digits = 30);
Growth alkane_growth(int digits = 30);
Growth tree_growth(int most_children, int digits = 30);

/// The law for each residue of the length modulo the period of the steps, or just one if they are all the same.
/// There is none for the lengths that no walk has. With steps of both signs the constant is estimated, and has
/// fewer digits if it settles slowly; and this throws as `walk_equation` does.
std::vector<std::optional<Growth>> walk_growth(const Steps& steps, Walk kind, int digits = 30);

}  // namespace polyzeta
