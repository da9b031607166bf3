#pragma once

#include "polyzeta/scales/detail/wide_series.hpp"

namespace polyzeta::detail {

/// A term that an operation needs is lost in the error of its operand. A greater depth may bring it out.
class TooShallow : public ComputationError {
 public:
  TooShallow() : ComputationError("the terms of a part of this cancel as far as they were expanded") {}
};

/// The functions of series. Each throws `InputError` if its result lies outside the scale.
class WideFunctions {
 public:
  /// L is log N + gamma if `is_shifted`, and otherwise log N. An infinite series ends `depth` powers of N below its
  /// first term.
  WideFunctions(bool is_shifted, long depth) : is_shifted_(is_shifted), depth_(depth) {}

  bool is_shifted() const { return is_shifted_; }
  long depth() const { return depth_; }

  WideSeries log_of_n() const;
  /// A formula of the exact class, by `expand`.
  WideSeries series_of(const SumPolynomial& p, const Reducer& reducer) const;

  /// Unless the exponent is an integer, x must be positive for large N.
  WideSeries power(const WideSeries& x, const Rational& exponent) const;
  WideSeries exp(const WideSeries& x) const;
  WideSeries log(const WideSeries& x) const;
  /// x must be a rational, or tend to infinity.
  WideSeries factorial(const WideSeries& x) const;

  /// f at an argument that tends to infinity, in place of N.
  WideSeries composed(const WideSeries& f, const WideSeries& argument) const;
  /// The same terms with `image` in place of L, outside the exponents.
  WideSeries with_logarithm(const WideSeries& f, const WideSeries& image) const;

 private:
  /// The sum of coefficient(j) x^j, for an x that tends to 0.
  WideSeries taylor_series(const WideSeries& x, const std::function<Rational(long)>& coefficient) const;
  WideSeries terms_at(const WideTerms& terms, const WideSeries& argument, const WideSeries& logarithm) const;

  bool is_shifted_;
  long depth_;
};

}  // namespace polyzeta::detail
