#include "polyzeta/interpreter/detail/sequence_terms.hpp"

#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/interpreter/detail/flag_setting.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta::detail {

FirstTerms::FirstTerms(const SequenceDefinition& definition, const Reading& reading)
    : definition_(definition), reading_(reading), difference_(definition.difference()) {
  if (!definition.values.empty()) first_index_ = std::min(0L, definition.values.begin()->first);
}

Constant FirstTerms::missing(long n) {
  Constant symbol = free_symbol(definition_.name + "[at" + std::to_string(n) + "]");
  missing_.emplace(symbols_of(symbol).front(), n);
  return symbol;
}

std::optional<long> FirstTerms::missing_in(const Constant& constant) const {
  std::optional<long> least;
  for (const ConstantSymbol& symbol :
       has_free_symbols(constant) ? symbols_of(constant) : std::vector<ConstantSymbol>()) {
    if (const auto found = missing_.find(symbol); found != missing_.end())
      least = std::min(least.value_or(found->second), found->second);
  }
  return least;
}

void FirstTerms::refuse_for(long index) const {
  const auto fault = faults_.find(index);
  if (fault != faults_.end() && fault->second.remedy() != Remedy::none) throw SourceError(fault->second);
  const std::string term = definition_.name + "(" + std::to_string(index) + ")";
  difference_.fail("the initial value " + term + " is missing" +
                       (fault == faults_.end()
                            ? ""
                            : ", and the recurrence has none there (" + std::string(fault->second.what()) + ")") +
                       "; add one, as in " + term + " = 0",
                   Remedy::give_initial_value);
}

Constant FirstTerms::value_of(const Node& tree) const {
  Reading own = reading_;
  return simplified(with_exact_sums(as_constant(SumDomain(own).polynomial_of(tree))));
}

Constant FirstTerms::so_far(long n) {
  if (n > end()) throw InputError("this term depends on a later one");
  has_looked_before_start_ |= n < first_index_;
  return n < first_index_ || n == end() ? missing(n) : terms_[static_cast<std::size_t>(n - first_index_)];
}

/// With a symbol x for the new term, the equation reads a x + b = 0.
Constant FirstTerms::by_equation() {
  const long index = end();
  const Constant unknown = missing(index);
  const auto& values = definition_.values;
  if (const auto given = values.find(index); given != values.end())
    return given->second ? value_of(*given->second) : unknown;
  const long n = index - definition_.top;
  if (n < definition_.holds_from) return unknown;
  Constant residual;
  has_looked_before_start_ = false;
  try {
    residual = value_of(substituted(difference_, "N", ComplexRational{n}));
  } catch (const SourceError& fault) {
    faults_.emplace(index, fault);
    return unknown;
  }
  // Where the sequence has not started, a term before it counts as missing even if its coefficient is 0.
  if (has_looked_before_start_ && (values.empty() || index < values.begin()->first)) return unknown;
  const ConstantSymbol x = symbols_of(unknown).front();
  const auto has_x = [&](const ConstantMonomial& key) {
    return std::ranges::count(key.factors(), x, &ConstantMonomial::Factor::symbol) > 0;
  };
  const Constant slope = residual.filter(has_x) * unknown.front().key.inverse();
  if (slope.is_zero()) return unknown;
  if (const std::optional<long> needed = missing_in(slope)) {
    if (*needed == index)
      difference_.fail("this recurrence is not linear in its last term, so it does not determine that");
    if (*needed < first_index_) return unknown;
    refuse_for(*needed);
  }
  Constant term = simplified(-residual.filter(std::not_fn(has_x)) * constant_power(slope, -1));
  return missing_in(term).value_or(first_index_) < first_index_ ? unknown : term;
}

Constant FirstTerms::at(long n, const Shortcut& shortcut) {
  if (n < first_index_) throw InputError(definition_.name + " has no term at the index " + std::to_string(n));
  limits::summed_terms.check(static_cast<double>(n));
  if (n >= end()) {
    const FlagSetting busy(is_busy_);
    for (Task task("unrolling the recurrence", static_cast<double>(n + 1 - end())); n >= end(); task.advance()) {
      std::optional<Constant> term = shortcut(end());
      if (!term) term = by_equation();
      for (const auto& [monomial, coefficient] : *term) {
        limits::number_bits.check(static_cast<double>(coefficient.bit_size()));
        // The powers of a missing value would soon fill the memory.
        long degree = 0;
        for (const auto& [symbol, exponent] : monomial.factors())
          degree += missing_.contains(symbol) ? std::abs(exponent) : 0;
        if (degree > 1) refuse_for(missing_in(*term).value());
      }
      terms_.push_back(std::move(*term));
    }
  }
  const Constant& term = terms_[static_cast<std::size_t>(n - first_index_)];
  if (const std::optional<long> needed = missing_in(term)) refuse_for(*needed);
  return term;
}

}  // namespace polyzeta::detail
