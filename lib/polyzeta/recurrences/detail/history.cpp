// Dividing the equation by the factor of one sum, and subtracting the same at n - 1, leaves only the increment of
// that sum. Every other one, P(n) T(n), becomes
//
//     (P(n) - P(n - 1)) T(n) + P(n - 1) (T(n) - T(n - 1)).
//
// So each step removes one sum. It needs a factor without a harmonic sum to divide by. Since the difference of such
// a sum has a lower depth, the kernel H(n) - H(k) of the quadtrees gives one at each step.

#include "polyzeta/recurrences/detail/history.hpp"

#include "polyzeta/constants/free_symbols.hpp"
#include "polyzeta/holonomic/detail/shifts.hpp"
#include "polyzeta/recurrences/detail/fractions.hpp"
#include "polyzeta/sums/detail/factorials.hpp"

namespace polyzeta::detail {
namespace {

constexpr const char* irrational_coefficients =
    "the coefficients of this recurrence do not come down to rational functions over Q";

/// Adds factor(n) times the combination at n + steps.
void add_shifted(ShiftCombination& sum, const ShiftCombination& terms, const SumPolynomial& factor,
                 long steps = 0) {
  for (const auto& [shift, coefficient] : terms)
    sum[shift + steps] += collected(factor * with_argument(coefficient, {1, steps}));
  std::erase_if(sum, [](const auto& entry) { return entry.second.is_zero(); });
}

/// x(n)/p(n) - x(n - 1)/p(n - 1).
ShiftCombination difference_of(const ShiftCombination& terms, const SumPolynomial& inverse) {
  ShiftCombination difference;
  add_shifted(difference, terms, inverse);
  add_shifted(difference, terms, -shifted_by(inverse, -1), -1);
  return difference;
}

/// Subtracts multiples of the factors from each other, until no two start with the same term.
void join_sums(std::vector<HistorySum>& sums) {
  for (bool has_changed = true; std::exchange(has_changed, false);) {
    for (HistorySum& pivot : sums) {
      for (HistorySum& other : sums) {
        if (&other == &pivot || pivot.factor.is_zero() || other.factor.is_zero()) continue;
        if (pivot.factor.front().key != other.factor.front().key) continue;
        const RationalFunction multiple = other.factor.front().coefficient / pivot.factor.front().coefficient;
        if (!multiple.is_constant()) continue;
        other.factor -= pivot.factor * multiple;
        add_shifted(pivot.increment, other.increment, multiple);
        has_changed = true;
      }
    }
  }
  std::erase_if(sums, [](const HistorySum& sum) { return sum.factor.is_zero(); });
}

/// The least n from which on the coefficients have values, and the last is not 0 if that can be told.
long regular_from(const ShiftCombination& terms) {
  long first = 0;
  for (const auto& entry : terms) first = std::max(first, first_defined(entry.second));
  const std::optional<SumPolynomial> inverse =
      terms.empty() ? std::nullopt : inverse_of_unit(terms.rbegin()->second);
  return inverse ? std::max(first, first_defined(*inverse)) : first;
}

void remove_one_sum(HistoryEquation& equation, ShiftCombination& tolls) {
  const auto chosen = std::ranges::find_if(
      equation.sums, [](const HistorySum& sum) { return inverse_of_unit(sum.factor).has_value(); });
  if (chosen == equation.sums.end()) throw InputError(irrational_coefficients);
  const SumPolynomial inverse = inverse_of_unit(chosen->factor).value();
  long first = std::max({equation.valid_from, first_defined(inverse), regular_from(equation.recent)});
  equation.recent = difference_of(equation.recent, inverse);
  tolls = difference_of(tolls, inverse);
  for (HistorySum& sum : equation.sums) {
    for (const auto& entry : sum.increment) first = std::max(first, first_defined(entry.second));
    first = std::max(first, first_defined(sum.factor));
    const SumPolynomial now = collected(sum.factor * inverse);
    const SumPolynomial before = shifted_by(now, -1);
    add_shifted(equation.recent, sum.increment, before);
    sum.factor = now - before;
  }
  equation.valid_from = first + 1;
}

}  // namespace

FiniteRecurrence without_history(HistoryEquation equation) {
  ShiftCombination tolls{{0, 1}};
  add_shifted(equation.recent, std::exchange(equation.recent, {}), 1);
  for (HistorySum& sum : equation.sums) sum.factor = collected(sum.factor);
  for (join_sums(equation.sums); !equation.sums.empty(); join_sums(equation.sums)) {
    limits::operator_order.check(static_cast<double>(equation.sums.size()));
    remove_one_sum(equation, tolls);
  }
  if (equation.recent.empty()) throw InputError("the terms of the sequence cancel in this recurrence");

  const auto& [top, leading] = *equation.recent.rbegin();
  limits::operator_order.check(static_cast<double>(top - equation.recent.begin()->first));
  const SumPolynomial inverse = inverse_of_unit(leading).value_or(1);
  FiniteRecurrence finite{Relation(static_cast<std::size_t>(top - equation.recent.begin()->first + 1))};
  for (const auto& [shift, coefficient] : equation.recent) {
    const SumPolynomial quotient = collected(coefficient * inverse);
    if (!quotient.is_scalar())
      throw InputError(irrational_coefficients,
                       has_free_symbols(constants_of(quotient)) ? Remedy::set_symbol : Remedy::none);
    finite.relation[static_cast<std::size_t>(top - shift)] = at_linear(quotient[{}], 1, -top);
  }
  add_shifted(finite.tolls, tolls, shifted_by(inverse, -top), -top);
  finite.valid_from =
      std::max(std::max(equation.valid_from, regular_from(equation.recent)) + top, regular_from(finite.tolls));
  return finite;
}

}  // namespace polyzeta::detail
