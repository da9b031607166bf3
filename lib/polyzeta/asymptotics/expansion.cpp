#include "polyzeta/asymptotics/expansion.hpp"

#include <algorithm>
#include <cmath>
#include <numbers>

#include "polyzeta/asymptotics/detail/euler_maclaurin.hpp"
#include "polyzeta/asymptotics/detail/linear_groups.hpp"
#include "polyzeta/asymptotics/detail/scales.hpp"
#include "polyzeta/asymptotics/detail/singularity_method.hpp"
#include "polyzeta/asymptotics/detail/tail_method.hpp"
#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/polylog/coefficients.hpp"
#include "polyzeta/reduction/detail/regularised_constants.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/sums/normal_form.hpp"

namespace polyzeta {
namespace {

using detail::ConstantSeries;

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
  detail::expect({"expanding", terms * seconds_a_term, terms * bytes_a_term});
}

/// Expands polynomials in L = log N + gamma, the scale in which gamma never appears in the expansion of a sum.
class ShiftedExpander {
 public:
  ShiftedExpander(int order, ExpansionMethod method, const Reducer& reducer)
      : order_(order), method_(method), reducer_(reducer), constants_(reducer.tables()) {}

  ConstantSeries expand(const SumPolynomial& p) {
    const auto [groups, rest] = method_ == ExpansionMethod::euler_maclaurin ? detail::group_by_heaviest_sum(p)
                                                                            : detail::GroupedTerms{.rest = p};
    for (const auto& [monomial, coefficient] : rest) raise_orders(monomial, coefficient);
    for (const detail::LinearGroup& group : groups) raise_orders(group.cofactor, group.function);

    detail::SeriesSum<Constant> total;
    detail::Task task("expanding", static_cast<double>(rest.size() + groups.size()));
    for (const auto& [monomial, coefficient] : rest) {
      const int order = order_ + coefficient.degree();
      if (order >= 0) total.add_product(expand(monomial, order), detail::series_of(coefficient, order_), order_);
      task.advance();
    }
    for (const detail::LinearGroup& group : groups) {
      const int order = order_ + group.function.degree();
      if (order >= 0) total.add_product(expand(group, order), detail::series_of(group.function, order_), order_);
      task.advance();
    }
    return detail::with_relations(total.build(), reducer_);
  }

 private:
  /// A growing coefficient needs more terms of the sums that it multiplies.
  void raise_orders(const SumMonomial& monomial, const RationalFunction& coefficient) {
    for (const auto& factor : monomial.sums.factors()) {
      int& needed = orders_[factor.symbol];
      needed = std::max(needed, order_ + coefficient.degree());
      limits::order.check(needed - 1);
    }
  }

  /// The group's sums are added as words, so that the tables are consulted once for each term of the series.
  ConstantSeries expand(const detail::LinearGroup& group, int order) {
    limits::order.check(order - 1);
    for (const auto& term : group.indices) check_runs_of_ones(term.key, order);
    detail::EulerMaclaurin& method =
        methods_.try_emplace({group.nesting, order}, group.nesting, order).first->second;
    const ConstantSeries sums =
        method.expand_formally(group.indices).map_coefficients([&](const YPolynomial& words) {
          return constants_.combination(words, group.nesting);
        });
    return detail::product(expand(group.cofactor, order), detail::with_argument(sums, group.limit, order), order);
  }

  ConstantSeries expand(const SumMonomial& monomial, int order) {
    const ConstantSeries log = ConstantSeries(logarithm_term) - euler_gamma();
    ConstantSeries result = detail::power(log, monomial.log_power, order) *
                            ConstantSeries({.alternates = monomial.alternates},
                                           detail::reduce_each_symbol(Constant(monomial.constant), reducer_));
    for (const auto& [sum, exponent] : monomial.sums.factors()) {
      limits::run_of_ones.check(static_cast<double>(sum.index.leading(1)) * exponent);
      result = detail::product(result, detail::power(expand(sum), exponent, order), order);
    }
    return result;
  }

  const ConstantSeries& expand(const HarmonicSum& sum) {
    if (const auto found = sums_.find(sum); found != sums_.end()) return found->second;
    const int order = orders_.at(sum);
    check_runs_of_ones(sum.index, order);
    return sums_[sum] = detail::with_argument(expand(sum.index, sum.nesting, order), sum.limit, order);
  }

  ConstantSeries expand(const YWord& index, Nesting nesting, int order) {
    if (method_ == ExpansionMethod::singularity) return detail::expand_by_transfer(index, nesting, order, reducer_);
    if (method_ != ExpansionMethod::euler_maclaurin) {
      return tail_methods_.try_emplace({nesting, order}, method_, nesting, order, reducer_)
          .first->second.expand(index);
    }
    const auto constant = [&](const YWord& suffix) { return constants_(suffix, nesting); };
    return methods_.try_emplace({nesting, order}, nesting, order).first->second.expand<Constant>(index, constant);
  }

  int order_;
  ExpansionMethod method_;
  const Reducer& reducer_;
  detail::RegularisedConstants constants_;
  std::map<HarmonicSum, int> orders_;
  std::map<HarmonicSum, ConstantSeries> sums_;
  std::map<std::pair<Nesting, int>, detail::EulerMaclaurin> methods_;
  std::map<std::pair<Nesting, int>, detail::TailMethod> tail_methods_;
};

/// Whether the terms through `order` are all there is.
bool is_finite_sum_of_terms(const SumPolynomial& p, const ExpansionOptions& options) {
  return std::all_of(p.begin(), p.end(), [&](const SumPolynomial::Term& term) {
    const auto& denominator = term.coefficient.denominator();
    return term.key.sums.is_one() && (options.scale != Scale::harmonic || term.key.log_power == 0) &&
           std::all_of(denominator.begin(), denominator.end() - 1, std::mem_fn(&Rational::is_zero)) &&
           std::ssize(denominator) - 1 <= options.order;
  });
}

/// How many orders in a row can vanish in p if its terms do not cancel: the tail of a sum starts at most at the
/// order of its first index, and every second Bernoulli number is 0.
int longest_gap(const SumPolynomial& p) {
  int gap = 0;
  for (const auto& [monomial, coefficient] : p) {
    int own = static_cast<int>(coefficient.denominator().size());
    for (const auto& [sum, exponent] : monomial.sums.factors()) own = std::max(own, sum.index.front().weight());
    gap = std::max(gap, own + std::max(0, -coefficient.degree()));
  }
  return gap + 2;
}

ConstantSeries in_scale(const ConstantSeries& shifted, Scale scale, int order) {
  return detail::change_scale(shifted, scale, order, euler_gamma());
}

bool equals_truncation(const SumPolynomial& p, const Expansion& expansion, const Reducer& reducer) try {
  return normal_form(p - expansion.truncation(), SumBasis::strict, reducer).is_zero();
} catch (const LimitError&) {
  return false;
}

/// The remainder of an expansion of p whose next order is 0.
std::optional<ScaleTerm> later_remainder(const SumPolynomial& p, const Expansion& expansion,
                                         const Reducer& reducer) {
  // Terms that cancel without being equal, as in a Pade approximant, get this many more orders to differ.
  constexpr int orders_for_cancellation = 16;
  const auto through = [&](int order) {
    return in_scale(ShiftedExpander(order, ExpansionMethod::euler_maclaurin, reducer).expand(p), expansion.scale,
                    order);
  };
  const int gap = longest_gap(p);
  if (const auto found = detail::search_first_omitted(through, expansion.order, gap)) return found;
  if (equals_truncation(p, expansion, reducer)) return std::nullopt;
  return detail::search_first_omitted(through, expansion.order + gap, orders_for_cancellation)
      .value_or(ScaleTerm{expansion.order + 1, 0});
}

/// `shifted(order)` gives the series in log N + gamma through that order. The remainder is empty if the next order
/// is 0.
template <class Shifted>
Expansion expansion_from(Shifted shifted, const ExpansionOptions& options) {
  if (options.order < 0) throw InputError("the order of an expansion cannot be negative");
  limits::order.check(options.order);
  const int next = options.order + 1;
  const ConstantSeries series = in_scale(shifted(next), options.scale, next);
  return {options.scale, options.order, detail::truncated(series, options.order),
          detail::first_omitted(series, options.order)};
}

}  // namespace

Expansion expand(const SumPolynomial& p, const ExpansionOptions& options, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  Expansion expansion =
      expansion_from([&](int order) { return ShiftedExpander(order, options.method, reducer).expand(p); }, options);
  if (!expansion.remainder && !is_finite_sum_of_terms(p, options))
    expansion.remainder = later_remainder(p, expansion, reducer);
  return expansion;
}

Expansion expand_coefficient(const PolylogFunction& f, const ExpansionOptions& options, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  if (options.method != ExpansionMethod::singularity) return expand(taylor_coefficient(f).value, options, reducer);
  taylor_polynomial(f, 0);  // refuses what has no such coefficients
  Expansion expansion = expansion_from(
      [&](int order) {
        return detail::with_relations(detail::coefficients_by_transfer(f, order, reducer), reducer);
      },
      options);
  if (!expansion.remainder) expansion.remainder = later_remainder(taylor_coefficient(f).value, expansion, reducer);
  return expansion;
}

Constant constant_term(const SumPolynomial& p, Scale scale, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  return in_scale(ShiftedExpander(0, ExpansionMethod::euler_maclaurin, reducer).expand(p), scale, 0)[ScaleTerm{}];
}

std::optional<Constant> limit(const SumPolynomial& p, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  const ConstantSeries series = ShiftedExpander(0, ExpansionMethod::euler_maclaurin, reducer).expand(p);
  return series.is_scalar() ? std::optional(series[ScaleTerm{}]) : std::nullopt;
}

bool series_converges(const SumPolynomial& p, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  // Harmonic sums grow like logarithms at most, so a term with a factor of order 1/N^2 converges.
  const SumPolynomial slow =
      p.map_coefficients([](const RationalFunction& c) { return c.degree() < -1 ? RationalFunction() : c; });
  return std::ranges::all_of(
      ShiftedExpander(1, ExpansionMethod::euler_maclaurin, reducer).expand(slow),
      [](const auto& term) { return term.key.inverse_power > (term.key.alternates ? 0 : 1); });
}

SumPolynomial Expansion::truncation() const {
  SumPolynomial logarithm = scale == Scale::harmonic ? harmonic_sum({1}) : log_n();
  if (scale == Scale::shifted) logarithm += as_function(euler_gamma());
  SumPolynomial::Builder sum;
  for (const auto& [term, coefficient] : terms) {
    sum.add(as_function(coefficient) * pow(logarithm, term.log_power) * SumMonomial{.alternates = term.alternates},
            pow(RationalFunction::variable(), -term.inverse_power));
  }
  return sum.build();
}

}  // namespace polyzeta
