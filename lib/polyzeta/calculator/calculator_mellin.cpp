// The part of Calculator for Mellin transforms, and for their poles.

#include "polyzeta/calculator/detail/run.hpp"

namespace polyzeta {
namespace {

/// The greatest positive N of the chosen parity at which a sequence is not the continuation of its formula.
std::optional<long> last_exception(const Piecewise& sequence, std::optional<Parity> from, const Reducer& reducer) {
  const auto& [formula, valid_from] = sequence.eventual();
  for (long n = valid_from - 1; n > 0; --n) {
    const Parity parity = n % 2 == 0 ? Parity::even : Parity::odd;
    const std::optional<Constant> term = sequence[n];
    if (!term || from.value_or(parity) != parity) continue;
    // The series is for the poles of the formula that cancel.
    if (!is_plain(formula) || laurent_series(formula, n, 0, parity, reducer).terms != reducer.reduce(*term))
      return n;
  }
  return std::nullopt;
}

}  // namespace

Result Calculator::mellin(const Input& input, std::optional<Parity> from, SumBasis sums) const {
  Run run(*this);
  const Distribution f = run.interpreter.distribution(run.read_function(input));
  ClosedForm transform = mellin_transform(f, reducer_);
  run.note_plus_distribution(f);
  transform.value = run.normal_form(transform.value, sums, from);
  return run.result(transform);
}

Result Calculator::inverse_mellin(const Input& input, std::optional<Parity> from) const {
  Run run(*this);
  const Expression expression = run.read(input);
  if (expression.mentions_z()) throw InputError("this must be a formula in N; `mellin` takes a function of x");
  if (expression.symbols().contains("x"))
    throw InputError("x cannot be a free symbol here, since it is the variable of the result", Remedy::set_symbol);
  const Piecewise sequence = run.interpreter.sequence(expression);
  const Distribution f = inverse_mellin_transform(sequence.eventual().value, from, reducer_);
  if (const std::optional<long> n = last_exception(sequence, from, reducer_))
    run.add(
        {Note::Level::warning, "the transform of this is the given formula only for N > " + std::to_string(*n)});
  return run.result(f);
}

Result Calculator::expand_at(const Input& input, const Place& place, int order, std::optional<Parity> from,
                             std::optional<int> digits) const {
  Run run(*this);
  const Expression expression = run.read_function(input);
  if (expression.mentions_z())
    return run.result_of_series(run.interpreter.local_expansion(expression, place, order), digits);
  if (!place) return expand(expression, {order}, digits);
  if (!place->is_rational() || !place->rational_part().is_integer())
    throw InputError("a formula in N is expanded at an integer, or for large N");
  return run.result_of_series(
      run.interpreter.laurent_series(expression, place->rational_part().to_long(), order, from), digits);
}

}  // namespace polyzeta
