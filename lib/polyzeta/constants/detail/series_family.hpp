#pragma once

#include "polyzeta/constants/detail/symbol_family.hpp"

namespace polyzeta::detail {

/// For the kind `series`.
const SymbolFamily& series_family();

/// Whether the letter is 1/(n + a) or 1/(b(n) (n + a)). Its sum diverges, but not its difference from the
/// sum without the offset a.
inline bool is_harmonic(YLetter letter) {
  const GrowthFactor growth = letter.growth();
  return letter.weight() == 1 && growth.base() == 1 && (growth.binomial() == 0 || growth.binomial() == -1);
}
/// The index with a = 0 in its first letter.
inline YWord without_first_offset(const YWord& index) {
  return YWord{YLetter::with_growth(index.front().weight(), index.front().growth())} * index.suffix_from(1);
}

inline bool has_binomials(const YWord& index) {
  return std::ranges::any_of(index, [](YLetter letter) { return letter.growth().binomial() != 0; });
}

/// Whether every base is real.
bool has_real_bases(const YWord& index);

/// The sum over this index is so many times the one whose denominators have whole coefficients.
Rational denominators_of(const YWord& index);

}  // namespace polyzeta::detail
