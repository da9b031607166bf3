#include "polyzeta/asymptotics/detail/shifted_expander.hpp"

#include <cmath>
#include <numbers>

#include "polyzeta/asymptotics/detail/singularity_method.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"

namespace polyzeta::detail {
namespace {

constexpr ScaleTerm logarithm_term{0, 1};

/// Refuses at once what would be refused after the work on the inner sums, and announces what will take long. The
/// constants of a run of r ones have a term for each partition of r, of which Hardy and Ramanujan give the number.
void check_runs_of_ones(const YWord& index, int order) {
  // For each partition and each order, measured on H({1}^50).
  constexpr double seconds_a_term = 5e-6;
  constexpr double bytes_a_term = 1000;
  int run = 0;
  int decay = 0;
  double longest = 1;
  for (const YLetter letter : index) {
    run = letter == 1 ? run + 1 : 0;
    limits::run_of_ones.check(run);
    decay += letter.weight() - 1;
    if (decay <= order) longest = std::max<double>(longest, run);
  }
  const double terms =
      (order + 1) * std::exp(std::numbers::pi * std::sqrt(2 * longest / 3)) / (4 * std::numbers::sqrt3 * longest);
  expect({"expanding", terms * seconds_a_term, terms * bytes_a_term});
}

}  // namespace

ConstantSeries ShiftedExpander::expand(const SumPolynomial& p) {
  const auto [groups, rest] =
      method_ == ExpansionMethod::euler_maclaurin ? group_by_heaviest_sum(p) : GroupedTerms{.rest = p};
  for (const auto& [monomial, coefficient] : rest) raise_orders(monomial, coefficient);
  for (const LinearGroup& group : groups) raise_orders(group.cofactor, group.function);

  SeriesSum<Constant> total;
  Task task("expanding", static_cast<double>(rest.size() + groups.size()));
  for (const auto& [monomial, coefficient] : rest) {
    const int order = order_ + coefficient.degree();
    if (order >= 0) total.add_product(expand(monomial, order), series_of(coefficient, order_), order_);
    task.advance();
  }
  for (const LinearGroup& group : groups) {
    const int order = order_ + group.function.degree();
    if (order >= 0) total.add_product(expand(group, order), series_of(group.function, order_), order_);
    task.advance();
  }
  return total.build();
}

/// A growing coefficient needs more terms of the sums that it multiplies.
void ShiftedExpander::raise_orders(const SumMonomial& monomial, const RationalFunction& coefficient) {
  for (const auto& factor : monomial.sums.factors()) {
    int& needed = orders_[factor.symbol];
    needed = std::max(needed, order_ + coefficient.degree());
    limits::order.check(needed - 1);
  }
}

/// The group's sums are added as words, so that the tables are consulted once for each term of the series.
ConstantSeries ShiftedExpander::expand(const LinearGroup& group, int order) {
  limits::order.check(order - 1);
  for (const auto& term : group.indices) check_runs_of_ones(term.key, order);
  EulerMaclaurin& method = methods_.try_emplace({group.nesting, order}, group.nesting, order).first->second;
  const ConstantSeries sums = method.expand_formally(group.indices).map_coefficients([&](const YPolynomial& words) {
    return constants_.combination(words, group.nesting);
  });
  return product(expand(group.cofactor, order), with_argument(sums, group.limit, order), order);
}

ConstantSeries ShiftedExpander::expand(const SumMonomial& monomial, int order) {
  const ConstantSeries log = ConstantSeries(logarithm_term) - euler_gamma();
  ConstantSeries result = power(log, monomial.log_power, order) *
                          ConstantSeries({.alternates = monomial.alternates},
                                         reduce_each_symbol(Constant(monomial.constant), reducer_));
  for (const auto& [sum, exponent] : monomial.sums.factors()) {
    limits::run_of_ones.check(static_cast<double>(sum.index.leading(1)) * exponent);
    result = product(result, power(expand(sum), exponent, order), order);
  }
  return result;
}

const ConstantSeries& ShiftedExpander::expand(const HarmonicSum& sum) {
  if (const auto found = sums_.find(sum); found != sums_.end()) return found->second;
  const int order = orders_.at(sum);
  check_runs_of_ones(sum.index, order);
  return sums_[sum] = with_argument(expand(sum.index, sum.nesting, order), sum.limit, order);
}

ConstantSeries ShiftedExpander::expand(const YWord& index, Nesting nesting, int order) {
  if (method_ == ExpansionMethod::singularity) return expand_by_transfer(index, nesting, order, reducer_);
  if (method_ != ExpansionMethod::euler_maclaurin) {
    return tail_methods_.try_emplace({nesting, order}, method_, nesting, order, reducer_)
        .first->second.expand(index);
  }
  const auto constant = [&](const YWord& suffix) { return constants_(suffix, nesting); };
  return methods_.try_emplace({nesting, order}, nesting, order).first->second.expand<Constant>(index, constant);
}

bool is_finite_sum_of_terms(const SumPolynomial& p, Scale scale, int order) {
  return std::all_of(p.begin(), p.end(), [&](const SumPolynomial::Term& term) {
    const auto& denominator = term.coefficient.denominator();
    const GrowthFactor::Parts& growth = term.key.other_growth.parts();
    return term.key.sums.is_one() && growth.binomial == 0 &&
           (scale != Scale::harmonic || term.key.log_power == 0) &&
           std::all_of(denominator.begin(), denominator.end() - 1, std::mem_fn(&Rational::is_zero)) &&
           std::ssize(denominator) - 1 - floor_of(growth.power) <= order;
  });
}

/// The tail of a sum starts at most at the order of its first index, and every second Bernoulli number is 0.
int longest_gap(const SumPolynomial& p) {
  int gap = 0;
  for (const auto& [monomial, coefficient] : p) {
    int own = static_cast<int>(coefficient.denominator().size());
    for (const auto& [sum, exponent] : monomial.sums.factors()) own = std::max(own, sum.index.front().weight());
    gap = std::max(gap, own + std::max(0, -coefficient.degree()));
  }
  return gap + 2;
}

}  // namespace polyzeta::detail
