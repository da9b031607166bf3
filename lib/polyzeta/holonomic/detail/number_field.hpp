#pragma once

#include <memory>
#include <mutex>
#include <vector>

#include "polyzeta/core/detail/ball.hpp"
#include "polyzeta/core/detail/fmpq_poly.hpp"

/// Exact arithmetic with the roots of any polynomial. A field does not say which complex root its generator is, so
/// one computation serves for all conjugates.
namespace polyzeta::detail {

/// A monic irreducible polynomial, which remembers its best enclosures of its roots. Thread-safe.
class MinimalPolynomial : public FmpqPoly {
 public:
  using FmpqPoly::FmpqPoly;

  std::vector<Ball> roots(long precision) const;

 private:
  mutable std::mutex mutex_;
  mutable std::vector<Ball> roots_;
};

/// Q[x] modulo such a polynomial. Null stands for Q.
using NumberField = std::shared_ptr<const MinimalPolynomial>;

/// The operands of one operation lie in one field, or in Q.
class Algebraic {
 public:
  Algebraic() = default;
  template <std::convertible_to<Rational> T>
  Algebraic(const T& number)  // NOLINT(google-explicit-constructor): rationals are algebraic
      : value_(std::vector<Rational>{number}) {}
  /// A polynomial in the generator.
  Algebraic(NumberField field, const std::vector<Rational>& coefficients);

  bool is_zero() const { return value_.degree() < 0; }
  bool is_rational() const { return value_.degree() < 1; }
  /// Of the powers of the generator, from 1 on.
  std::vector<Rational> coefficients() const { return value_.coefficients(); }

  /// The value if the generator is this number, or this element of a larger field.
  Ball at(const Ball& generator) const;
  Algebraic at(const Algebraic& generator) const;

  Algebraic& operator+=(const Algebraic& other);
  Algebraic& operator-=(const Algebraic& other);
  Algebraic& operator*=(const Algebraic& other);
  /// The number must not be 0.
  Algebraic inverse() const;

  friend Algebraic operator+(Algebraic a, const Algebraic& b) { return std::move(a += b); }
  friend Algebraic operator-(Algebraic a, const Algebraic& b) { return std::move(a -= b); }
  friend Algebraic operator*(Algebraic a, const Algebraic& b) { return std::move(a *= b); }

 private:
  void join(const Algebraic& other);

  NumberField field_;
  FmpqPoly value_;
};

/// From degree 0 up.
using AlgebraicPolynomial = std::vector<Algebraic>;

/// The coefficients of p in powers of x - point.
AlgebraicPolynomial taylor_shift(AlgebraicPolynomial p, const Algebraic& point);

/// A root of a polynomial over one field, in the least field that has both.
struct AdjoinedRoot {
  NumberField field;
  /// The generator of the first field, in this one.
  Algebraic old_generator;
  Algebraic value;
  int multiplicity = 1;
};

/// One for each irreducible factor of a polynomial whose last coefficient is not 0.
std::vector<AdjoinedRoot> adjoin_roots(const AlgebraicPolynomial& p, const NumberField& field);

/// The numbers that the generator may be. For Q that is 0 alone.
std::vector<Ball> embeddings_of(const NumberField& field, long precision);
/// One of those to another precision.
Ball refined_embedding(const NumberField& field, const Ball& generator, long precision);

}  // namespace polyzeta::detail
