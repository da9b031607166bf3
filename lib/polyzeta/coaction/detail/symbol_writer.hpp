#pragma once

#include "polyzeta/coaction/detail/algebra.hpp"

namespace polyzeta::detail::coaction {

/// Writes the values of an algebra in its generators, as reduced constants.
class SymbolWriter {
 public:
  explicit SymbolWriter(Algebra& algebra) : algebra_(algebra) {}

  Constant operator()(const Polynomial& value) { return constant_of(in_generators(value)); }
  /// The same for one of many values with the same monomials. It remembers the image of each.
  Constant one_of_many(const Polynomial& value);

 private:
  /// A monomial in the generators is a rational times one in their symbols.
  struct Spelling {
    Constant::Term term;
    /// Its place in the order of constants, among those so far.
    std::size_t rank = 0;
  };

  Polynomial in_generators(Polynomial value);
  Polynomial without_stage(const Polynomial& value, std::size_t stage);
  Constant::Term term_for(MonomialId monomial) const;
  Constant constant_of(const Polynomial& in_generators);

  Algebra& algebra_;
  std::unordered_map<MonomialId, Polynomial> images_;
  std::unordered_map<MonomialId, Spelling> spellings_;
  std::map<ConstantMonomial, Spelling*> in_order_;
};

}  // namespace polyzeta::detail::coaction
