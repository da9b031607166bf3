#pragma once

#include <vector>

#include "polyzeta/sums/sum_polynomial.hpp"

namespace polyzeta::detail {

/// cofactor * function * (a combination over Q of sums with one nesting and one upper limit).
struct LinearGroup {
  SumMonomial cofactor{};
  RationalFunction function{};
  Nesting nesting = Nesting::strict;
  UpperLimit limit{};
  YPolynomial indices{};
};

struct GroupedTerms {
  std::vector<LinearGroup> groups{};
  SumPolynomial rest{};
};

/// Gathers the terms that differ only in their heaviest sum and in a rational factor, where there are many of them.
GroupedTerms group_by_heaviest_sum(const SumPolynomial& p);

}  // namespace polyzeta::detail
