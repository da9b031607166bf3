#pragma once

#include <vector>

#include "polyzeta/core/detail/ball.hpp"
#include "polyzeta/recurrences/detail/solution_series.hpp"

namespace polyzeta::detail {

/// The distant terms of a recurrence as numbers, with estimated errors. Exact ones would gather a symbol for each
/// root or logarithm that the right side has on the way. Only the last few are kept.
class NumericUnrolling {
 public:
  /// It refers to the recurrence.
  explicit NumericUnrolling(const DistantRecurrence& recurrence) : recurrence_(recurrence) {}

  /// `count` is the order at most. The errors are `precision` bits below the largest of these, unless all are 0.
  std::vector<Ball> terms(long first, long count, long precision);

 private:
  /// Goes on from where it stood, if it can.
  void unroll_to(long end, long precision);
  /// Appends the midpoint of a term, and adds its radius to the error that comes from the earlier ones.
  void append(Ball term, Ball error);

  const DistantRecurrence& recurrence_;
  /// The terms just before `next_`, as many as the order, and a sample of what their errors could be.
  std::vector<Ball> terms_;
  std::vector<Ball> errors_;
  long next_ = 0;
  long precision_ = 0;
  bool is_real_ = true;
  long extra_bits_ = 128;
};

}  // namespace polyzeta::detail
