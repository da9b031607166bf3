#pragma once

#include <algorithm>
#include <vector>

#include "polyzeta/core/detail/arb.hpp"
#include "polyzeta/core/execution.hpp"
#include "polyzeta/core/surd.hpp"

namespace polyzeta::detail {

/// An owned Arb complex ball that carries its working precision, so that it can be the coefficient ring of the
/// library's templates. An operation works at the higher precision of its operands. Real balls stay exactly real.
class Ball {
 public:
  Ball() {
    free_caches_at_thread_exit();
    acb_init(&value_);
  }
  /// Exact, with no precision of its own.
  Ball(int value) : Ball() { acb_set_si(&value_, value); }  // NOLINT(google-explicit-constructor)
  Ball(const Rational& value, long precision) : Ball() {
    precision_ = precision;
    arb_fmpz_div_fmpz(real(), numerator_of(value), denominator_of(value), precision);
  }
  Ball(const ComplexRational& value, long precision) : Ball(value.real, precision) {
    arb_fmpz_div_fmpz(imaginary(), numerator_of(value.imaginary), denominator_of(value.imaginary), precision);
  }
  Ball(const Ball& other) : Ball() {
    acb_set(&value_, other);
    precision_ = other.precision_;
  }
  Ball(Ball&& other) noexcept : Ball() { swap(other); }
  Ball& operator=(Ball other) noexcept {
    swap(other);
    return *this;
  }
  ~Ball() { acb_clear(&value_); }

  operator acb_ptr() { return &value_; }           // NOLINT(google-explicit-constructor)
  operator acb_srcptr() const { return &value_; }  // NOLINT(google-explicit-constructor)
  arb_ptr real() { return acb_realref(&value_); }
  arb_srcptr real() const { return acb_realref(&value_); }
  arb_ptr imaginary() { return acb_imagref(&value_); }
  arb_srcptr imaginary() const { return acb_imagref(&value_); }
  long precision() const { return std::max(precision_, 64L); }

  bool is_zero() const { return acb_is_zero(&value_) != 0; }
  bool contains_zero() const { return acb_contains_zero(&value_) != 0; }
  /// An upper bound on log2 of the absolute value, and one on log2 of the radius.
  double log2_size() const;
  double log2_radius() const;
  /// Widens the real part by 2^exponent, and the imaginary part too unless `stays_real`.
  void add_error(long exponent, bool stays_real = true);

  void add_product(const Ball& a, const Ball& b) {
    poll();
    precision_ = std::max({precision_, a.precision_, b.precision_});
    acb_addmul(&value_, a, b, precision());
  }
  /// The same number, working at a lower precision.
  Ball rounded(long precision) const {
    Ball result(0, precision);
    acb_set_round(result, &value_, precision);
    return result;
  }
  /// In time linear in the precision, if the factor is short.
  Ball& scale(const Rational& factor);
  Ball& scale(const ComplexRational& factor);

  Ball& operator+=(const Ball& other) { return apply(acb_add, other); }
  Ball& operator-=(const Ball& other) { return apply(acb_sub, other); }
  Ball& operator*=(const Ball& other) { return apply_slow(acb_mul, other); }
  Ball& operator/=(const Ball& other) { return apply_slow(acb_div, other); }

  friend Ball operator+(Ball a, const Ball& b) { return std::move(a += b); }
  friend Ball operator-(Ball a, const Ball& b) { return std::move(a -= b); }
  friend Ball operator*(Ball a, const Ball& b) { return std::move(a *= b); }
  friend Ball operator/(Ball a, const Ball& b) { return std::move(a /= b); }
  friend Ball operator-(Ball a) { return std::move(a) * -1; }
  template <std::convertible_to<Rational> Scalar>
  friend Ball operator*(Ball a, const Scalar& b) {
    return std::move(a.scale(Rational(b)));
  }
  template <std::convertible_to<Rational> Scalar>
  friend Ball operator/(Ball a, const Scalar& b) {
    return std::move(a.scale(1 / Rational(b)));
  }

 private:
  void swap(Ball& other) noexcept {
    acb_swap(&value_, &other.value_);
    std::swap(precision_, other.precision_);
  }
  using Operation = void (*)(acb_ptr, acb_srcptr, acb_srcptr, slong);
  /// The same as `apply` for an operation that takes more than linear time.
  Ball& apply_slow(Operation operation, const Ball& other);
  Ball& apply(Operation operation, const Ball& other) {
    poll();
    precision_ = std::max(precision_, other.precision_);
    operation(&value_, &value_, other, precision());
    return *this;
  }

  acb_struct value_{};
  long precision_ = 0;
};

/// The greatest `log2_size`. It is finite even if all values are 0.
double log2_of_largest(const std::vector<Ball>& values);

/// Each part has about this many correct bits, however its terms cancel.
Ball ball_of(const Surd& number, long precision);

/// Throws `LimitError` beyond `limits::number_bits`. The ball must be finite.
ComplexRational midpoint_of(const Ball& ball);

Ball pow(Ball base, long exponent);
/// The value of one of Arb's functions for constants, such as `arb_const_euler`.
Ball constant_ball(void (*compute)(arb_ptr, slong), long precision);
/// The principal branch.
Ball log(Ball x);
Ball exp(Ball x);

}  // namespace polyzeta::detail
