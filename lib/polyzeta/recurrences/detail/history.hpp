#pragma once

#include <map>

#include "polyzeta/holonomic/detail/relation.hpp"
#include "polyzeta/sums/sum_polynomial.hpp"

/// From a recurrence that sums over its whole history to one of finite order.
namespace polyzeta::detail {

/// The sum of coefficient(n) u(n + shift), by the shifts.
using ShiftCombination = std::map<long, SumPolynomial>;

/// factor(n) T(n), where T(n) - T(n - 1) is the increment.
struct HistorySum {
  SumPolynomial factor;
  ShiftCombination increment;
};

/// The recent terms and the sums add up to a toll t(n), for n >= valid_from.
struct HistoryEquation {
  ShiftCombination recent{};
  std::vector<HistorySum> sums{};
  long valid_from = 0;
};

/// The relation takes u to that combination of the toll, for n >= valid_from. There its a_0 is not 0.
struct FiniteRecurrence {
  Relation relation{};
  ShiftCombination tolls{};
  long valid_from = 0;
};

/// Throws `InputError` unless the coefficients come out as rational functions over Q.
FiniteRecurrence without_history(HistoryEquation equation);

}  // namespace polyzeta::detail
