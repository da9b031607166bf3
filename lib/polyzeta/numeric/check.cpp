#include "polyzeta/numeric/check.hpp"

#include <cmath>

#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/numeric/detail/constant_balls.hpp"
#include "polyzeta/numeric/detail/least_squares.hpp"
#include "polyzeta/numeric/evaluate.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"

namespace polyzeta {
namespace {

using detail::Ball;

/// The orders beyond an expansion that must account for its residuals.
constexpr int extra_orders = 8;
/// The checkpoints are the first, and so many doublings of it.
constexpr unsigned doublings = 6;

/// An N beyond which the terms of an expansion of p fall quickly.
long first_checkpoint(const SumPolynomial& p, int order) {
  double scale = std::max(1.0, order / 8.0);
  for (const auto& [monomial, coefficient] : p) {
    // Fujiwara's bound on the roots of each factor.
    for (const auto& [factor, exponent] : coefficient.denominator_factors()) {
      for (std::size_t i = 0; i + 1 < factor.size(); ++i)
        scale =
            std::max(scale, std::pow(abs(factor[i]).to_double(), 1.0 / static_cast<double>(factor.size() - 1 - i)));
    }
    for (const auto& factor : monomial.sums.factors())
      scale = std::max(scale, std::abs(static_cast<double>(factor.symbol.limit.offset)));
  }
  limits::shift.check(scale);
  return 64 * std::lround(scale);
}

/// Enough to see the last of the extra orders at the last checkpoint.
long precision_for(const Expansion& expansion, long first) {
  const int growth = expansion.terms.is_zero() ? 0 : std::max(0, -expansion.terms.front().key.inverse_power);
  return 256 + (expansion.order + extra_orders + growth) * std::lround(std::log2(first << doublings) + 1);
}

/// log2 of the largest coefficient of p, which sets the size of terms that no expansion to a low order shows.
double log2_scale(const SumPolynomial& p, detail::ConstantBalls& balls) {
  double largest = -1e9;
  for (const auto& [monomial, coefficient] : p) {
    largest = std::max(largest, balls(Constant(monomial.constant, coefficient.numerator().back())).log2_size());
  }
  return largest;
}

}  // namespace

ValueCheck check_value(const Constant& symbolic, const Constant& direct, int digits) {
  // Without tables, so that neither value can be taken from the other.
  const Reducer none{TableStore(TableOptions::none())};
  ValueCheck check{direct, "", evaluate(symbolic, digits, none), evaluate(direct, digits, none)};
  check.agrees = check.symbolic.real.decimal == check.direct.real.decimal &&
                 check.symbolic.imaginary.decimal == check.direct.imaginary.decimal;
  return check;
}

std::vector<ValueCheck> check_reductions(const Constant& constant, int digits, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  // As in `reduce`, the symbols share their generators.
  LinearCombination<ConstantSymbol, Constant>::Builder each;
  const std::vector<ConstantSymbol> symbols = symbols_of(constant);
  for (const ConstantSymbol& symbol : symbols)
    each.add(symbol, detail::reduce_each_symbol(Constant(ConstantMonomial(symbol)), reducer));
  const auto images = detail::with_relations(each.build(), reducer);
  std::vector<ValueCheck> checks;
  for (const ConstantSymbol& symbol : symbols) {
    const Constant direct = ConstantMonomial(symbol);
    if (const Constant reduced = images[symbol]; reduced != direct)
      checks.push_back(check_value(reduced, direct, digits));
  }
  return checks;
}

ExpansionCheck check_expansion(const SumPolynomial& p, const Expansion& expansion, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  const int order = expansion.order + extra_orders;
  const Expansion longer = expand(p, {order, expansion.scale}, reducer);
  const auto orders = [&](int first) {
    return Expansion{expansion.scale, order,
                     longer.terms.filter([&](ScaleTerm term) { return term.inverse_power >= first; })};
  };
  const SumPolynomial truncation = expansion.truncation();
  const SumPolynomial next_orders = orders(expansion.order + 1).truncation();
  const long first = first_checkpoint(p, order);
  detail::ConstantBalls balls(precision_for(expansion, first));

  ExpansionCheck check{.expansion = expansion, .agrees = true};
  std::vector<std::array<double, 2>> logarithms;
  detail::Task task("checking the expansion", std::exp2(doublings + 1));
  for (unsigned i = 0; i <= doublings; task.advance(std::exp2(i++))) {
    const long n = (first << i) + i % 2;  // both parities
    const auto at_n = [&](const SumPolynomial& q) { return balls(q, {n}, parity_sign(n)); };
    const Ball exact = at_n(p);
    const Ball residual = exact - at_n(truncation);
    double log2_allowed = log2_scale(p, balls) - order * std::log2(n);
    for (const auto& term : orders(order - 1).terms) {
      log2_allowed =
          std::max(log2_allowed,
                   at_n(Expansion{expansion.scale, order, {term.key, term.coefficient}}.truncation()).log2_size());
    }
    const Ball unexplained = residual - at_n(next_orders);
    const bool is_explained = unexplained.contains_zero() || unexplained.log2_size() < log2_allowed + 6;
    check.residuals.push_back(
        {n, detail::round_to_digits(exact, 20), detail::round_to_digits(residual, 4), is_explained});
    check.residuals.back().exact.is_proved = check.residuals.back().residual.is_proved = balls.is_proved();
    // The first points are there to be looked at; the later ones decide.
    if (i >= doublings - 2 && !is_explained) check.agrees = false;
    if (residual.contains_zero() || i < 2) continue;
    const int log_power = expansion.remainder ? expansion.remainder->log_power : 0;
    logarithms.push_back({std::log2(n), residual.log2_size() - log_power * std::log2(std::log(n))});
  }
  if (logarithms.size() > 1) check.fitted_decay = -detail::fitted_slope(logarithms);
  return check;
}

bool can_check_expansion(const SumPolynomial& p, const Expansion& expansion) {
  const long first = first_checkpoint(p, expansion.order + extra_orders);
  const detail::ConstantBalls balls(precision_for(expansion, first));
  return std::ranges::all_of(p, [&](const SumPolynomial::Term& term) {
    return std::ranges::all_of(term.key.sums.factors(), [&](const auto& factor) {
      return balls.adds_terms(factor.symbol.index, factor.symbol.limit.function().at(first << doublings));
    });
  });
}

bool CheckReport::agrees() const {
  return std::ranges::all_of(values, &ValueCheck::agrees) &&
         std::ranges::all_of(expansions, &ExpansionCheck::agrees);
}

}  // namespace polyzeta
