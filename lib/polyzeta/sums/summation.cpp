// Each term of a summand is moved to its natural shift. One with a pole is then the difference of a single sum. One
// with a power of N is summed by parts, which leaves terms of lower depth.

#include "polyzeta/sums/summation.hpp"

#include "polyzeta/constants/detail/surd_factors.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/detail/shifted_sum.hpp"
#include "polyzeta/sums/detail/telescoping.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta {
namespace {

using detail::ShiftedTerm;
using detail::ShiftedTerms;

/// Sums terms at their natural shifts.
class Antidifference {
 public:
  void add(const ShiftedTerm& term, const Rational& coefficient, ShiftedTerms::Builder& lower) {
    if (!term.fraction.has_pole() || term.growth.binomial() != 0) return add_by_parts(term, coefficient, lower);
    add_as_letter(term, coefficient);
  }
  ShiftedTerms build() { return sum_.build(); }

 private:
  void add_as_letter(const ShiftedTerm& term, const Surd& coefficient) {
    auto [index, factor] = detail::index_with_pole(term);
    detail::add_multiple(sum_,
                         {.index = std::move(index), .radicand = term.radicand, .shift = term.fraction.offset},
                         coefficient * factor);
  }

  /// If P(N) is the sum of the factor in front of H(w; N - 1), the difference of P(N) H(w; N) is the term plus P(N)
  /// times that of H(w; N). For the factor in front of H(w; N), it has P(N - 1) there.
  void add_by_parts(const ShiftedTerm& term, const Rational& coefficient, ShiftedTerms::Builder& lower) {
    detail::require_summable(term.growth);
    const auto [entry, is_new] = known_.try_emplace({term.growth, term.fraction});
    if (is_new) entry->second = detail::telescoped(term.growth, term.fraction);
    ShiftedTerm part = term;
    for (const auto& [fraction, factor] : entry->second.rest) {
      part.fraction = fraction;
      add_as_letter(part, factor * coefficient);
    }
    part.shift = 0;
    for (const auto& [fraction, factor] : entry->second.summed) {
      part.fraction = fraction;
      detail::add_multiple(sum_, part, factor * coefficient);
      if (!term.index.empty()) detail::add_difference(lower, part, Nesting::strict, factor * -coefficient);
    }
    if (!term.index.empty() && term.shift == 0) detail::add_difference(lower, term, Nesting::strict, coefficient);
  }

  ShiftedTerms::Builder sum_;
  std::map<std::pair<GrowthFactor, detail::PartialFraction>, detail::Telescoped> known_;
};

/// `as_function` turns the terms for one product of constants into a polynomial.
SumPolynomial antidifference_as(const SumPolynomial& f,
                                SumPolynomial (*as_function)(const ShiftedTerms&, Nesting)) {
  SumPolynomial::Builder total;
  for (const auto& [constant, terms] : detail::linear_terms(f)) {
    Antidifference sum;
    detail::move_shifts(terms, Nesting::strict, detail::natural_shift, std::bind_front(&Antidifference::add, &sum));
    SumPolynomial part = as_function(sum.build(), Nesting::strict);
    total.add(constant.is_one() ? std::move(part) : part * SumMonomial{.constant = constant});
  }
  return detail::with_surds_multiplied(total.build());
}

/// An antidifference of f whose constant is fixed by the value at the last N before both are regular.
struct AnchoredSum {
  ClosedForm form;
  /// The sums from `first` to first - 1, first, ..., up to that N.
  std::vector<Constant> early_sums{Constant()};

  AnchoredSum(const SumPolynomial& sum, const ClosedForm& f, long first,
              const std::function<Constant(long)>& early_term) {
    const long regular = std::max({f.valid_from, first_defined(f.value), first_defined(sum) + 1});
    limits::shift.check(static_cast<double>(regular) - static_cast<double>(first));
    const long anchor = std::max(regular, first) - 1;
    for (long k = first; k <= anchor; ++k)
      early_sums.push_back(early_sums.back() + (k < f.valid_from ? early_term(k) : value_at(f.value, k)));
    form = {sum + as_function(early_sums.back() - symbolic_value_at(sum, anchor)), anchor};
  }
};

}  // namespace

SumPolynomial antidifference(const SumPolynomial& f) { return antidifference_as(f, detail::without_shifts); }

ClosedForm partial_sum(const ClosedForm& f, long first, const std::function<Constant(long)>& early_term) {
  auto [form, values] = AnchoredSum(antidifference(f.value), f, first, early_term);
  // Below the anchor, the formula holds as far as the terms bear it out.
  values.pop_back();
  const long defined = values.empty() ? 0 : first_defined(form.value);
  for (; !values.empty() && form.valid_from > defined; values.pop_back(), --form.valid_from) {
    if (value_at(form.value, form.valid_from - 1) != with_exact_sums(values.back())) break;
  }
  return std::move(form);
}

ClosedForm partial_sum(const SumPolynomial& f, long first) {
  return partial_sum({f, 0}, first, [&](long k) { return value_at(f, k); });
}

ClosedForm detail::shifted_partial_sum(const ClosedForm& f, long first,
                                       const std::function<Constant(long)>& early_term) {
  // Far out, the sums at the anchor would stay as symbols, and hide that they cancel.
  if (first > limits::shift.maximum + 1) return partial_sum(f, first, early_term);
  return AnchoredSum(antidifference_as(f.value, as_polynomial), f, first, early_term).form;
}

}  // namespace polyzeta
