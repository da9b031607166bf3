#pragma once

#include "polyzeta/polylog/detail/surd_quotient.hpp"

/// A function spread out over partial fractions and whole words, in which form it is integrated.
namespace polyzeta::detail {

/// (z - pole)^power. A power that is not negative has the pole 0.
struct PolePower {
  Pole pole{};
  int power = 0;

  SurdQuotient quotient() const;
  friend std::strong_ordering operator<=>(const PolePower&, const PolePower&) = default;
};

/// G(word; z) times a partial fraction, and times constants among which there is no surd.
struct FractionTerm {
  PoleWord word{};
  PolePower fraction{};
  ConstantMonomial constant{};

  friend std::strong_ordering operator<=>(const FractionTerm&, const FractionTerm&) = default;
};

using FractionForm = LinearCombination<FractionTerm, Surd>;

/// Throws `InputError` if a pole is no surd.
FractionForm in_partial_fractions(const PolylogFunction& f);
PolylogFunction function_of(const FractionForm& form);

/// The product with a form that has neither words nor constants.
FractionForm times_rational(const FractionForm& form, const FractionForm& rational);

/// It has no term in which z is absent.
FractionForm primitive(const FractionForm& form);

}  // namespace polyzeta::detail
