#include "polyzeta/polylog/calculus.hpp"

#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/core/detail/series_arithmetic.hpp"
#include "polyzeta/polylog/detail/composition.hpp"
#include "polyzeta/polylog/detail/local_series.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"

namespace polyzeta {
namespace {

/// How many orders in a row can vanish in f, short of a deep cancellation between its terms.
int longest_gap(const PolylogFunction& f) {
  int gap = 0;
  for (const auto& [monomial, coefficient] : f) {
    const auto degrees = static_cast<int>(coefficient.numerator().size() + coefficient.denominator().size());
    gap = std::max(gap, degrees + monomial.index.weight() + monomial.log_power);
  }
  return gap;
}

}  // namespace

PolylogFunction derivative(const PolylogFunction& f) {
  PolylogFunction::Builder sum;
  for (const auto& [monomial, coefficient] : f) {
    const auto& [index, log_power, constant] = monomial;
    sum.add(monomial, coefficient.derivative());
    if (log_power > 0)
      sum.add({index, log_power - 1, constant}, coefficient * log_power / RationalFunction::variable());
    if (index.empty()) continue;
    const detail::PoleWord word = detail::to_pole_word(index);
    const PolylogFunction rest({detail::to_index(word.suffix_from(1)), log_power, constant},
                               word.front().is_zero() ? coefficient : -coefficient);
    sum.add(rest * detail::function_of(detail::PolePower{word.front(), -1}.quotient()));
  }
  return sum.build();
}

PolylogFunction primitive(const PolylogFunction& f) {
  return detail::function_of(detail::primitive(detail::in_partial_fractions(f)));
}

PolylogFunction compose(const PolylogFunction& f, const PolylogFunction& inner, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  const std::optional<detail::SurdQuotient> argument = detail::as_quotient(inner);
  if (!argument) throw InputError("the inner function must be rational, with surds for coefficients");
  return detail::with_relations(detail::RationalArgument(*argument).composed(f, reducer), reducer);
}

LocalExpansion local_expansion(const PolylogFunction& f, const Place& place, int order, const Reducer& reducer) {
  limits::order.check(std::abs(static_cast<double>(order)));
  const detail::Entry entry(reducer.tables().execution());
  const auto through = [&](int last) {
    return detail::with_relations(detail::local_series(f, place, last, reducer), reducer);
  };
  const LogSeries<Constant> series = through(order + 1);
  std::optional<ScaleTerm> remainder = detail::first_omitted(series, order);
  if (!remainder) remainder = detail::search_first_omitted(through, order, longest_gap(f) + std::max(0, -order));
  return {place, detail::truncated(series, order), remainder.value_or(ScaleTerm{order + 1, 0})};
}

}  // namespace polyzeta
