#include "polyzeta/quadtrees/quantity.hpp"

#include "polyzeta/numeric/detail/constant_balls.hpp"
#include "polyzeta/numeric/evaluate.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta {

Quantity::Quantity(const Constant& value)
    : Quantity([value] { return Reducer(TableStore().proved_only()).reduce(with_exact_sums(value)); },
               [value](detail::ConstantBalls& balls) { return balls(value); }) {}

Constant Quantity::exact() const {
  if (!exact_) throw InputError("no exact form of this number is known; ask for digits");
  return exact_();
}

NumericValue Quantity::decimal(int digits) const {
  NumericValue value = detail::refine(enclose_, digits, 448);
  if (value.real.is_rounded || !exact_) return value;
  // Only exact arithmetic can show a zero or a tie.
  try {
    return evaluate(exact_(), digits);
  } catch (const LimitError&) {
    return value;
  }
}

}  // namespace polyzeta
