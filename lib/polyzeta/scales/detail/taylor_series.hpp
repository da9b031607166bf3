#pragma once

#include <functional>

#include "polyzeta/scales/detail/wide_series.hpp"

/// Power series at a series x that tends to 0, down to N^-depth.
namespace polyzeta::detail {

/// The function y with (1 + a x) y' = b y + c that starts with `first`.
struct TaylorLaw {
  Rational first;
  Rational a;
  Rational b;
  Rational c;

  /// exp(x), log(1 + x) and (1 + x)^exponent.
  static TaylorLaw exponential() { return {1, 0, 1, 0}; }
  static TaylorLaw logarithm() { return {0, 1, 0, 1}; }
  static TaylorLaw power(const Rational& exponent) { return {1, 1, exponent, 0}; }
};

WideSeries taylor_series(const WideSeries& x, const TaylorLaw& law, long depth);

/// The sum of coefficient(j) x^j. It asks for the coefficients in order.
WideSeries sum_of_powers(const WideSeries& x, const std::function<Rational(long)>& coefficient, long depth);

}  // namespace polyzeta::detail
