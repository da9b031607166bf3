#pragma once

#include <limits>

#include "polyzeta/core/error.hpp"

namespace polyzeta::detail::coaction {

/// The work for a value would take longer than it may.
class OverBudget : public LimitError {
 public:
  OverBudget() : LimitError("that would take longer than the budget", Remedy::raise_budget) {}
};

/// A budget. Each step is charged the seconds that a formula gives for it, and no clock is read, so
/// the same request succeeds or fails on every machine.
struct Allowance {
  double seconds = std::numeric_limits<double>::infinity();
  /// The heaviest generators of the core that may be set up. They are paid for in advance.
  int most_layer = std::numeric_limits<int>::max();

  double spent = 0;

  void spend(double cost) {
    spent += cost;
    if (spent > seconds) throw OverBudget();
  }
};

}  // namespace polyzeta::detail::coaction
