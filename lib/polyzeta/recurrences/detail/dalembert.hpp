#pragma once

#include <functional>

#include "polyzeta/holonomic/detail/relation.hpp"
#include "polyzeta/recurrences/nested_form.hpp"
#include "polyzeta/reduction/reducer.hpp"

namespace polyzeta::detail {

/// The relation takes the terms to the right side for n >= valid_from. There no coefficient has a pole, and a_0 is
/// not 0.
struct LinearRecurrence {
  Relation relation{};
  SumPolynomial right_side{};
  long valid_from = 0;
  /// Throws `InputError` for a term that has no value.
  std::function<Constant(long)> term{};
};

/// The sequence in nested sums over hypergeometric terms whose bases are surds, proved by substitution, and valid
/// from the least index that it can be. Nothing if it has no such form.
std::optional<NestedForm> dalembertian_solution(const LinearRecurrence& recurrence, const Reducer& reducer);

/// The operator of least order that takes the formula to 0. Throws `InputError` if it has log N or a root of N.
OreOperator annihilator_of(const SumPolynomial& formula);

}  // namespace polyzeta::detail
