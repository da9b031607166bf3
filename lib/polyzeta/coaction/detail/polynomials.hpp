#pragma once

#include <cstdint>
#include <deque>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "polyzeta/coaction/detail/allowance.hpp"
#include "polyzeta/core/detail/flint.hpp"

namespace polyzeta::detail::coaction {

/// Variables and monomials are numbered as they occur. The monomial 0 is the unit.
using Variable = char32_t;
using MonomialId = std::uint32_t;

/// Integer coefficients over one positive denominator, so that sums need no gcd for each term. The terms are in no
/// particular order, and none is 0.
struct Polynomial {
  struct Term {
    MonomialId monomial;
    Fmpz numerator;
  };
  std::vector<Term> terms{};
  Fmpz denominator{1};

  static Polynomial of(MonomialId monomial);
  bool is_zero() const { return terms.empty(); }
  Rational coefficient(const Term& term) const { return make_rational(term.numerator, denominator); }
  Rational operator[](MonomialId monomial) const;
  /// Cancels what the denominator shares with all numerators.
  void normalise();

  template <class Predicate>
  Polynomial filter(Predicate keep) const {
    Polynomial part{{}, denominator};
    for (const Term& term : terms) {
      if (keep(term.monomial)) part.terms.push_back(term);
    }
    part.normalise();
    return part;
  }
};

/// Polynomials over Q in variables that are each real or imaginary. It has scratch space, so one object serves one
/// thread.
class PolynomialRing {
 public:
  /// factor * cofactor * polynomial, or the same with the conjugate of the polynomial.
  struct Summand {
    const Polynomial* polynomial;
    Rational factor = 1;
    MonomialId cofactor = 0;
    bool is_conjugated = false;
  };

  explicit PolynomialRing(Allowance& allowance) : allowance_(allowance) { monomial({}); }

  Variable new_variable(bool is_imaginary);
  /// Of factors in any order, with repetitions.
  MonomialId monomial(std::u32string factors);
  MonomialId alone(Variable variable) { return monomial({variable}); }
  std::size_t monomial_count() const { return monomials_.size(); }
  /// In increasing order, with repetitions.
  const std::u32string& factors(MonomialId monomial) const { return monomials_[monomial]; }
  bool is_imaginary(MonomialId monomial) const { return is_imaginary_[monomial] != 0; }
  MonomialId product(MonomialId a, MonomialId b);
  /// The monomial without the factor at this position.
  MonomialId without(MonomialId monomial, std::size_t position);

  Polynomial sum(std::span<const Summand> summands);
  Polynomial sum(std::initializer_list<Summand> summands) { return sum(std::span(summands)); }
  Polynomial product(const Polynomial& a, const Polynomial& b);
  /// The real terms, or the imaginary ones.
  Polynomial part(const Polynomial& p, bool is_imaginary_part) const {
    return p.filter([&](MonomialId monomial) { return is_imaginary(monomial) == is_imaginary_part; });
  }

  /// Pays for so many products of numbers like these two.
  void charge(std::size_t products, const fmpz* a, const fmpz* b);

 private:
  Allowance& allowance_;
  std::vector<bool> is_imaginary_variable_;
  std::deque<std::u32string> monomials_;
  std::vector<char> is_imaginary_;
  std::unordered_map<std::u32string, MonomialId> numbers_;
  std::unordered_map<std::uint64_t, MonomialId> products_;
  /// For each monomial, its place in the sum that is being built, plus 1; or 0.
  std::vector<std::uint32_t> places_;
};

}  // namespace polyzeta::detail::coaction
