#pragma once

#include "polyzeta/scales/detail/wide_series.hpp"

namespace polyzeta::detail {

/// The functions of series. Each throws `InputError` if its result lies outside the scale.
class WideFunctions {
 public:
  /// An infinite series ends `depth` powers of N below its first term.
  WideFunctions(Scale scale, long depth) : scale_(scale), depth_(depth) {}

  Scale scale() const { return scale_; }
  long depth() const { return depth_; }

  WideSeries log_of_n() const;
  /// A formula of the exact class, by `expand`.
  WideSeries series_of(const SumPolynomial& p, const Reducer& reducer) const;

  /// Unless the exponent is an integer, x must be positive for large N.
  WideSeries power(const WideSeries& x, const Rational& exponent) const;
  WideSeries exp(const WideSeries& x) const;
  WideSeries log(const WideSeries& x) const;
  /// x must tend to a real surd, or to infinity of either sign.
  WideSeries atan(const WideSeries& x) const;
  /// x must be a rational, or tend to infinity.
  WideSeries factorial(const WideSeries& x) const;
  /// The sum of log(r(k)) from k = first to N, with values of Gamma for its constant. Nothing unless r is a product
  /// of linear factors over Q, which are all positive there.
  std::optional<WideSeries> log_of_product(const RationalFunction& r, long first) const;

  /// f at an argument that tends to infinity, in place of N.
  WideSeries composed(const WideSeries& f, const WideSeries& argument) const;
  /// For a series whose L is log N.
  WideSeries from_log_scale(const WideSeries& f) const {
    return scale_ == Scale::log ? f : with_logarithm(f, log_of_n());
  }

 private:
  WideSeries log_of_factorial(const WideSeries& x) const;
  /// L - log N.
  WideSeries excess_of_logarithm() const;
  /// The same terms with `image` in place of L, outside the exponents.
  WideSeries with_logarithm(const WideSeries& f, const WideSeries& image) const;
  /// The series of a branch without its exponential, with these for N and for L.
  WideSeries terms_at(const WideSeries::Branch& branch, const WideSeries& argument,
                      const WideSeries& logarithm) const;

  Scale scale_;
  long depth_;
};

}  // namespace polyzeta::detail
