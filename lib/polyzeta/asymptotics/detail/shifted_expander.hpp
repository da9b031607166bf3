#pragma once

#include "polyzeta/asymptotics/detail/argument_change.hpp"
#include "polyzeta/asymptotics/detail/euler_maclaurin.hpp"
#include "polyzeta/asymptotics/detail/linear_groups.hpp"
#include "polyzeta/asymptotics/detail/tail_method.hpp"
#include "polyzeta/reduction/detail/regularised_constants.hpp"

namespace polyzeta::detail {

/// Expands plain polynomials in L = log N + gamma, the scale in which gamma never appears in the expansion of a
/// sum.
class ShiftedExpander {
 public:
  ShiftedExpander(int order, ExpansionMethod method, const Reducer& reducer)
      : order_(order), method_(method), reducer_(reducer), constants_(reducer.tables()) {}

  /// Each symbol is reduced, but the relations between them are not yet applied. It is called once.
  ConstantSeries expand(const SumPolynomial& p);

 private:
  void raise_orders(const SumMonomial& monomial, const RationalFunction& coefficient);
  ConstantSeries expand(const LinearGroup& group, int order);
  ConstantSeries expand(const SumMonomial& monomial, int order);
  const ConstantSeries& expand(const HarmonicSum& sum);
  ConstantSeries expand(const YWord& index, Nesting nesting, int order);

  int order_;
  ExpansionMethod method_;
  const Reducer& reducer_;
  RegularisedConstants constants_;
  std::map<HarmonicSum, int> orders_;
  std::map<HarmonicSum, ConstantSeries> sums_;
  std::map<std::pair<Nesting, int>, EulerMaclaurin> methods_;
  std::map<std::pair<Nesting, int>, TailMethod> tail_methods_;
};

/// How many orders in a row can vanish in p if its terms do not cancel.
int longest_gap(const SumPolynomial& p);

/// Whether the terms through `order` are all there is of p.
bool is_finite_sum_of_terms(const SumPolynomial& p, Scale scale, int order);

}  // namespace polyzeta::detail
