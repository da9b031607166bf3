#pragma once

#include "polyzeta/constants/detail/regularised_values.hpp"
#include "polyzeta/reduction/table_store.hpp"

namespace polyzeta::detail {

/// The sum of the polyzetas of these convergent indices with their coefficients, if the tables have them all.
std::optional<Constant> reduced_combination(const TableStore& tables, const YPolynomial& indices);

/// What the coaction has taken for the indices of one request, which share one budget.
struct CoactionEffort {
  double seconds = 0;
  /// The values over the budget that were given a brief try in vain.
  int failed_tries = 0;
};

/// `Reducer::regularised` for many indices that share their parts. It remembers, so one object serves one thread.
class RegularisedConstants {
 public:
  explicit RegularisedConstants(const TableStore& tables);
  RegularisedConstants(const RegularisedConstants&) = delete;
  RegularisedConstants& operator=(const RegularisedConstants&) = delete;
  ~RegularisedConstants() = default;

  Constant operator()(const YWord& index, Nesting nesting);
  /// The same for a combination of indices. As far as their tables are at hand, it is rewritten as one combination
  /// of convergent strict sums, so that each row is read once and only one polynomial is built.
  Constant combination(const YPolynomial& indices, Nesting nesting);
  /// The polyzeta of a convergent index in the basis, unless it is beyond the tables and the budget.
  const std::optional<Constant>& look_up(const YWord& index);

 private:
  const TableStore& tables_;
  std::map<YWord, std::optional<Constant>> rows_;
  CoactionEffort effort_;
  /// The first keeps a polyzeta beyond the tables as a symbol, and the second gives up at it.
  RegularisedValues<Constant> lenient_;
  RegularisedValues<Constant> complete_;
};

}  // namespace polyzeta::detail
