#include "polyzeta/recurrences/detail/solution_series.hpp"

#include <cmath>

#include "polyzeta/constants/surds.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/core/detail/surd_polynomial.hpp"
#include "polyzeta/holonomic/detail/connection.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"
#include "polyzeta/scales/detail/unnamed_constants.hpp"
#include "polyzeta/scales/detail/wide_results.hpp"

namespace polyzeta::detail {
namespace {

/// The exponent of (N/e)^(slope N).
WideTerms factorial_exponent(const Rational& slope) { return WideTerms({1, 1}, slope) - WideTerms({1, 0}, slope); }

/// With the error after its last term.
WideSeries::Branch branch_of(const FormalSeries& series, const Constant& generator, const Constant& factor) {
  const FormalGrowth& growth = series.growth;
  const Constant power = algebraic_constant(series.power, generator);
  Exponential exponential{algebraic_constant(growth.base, generator),
                          factorial_exponent(growth.slope) + WideTerms({0, 1}, power - power[{}])};
  for (const auto& [p, w] : growth.exponent)
    exponential.exponent += WideTerms({p, 0}, algebraic_constant(w, generator));
  WideTerms::Builder terms;
  Rational own = power[{}];
  for (const AlgebraicPolynomial& polynomial : series.terms) {
    for (int k = 0; const Algebraic& c : polynomial)
      terms.add({own, k++}, simplified(algebraic_constant(c, generator) * factor));
    own -= Rational(1, growth.ramification);
  }
  return {exponential, terms.build(), own};
}

/// The growth, in the field that its base generates.
FormalGrowth growth_of(const Exponential& exponential) {
  const std::optional<Surd> base = as_surd(exponential.base);
  const Rational slope = exponential.exponent[{1, 1}][{}];
  if (!base || exponential.exponent != factorial_exponent(slope))
    throw InputError("a summand or a right side with this growth is outside the scale");
  FormalGrowth growth{nullptr, slope, base->rational_part(), {}, slope.denominator().get_si()};
  if (base->is_rational()) return growth;
  const SurdPolynomial linear({-*base, 1});
  const RationalFunction norm({1}, (linear * linear.cofactor()).rational_coefficients());
  growth.field = std::make_shared<const FmpqPoly>(norm.denominator_factors().front().polynomial);
  growth.base = Algebraic(growth.field, {0, 1});
  return growth;
}

/// By linearity, each product of constants and each class of powers is solved by itself, over the field of the
/// base.
void add_particular(std::vector<WideSeries::Branch>& branches, const Relation& relation,
                    const WideSeries::Branch& right_side, long depth) {
  const FormalGrowth growth = growth_of(right_side.exponential);
  const long q = growth.ramification;
  const Rational lowest = right_side.real_power() - depth;
  const Rational error = std::max(right_side.error.value_or(lowest), lowest);
  std::map<std::pair<Rational, ConstantMonomial>, FormalSeries> parts;
  for (const auto& [size, coefficient] : right_side.terms) {
    if (size.log_power < 0)
      throw InputError("a summand or a right side with log(N) below the line is outside the scale");
    if (size.power <= error) break;
    for (const auto& [monomial, share] : coefficient) {
      const std::pair key(size.power * q - floor_of(size.power * q), monomial);
      FormalSeries& part = parts.try_emplace(key, FormalSeries{growth, size.power}).first->second;
      const Rational top = part.power.is_zero() ? 0 : part.power.coefficients().front();
      part.terms.resize(static_cast<std::size_t>(-floor_of((error - top) * q).get_si()));
      AlgebraicPolynomial& polynomial = part.terms[static_cast<std::size_t>(((top - size.power) * q).to_long())];
      polynomial.resize(std::max(polynomial.size(), static_cast<std::size_t>(size.log_power) + 1));
      polynomial[static_cast<std::size_t>(size.log_power)] = share;
    }
  }
  // The last part has no term, and carries the error.
  parts[{-1, {}}] = {growth, error};
  for (const auto& [key, part] : parts)
    branches.push_back(branch_of(particular_solution(relation, part), right_side.exponential.base, key.second));
}

/// The value of a series, with the size of its last terms for its error.
Ball value_with_error(const WideSeries& series, long n, ConstantBalls& balls) {
  constexpr long margin_in_bits = 8;
  Ball sum(0, balls.precision());
  for (const WideSeries::Branch& branch : series.branches()) {
    sum += wide_value(branch.exponential, branch.terms, n, Scale::log, balls);
    if (!branch.error) continue;
    WideTerms last = branch.terms.filter([&](const Magnitude& size) { return size.power <= *branch.error + 2; });
    last += Magnitude{*branch.error};
    for (const auto& [size, coefficient] : last) {
      const Ball term = wide_value(branch.exponential, {size, coefficient}, n, Scale::log, balls);
      sum.add_error(std::lround(term.log2_size()) + margin_in_bits, acb_is_real(sum) != 0);
    }
  }
  return sum;
}

/// The coefficient of h^k in zeta(s + h), for k >= -1.
Constant zeta_coefficient(const Rational& s, int k) {
  if (k < 0) return s == 1 ? 1 : 0;
  return (s == 1 ? stieltjes(k) * parity_sign(k) : zeta_derivative(k, s)) / factorial(k);
}

}  // namespace

WideSeries particular_series(const Relation& relation, const WideSeries& right_side, long depth) {
  std::vector<WideSeries::Branch> branches;
  for (const WideSeries::Branch& branch : right_side.branches()) add_particular(branches, relation, branch, depth);
  return WideSeries(std::move(branches));
}

WideSeries solution_series(const DistantRecurrence& recurrence, long depth, long bits) {
  const Relation& relation = recurrence.relation;
  std::map<long, WideSeries> particulars;
  const auto particular = [&](long orders) -> const WideSeries& {
    const auto [entry, is_new] = particulars.try_emplace(orders);
    if (is_new) entry->second = particular_series(relation, recurrence.right_side(orders), orders);
    return entry->second;
  };
  DistantTerms distant{.valid_from = recurrence.valid_from};
  distant.values = [&](long first, long count, long orders, long precision) {
    ConstantBalls balls(precision);
    std::vector<Ball> values;
    for (const Constant& term : recurrence.terms(first, count))
      values.push_back(balls(term) - value_with_error(particular(orders), first + std::ssize(values), balls));
    return values;
  };
  if (!particular(depth).is_zero()) {
    distant.log2_of_particular = [&](long n) {
      ConstantBalls balls(deciding_precision);
      return value_with_error(particular(depth), n, balls).log2_size();
    };
  }
  std::vector<WideSeries::Branch> branches = particular(depth).branches();
  for (const auto& [solution, generator, constant] : contributions_to(relation, distant, depth, bits)) {
    const FormalSeries series =
        constant ? continued(relation, solution, depth) : FormalSeries{solution.growth, solution.power};
    branches.push_back(branch_of(series, generator_constant(solution.growth.field, generator),
                                 constant ? estimated_constant(*constant) : 0));
  }
  return WideSeries(std::move(branches));
}

/// The sum of n^-s log(n)^k is (-1)^k times the derivative of order k of zeta(s); with signs, of (2^(1-s) - 1)
/// zeta(s).
std::optional<Constant> constant_of_sum(const WideSeries& f) {
  Constant sum;
  for (const auto& [exponential, terms, error] : f.branches()) {
    const bool alternates = exponential == Exponential{-1};
    if (error || (!alternates && exponential != Exponential())) return std::nullopt;
    for (const auto& [size, coefficient] : terms) {
      const int k = size.log_power;
      if (k < 0) return std::nullopt;
      Constant taylor = zeta_coefficient(-size.power, k) * (alternates ? -1 : 1);
      for (int j = 0; alternates && j <= k + 1; ++j) {
        taylor += constant_power(2, 1 + size.power) * pow(-logarithm(2), j) * zeta_coefficient(-size.power, k - j) /
                  factorial(j);
      }
      sum += simplified(coefficient * taylor) * (factorial(k) * parity_sign(k));
    }
  }
  return sum;
}

}  // namespace polyzeta::detail
