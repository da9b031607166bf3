#pragma once

#include <functional>

#include "polyzeta/reduction/reducer.hpp"

/// The two steps of `Reducer::reduce`. The first works on each symbol alone, and suits the parts of a computation.
/// The second looks at all symbols together, since beyond the roots of unity the generators depend on them.
namespace polyzeta::detail {

/// A product of reduced constants, with its surds multiplied out and zeta(2) in place of pi^2.
Constant tidied(const Constant& constant);

/// Polyzetas in the basis, and every other value as far as Moebius maps and the tables take it.
Constant reduce_each_symbol(const Constant& constant, const Reducer& reducer);

/// The map that applies the relations between the logarithms and polylogarithms that are left in `all`. It is empty
/// if there are none.
std::function<Constant(const Constant&)> relations_in(const Constant& all, const Reducer& reducer);

/// The symbols of a reduced constant that a larger table would reduce.
std::vector<ConstantSymbol> beyond_the_tables(const Constant& reduced, const Reducer& reducer);

/// These are for a sum, a function or a series, whose coefficients thus get one set of generators.
template <class Function>
Function reduce_each_symbol(const Function& f, const Reducer& reducer) {
  return map_constants(f, [&](const Constant& constant) { return reduce_each_symbol(constant, reducer); });
}

template <class Function>
Function with_relations(Function f, const Reducer& reducer) {
  const std::function<Constant(const Constant&)> relations = relations_in(constants_of(f), reducer);
  return relations ? map_constants(f, relations) : std::move(f);
}

template <class Key>
LinearCombination<Key, Constant> with_relations(LinearCombination<Key, Constant> series, const Reducer& reducer) {
  const std::function<Constant(const Constant&)> relations = relations_in(constants_of(series), reducer);
  return relations ? series.map_coefficients(relations) : std::move(series);
}

template <class Function>
Function reduce_together(const Function& f, const Reducer& reducer) {
  return with_relations(reduce_each_symbol(f, reducer), reducer);
}

}  // namespace polyzeta::detail
