#pragma once

// clang-format off
#include <memory>
#include <vector>

#include "polyzeta/core/detail/flint.hpp"

#include <flint/fmpz_poly.h>
#include <flint/fmpz_poly_factor.h>
#include <flint/fmpq_poly.h>
// clang-format on

namespace polyzeta::detail {

/// An owned FLINT polynomial over Q.
class FmpqPoly {
 public:
  FmpqPoly() {
    free_caches_at_thread_exit();
    fmpq_poly_init(&value_);
  }
  explicit FmpqPoly(const std::vector<Rational>& coefficients) : FmpqPoly() {
    const auto length = static_cast<slong>(coefficients.size());
    fmpq_poly_fit_length(&value_, length);
    for (const Rational& c : coefficients) fmpz_lcm(value_.den, value_.den, denominator_of(c));
    fmpz* target = value_.coeffs;
    for (const Rational& c : coefficients) {
      fmpz_divexact(target, value_.den, denominator_of(c));
      fmpz_mul(target, target, numerator_of(c));
      ++target;
    }
    _fmpq_poly_set_length(&value_, length);
    _fmpq_poly_normalise(&value_);
  }
  FmpqPoly(const FmpqPoly& other) : FmpqPoly() { fmpq_poly_set(&value_, other); }
  FmpqPoly(FmpqPoly&& other) noexcept : FmpqPoly() { fmpq_poly_swap(&value_, other); }
  FmpqPoly& operator=(FmpqPoly other) noexcept {
    fmpq_poly_swap(&value_, other);
    return *this;
  }
  ~FmpqPoly() { fmpq_poly_clear(&value_); }

  operator fmpq_poly_struct*() { return &value_; }              // NOLINT(google-explicit-constructor)
  operator const fmpq_poly_struct*() const { return &value_; }  // NOLINT(google-explicit-constructor)

  long degree() const { return value_.length - 1; }
  std::vector<Rational> coefficients() const {
    std::vector<Rational> result;
    for (slong i = 0; i < value_.length; ++i) result.push_back(make_rational(value_.coeffs + i, value_.den));
    return result;
  }

  Rational at(const Rational& x) const {
    Rational value;
    _fmpq_poly_evaluate_fmpq(RationalAccess::numerator(value), RationalAccess::denominator(value), value_.coeffs,
                             value_.den, value_.length, numerator_of(x), denominator_of(x));
    return value;
  }

  /// Divides by x - root, which must be a factor.
  void divide_by_root(long root) {
    for (slong i = value_.length - 1; i > 1; --i) fmpz_addmul(value_.coeffs + i - 1, value_.coeffs + i, Fmpz(root));
    fmpq_poly_shift_right(&value_, &value_, 1);
  }

  /// Calls `visit(coefficients, exponent)` for each monic irreducible factor of a nonzero polynomial.
  template <class Visit>
  void for_each_factor(Visit visit) const {
    fmpz_poly_factor_struct factors{};
    fmpz_poly_factor_init(&factors);
    const std::unique_ptr<fmpz_poly_factor_struct, void (*)(fmpz_poly_factor_struct*)> owner(
        &factors, fmpz_poly_factor_clear);
    const fmpz_poly_struct numerator{value_.coeffs, value_.alloc, value_.length};
    fmpz_poly_factor(&factors, &numerator);
    for (slong i = 0; i < factors.num; ++i) {
      FmpqPoly factor;
      fmpq_poly_set_fmpz_poly(factor, factors.p + i);
      fmpq_poly_make_monic(factor, factor);
      visit(factor.coefficients(), static_cast<int>(factors.exp[i]));
    }
  }

 private:
  fmpq_poly_struct value_{};
};

}  // namespace polyzeta::detail
