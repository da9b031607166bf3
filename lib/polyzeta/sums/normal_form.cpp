#include "polyzeta/sums/normal_form.hpp"

#include <cmath>

#include "polyzeta/algebra/radford.hpp"
#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta {
namespace {

/// The sum in terms of the sums of its suffixes without an offset.
SumPolynomial without_offset(const HarmonicSum& sum) {
  limits::shift.check(std::abs(static_cast<double>(sum.limit.offset)));
  const SumPolynomial unit_multiple =
      detail::without_shifts(detail::ShiftedTerm{.index = sum.index, .shift = sum.limit.offset}, sum.nesting);
  return sum.limit.multiple == 1 ? unit_multiple : with_argument(unit_multiple, {sum.limit.multiple});
}

SumPolynomial without_offsets(const SumMonomial& monomial) {
  SumPolynomial product = SumMonomial{{}, monomial.log_power, monomial.alternates, monomial.constant};
  for (const auto& [sum, exponent] : monomial.sums.factors()) {
    product *= sum.limit.offset == 0 ? SumMonomial{Monomial(sum, exponent)} : pow(without_offset(sum), exponent);
  }
  return product;
}

SumPolynomial sums_of(const YPolynomial& words, SumBasis basis, Nesting nesting, UpperLimit limit) {
  SumPolynomial::Builder sums;
  if (basis != SumBasis::lyndon) {
    for (const auto& [index, coefficient] : words) sums.add(harmonic_sum(index, nesting, limit), coefficient);
    return sums.build();
  }
  for (const auto& [monomial, coefficient] : radford_decomposition(words, product_of(nesting)).terms) {
    SumMonomial product;
    for (const auto& [index, exponent] : monomial.factors())
      product.sums = product.sums * Monomial(HarmonicSum{index, nesting, limit}, exponent);
    sums.add(product, coefficient);
  }
  return sums.build();
}

SumPolynomial multiplied_out(const SumMonomial& monomial, SumBasis basis) {
  const Nesting nesting = basis == SumBasis::non_strict ? Nesting::non_strict : Nesting::strict;
  SumPolynomial result = SumMonomial{{}, monomial.log_power, monomial.alternates, monomial.constant};
  for (const auto& [limit, words] : detail::words_by_limit(monomial.sums, nesting))
    result *= sums_of(words, basis, nesting, limit);
  return result;
}

}  // namespace

SumPolynomial in_basis(const SumPolynomial& p, SumBasis basis) {
  const SumPolynomial unshifted = p.map_linearly(without_offsets);
  detail::Task task("multiplying out", static_cast<double>(unshifted.size()));
  return unshifted.map_linearly([&](const SumMonomial& monomial) {
    SumPolynomial product = multiplied_out(monomial, basis);
    task.advance();
    return product;
  });
}

SumPolynomial normal_form(const SumPolynomial& p, SumBasis basis, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  const auto each = [&](const Constant& constant) {
    return detail::reduce_each_symbol(with_exact_sums(constant), reducer);
  };
  return detail::with_relations(map_constants(in_basis(p, basis), each), reducer);
}

}  // namespace polyzeta
