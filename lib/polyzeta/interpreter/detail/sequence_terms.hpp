#pragma once

#include <functional>

#include "polyzeta/interpreter/detail/sequence_definition.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"

namespace polyzeta::detail {

/// The first terms of a sequence, each from its equation as it is written. That need not be linear in the earlier
/// terms. A value that is missing is carried along as a free symbol, so it is an error only if a term needs it.
class FirstTerms {
 public:
  /// Gives a term by a shorter way, if there is one, from the terms before it.
  using Shortcut = std::function<std::optional<Constant>(long n)>;

  /// The reading must take every sum term by term.
  FirstTerms(const SequenceDefinition& definition, const Reading& reading);

  /// Throws `InputError` if the term needs a missing value, and `LimitError` beyond `limits::summed_terms`.
  Constant at(long n, const Shortcut& shortcut);
  /// While a term is being found: an earlier one, or the symbol for that term itself. They may have such symbols.
  Constant so_far(long n);
  bool is_busy() const { return is_busy_; }
  /// The index of the first term that has not been found yet.
  long end() const { return first_index_ + std::ssize(terms_); }

  /// The next term from the equation.
  Constant by_equation();

 private:
  Constant missing(long n);
  /// The same, where no value is given.
  Constant solved_term();
  /// A value is given at an index whose equation has a missing one, and so determines that.
  void fit_missing_value(const Constant& difference);
  void unroll_through(long n, const Shortcut& shortcut);
  void check_size(const Constant& term, long steps_to_go) const;
  /// The least index of a missing value in a constant.
  std::optional<long> missing_in(const Constant& constant) const;
  [[noreturn]] void refuse_for(long index) const;
  Constant value_of(const Node& tree) const;

  const SequenceDefinition& definition_;
  const Reading& reading_;
  Node difference_;
  long first_index_ = 0;
  std::vector<Constant> terms_;
  std::map<ConstantSymbol, long> missing_;
  /// Why the equation has no value at some indices.
  std::map<long, SourceError> faults_;
  bool is_busy_ = false;
  bool has_looked_before_start_ = false;
};

}  // namespace polyzeta::detail
