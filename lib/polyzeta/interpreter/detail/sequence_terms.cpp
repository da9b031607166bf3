#include "polyzeta/interpreter/detail/sequence_terms.hpp"

#include <cmath>

#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/interpreter/detail/flag_setting.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta::detail {
namespace {

/// A constant as slope * x + rest, for a symbol x. The slope has x too unless the constant is linear in it.
struct LinearInSymbol {
  Constant slope;
  Constant rest;

  LinearInSymbol(const Constant& whole, const Constant& x) {
    const ConstantSymbol symbol = symbols_of(x).front();
    rest = whole.filter([&](const ConstantMonomial& key) {
      return std::ranges::count(key.factors(), symbol, &ConstantMonomial::Factor::symbol) == 0;
    });
    slope = (whole - rest) * x.front().key.inverse();
  }
  Constant root() const { return simplified(-rest * constant_power(slope, -1)); }
};

double bits_of(const Constant& constant) {
  double bits = 1;
  for (const auto& term : constant) bits += static_cast<double>(term.coefficient.bit_size());
  return bits;
}

}  // namespace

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
                       "; add it",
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

Constant FirstTerms::solved_term() {
  const long index = end();
  Constant unknown = missing(index);
  const auto& values = definition_.values;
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
  const LinearInSymbol line(residual, unknown);
  if (line.slope.is_zero()) return unknown;
  if (const std::optional<long> needed = missing_in(line.slope)) {
    if (*needed == index)
      difference_.fail("this recurrence is not linear in its last term, so it does not determine that");
    if (*needed < first_index_) return unknown;
    refuse_for(*needed);
  }
  Constant term = line.root();
  return missing_in(term).value_or(first_index_) < first_index_ ? unknown : term;
}

void FirstTerms::fit_missing_value(const Constant& difference) {
  const std::optional<long> index = missing_in(difference);
  // The symbol of the term itself stands for an equation that says nothing.
  if (!index || *index == end() || definition_.values.contains(*index)) return;
  const Constant unknown = missing(*index);
  const LinearInSymbol line(difference, unknown);
  if (missing_in(line.slope)) return;
  const Constant root = line.root();
  for (Constant& term : terms_) {
    term = substitute(term, [&](const ConstantSymbol& symbol) {
      const Constant own = ConstantMonomial(symbol);
      return own == unknown ? root : own;
    });
  }
}

Constant FirstTerms::by_equation() {
  const auto given = definition_.values.find(end());
  if (given == definition_.values.end()) return solved_term();
  if (!given->second) return missing(end());
  Constant value = value_of(*given->second);
  try {
    if (std::ranges::any_of(terms_, [&](const Constant& term) { return missing_in(term).has_value(); }))
      fit_missing_value(solved_term() - value);
  } catch (const SourceError&) {  // NOLINT(bugprone-empty-catch): the given value needs no equation
  }
  return value;
}

void FirstTerms::check_size(const Constant& term, long steps_to_go) const {
  // From this size on, the lengths of the terms of a recurrence that is not linear grow at a steady rate.
  constexpr double steady_bits = 1e5;
  // A square doubles the length in each step, and a linear recurrence hardly adds to it.
  constexpr double least_nonlinear_growth = 1.4;
  // After so many such steps any term is beyond the limit.
  constexpr long steps_to_foresee = 100;
  const double bits = bits_of(term);
  const double growth =
      terms_.size() > 1 && bits_of(terms_.rbegin()[1]) > steady_bits ? bits / bits_of(terms_.back()) : 1;
  limits::number_bits.check(
      growth > least_nonlinear_growth ? bits * std::pow(growth, std::min(steps_to_go, steps_to_foresee)) : bits);
  // The powers of a missing value would soon fill the memory.
  for (const auto& part : term) {
    long degree = 0;
    for (const auto& [symbol, exponent] : part.key.factors())
      degree += missing_.contains(symbol) ? std::abs(exponent) : 0;
    if (degree > 1) refuse_for(missing_in(term).value());
  }
}

void FirstTerms::unroll_through(long n, const Shortcut& shortcut) {
  if (n < end()) return;
  const FlagSetting busy(is_busy_);
  for (Task task("unrolling the recurrence", static_cast<double>(n + 1 - end())); n >= end(); task.advance()) {
    std::optional<Constant> term = shortcut(end());
    if (!term) term = by_equation();
    check_size(*term, n - end());
    terms_.push_back(std::move(*term));
  }
}

Constant FirstTerms::at(long n, const Shortcut& shortcut) {
  if (n < first_index_) throw InputError(definition_.name + " has no term at the index " + std::to_string(n));
  limits::summed_terms.check(static_cast<double>(n));
  unroll_through(n, shortcut);
  const auto place = static_cast<std::size_t>(n - first_index_);
  if (missing_in(terms_[place]) && !definition_.values.empty())
    unroll_through(definition_.values.rbegin()->first, shortcut);
  if (const std::optional<long> needed = missing_in(terms_[place])) refuse_for(*needed);
  return terms_[place];
}

}  // namespace polyzeta::detail
