#pragma once

#include <map>

#include "polyzeta/sums/sum_polynomial.hpp"

namespace polyzeta::detail {

/// `value_at` for an N that mostly goes up in small steps. Each sum goes on from where it last stood.
class ConsecutiveValues {
 public:
  explicit ConsecutiveValues(SumPolynomial p) : p_(std::move(p)) {}

  Constant at(long n);

 private:
  /// The sums over the suffixes of an index, up to one limit.
  struct Walk {
    long limit = 0;
    std::vector<Surd> sums{};
  };

  SumPolynomial p_;
  std::map<HarmonicSum, Walk> walks_;
};

}  // namespace polyzeta::detail
