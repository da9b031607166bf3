#pragma once

#include <vector>

#include "polyzeta/core/detail/ball.hpp"
#include "polyzeta/core/linear_combination.hpp"
#include "polyzeta/core/surd.hpp"

namespace polyzeta::detail {

/// What is asked for has a value, but not one that the exact numbers and functions can express.
class OutsideTheClass : public InputError {
 public:
  using InputError::InputError;
};

/// A polynomial in one variable over the surds. Products throw `LimitError` beyond `limits::degree`.
class SurdPolynomial {
 public:
  SurdPolynomial() = default;
  /// From degree 0 up.
  explicit SurdPolynomial(std::vector<Surd> coefficients);
  static SurdPolynomial over_q(const std::vector<Rational>& coefficients);

  /// Without trailing zeros.
  const std::vector<Surd>& coefficients() const { return coefficients_; }
  bool is_zero() const { return coefficients_.empty(); }
  int degree() const { return static_cast<int>(coefficients_.size()) - 1; }
  /// The exponent of the lowest term of a nonzero polynomial, and its coefficient.
  int order() const;
  const Surd& lowest() const { return coefficients_[static_cast<std::size_t>(order())]; }

  /// The multiplicity of a root of a nonzero polynomial; 0 at any other point.
  int order_at(const Surd& point) const;

  Surd at(const Surd& x) const;
  Ball at(const Ball& x) const;
  /// The first `count` coefficients in powers of x - point.
  std::vector<Surd> taylor_coefficients(const Surd& point, int count) const;
  /// These act on the coefficients.
  SurdPolynomial conjugate() const;
  SurdPolynomial imaginary() const;

  /// A polynomial whose product with this one is over Q: that of its other conjugates.
  SurdPolynomial cofactor() const;
  /// The coefficients of a polynomial over Q.
  std::vector<Rational> rational_coefficients() const;

  friend SurdPolynomial operator+(SurdPolynomial a, const SurdPolynomial& b);
  friend SurdPolynomial operator*(const SurdPolynomial& a, const SurdPolynomial& b);
  friend SurdPolynomial operator*(const SurdPolynomial& a, const Surd& b) { return a * SurdPolynomial({b}); }
  friend bool operator==(const SurdPolynomial&, const SurdPolynomial&) = default;

 private:
  template <class Transform>
  SurdPolynomial transformed(Transform transform) const;

  std::vector<Surd> coefficients_;
};

/// As many coefficients of the quotient of two power series as `top` has. The first of `bottom` is not 0.
std::vector<Surd> series_quotient(std::vector<Surd> top, const std::vector<Surd>& bottom);

/// The roots of a nonzero polynomial that are surds, with their multiplicities.
std::vector<std::pair<Surd, int>> surd_roots(const SurdPolynomial& p);
/// The same if those are all its roots. Throws `OutsideTheClass` otherwise.
std::vector<std::pair<Surd, int>> all_roots(const SurdPolynomial& p);
/// Enclosures of all roots of an irreducible polynomial over Q. The real ones are exactly real.
std::vector<Ball> enclosed_roots(const std::vector<Rational>& factor, long precision);
/// Enclosures of the real roots that are no surds, and perhaps of numbers that cannot be told from such roots.
std::vector<Ball> other_real_roots(const SurdPolynomial& p);

}  // namespace polyzeta::detail
