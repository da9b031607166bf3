#pragma once

#include <map>
#include <optional>

#include "polyzeta/coaction/detail/polynomials.hpp"
#include "polyzeta/constants/constant.hpp"

namespace polyzeta::detail::coaction {

/// A word in the primitives, each of which is known by its rank.
using PrimitiveWord = std::u16string;

/// What a variable stands for.
struct Meaning {
  enum class Role {
    turn,       ///< pi I
    primitive,  ///< f, whose differential is df
    marker,     ///< df
    generator,  ///< a number that results are written in
    helper,     ///< a generator less the polynomial that has most of its differential
    coordinate  ///< a combination of helpers, whose differential is as simple as can be
  };

  Role role;
  /// The first four roles: the variable is `factor` times `symbol`.
  ConstantSymbol symbol{};
  Surd factor = 1;
  /// Of a primitive, a marker or a coordinate: the greatest word in its image.
  PrimitiveWord word{};
  /// Of a primitive or a coordinate.
  Polynomial differential{};
  /// A helper or a coordinate in earlier variables; a generator in the coordinates.
  Polynomial definition{};
  /// Variables of one stage are defined without each other.
  std::size_t stage = 0;
};

/// The ring of values, with its derivations. A value is a polynomial in pi I, the primitives and the coordinates.
/// Its *differential* is the sum of df times its derivative for f, over the primitives f; a *form* is any
/// polynomial that is linear in the df.
class Algebra {
 public:
  explicit Algebra(Allowance& allowance);

  PolynomialRing& ring() { return ring_; }
  std::size_t variable_count() const { return meanings_.size(); }
  const Meaning& operator[](Variable variable) const { return meanings_[variable]; }
  static constexpr Variable turn = 0;
  static Variable marker_of(Variable primitive) { return primitive + 1; }

  /// Ranks must differ.
  Variable add_primitive(const ConstantSymbol& symbol, const Surd& factor, char16_t rank);
  /// For `Extension`, and for reading what that has made.
  Variable add(Meaning meaning, bool is_imaginary);
  void define(Variable generator, Polynomial in_coordinates) {
    meanings_[generator].definition = std::move(in_coordinates);
  }
  /// The variable of a primitive or a generator.
  std::optional<Variable> find(const ConstantSymbol& symbol) const;

  Polynomial differential(const Polynomial& value);
  /// Those that are not 0, by the primitive.
  std::map<Variable, Polynomial> derivatives(const Polynomial& value);

  /// A form as the differential of a value, plus a rest that is 0 if there is such a value. The value has no term
  /// that is a power of pi I alone.
  struct Integral {
    Polynomial value;
    Polynomial rest;
  };
  Integral integrate(const Polynomial& form);

  /// The key by which the terms of forms are ordered: the power of pi I, the least being the greatest, and then the
  /// greatest word of the term's image.
  const PrimitiveWord& order_of(MonomialId term);

 private:
  /// What is remembered of a term of forms.
  struct Pivot {
    PrimitiveWord order{};
    /// The monomial whose differential has this greatest term, once there is one; else 0.
    MonomialId monomial = 0;
    Polynomial differential{};
    Fmpz leading_numerator{};
  };

  Pivot& entry_for(MonomialId term);
  /// Null if no monomial has this greatest term.
  const Pivot* pivot_for(MonomialId term);
  /// The factors but for pi I: the marker, and then the others by decreasing words.
  std::u32string ordered_factors(MonomialId term) const;

  PolynomialRing ring_;
  std::deque<Meaning> meanings_;
  std::map<ConstantSymbol, Variable> by_symbol_;
  std::map<PrimitiveWord, Variable> by_word_;
  std::deque<Pivot> pivots_;
  /// Scratch space of `integrate`, by term.
  std::vector<Fmpz> pending_;
  std::vector<char> is_pending_;
};

}  // namespace polyzeta::detail::coaction
