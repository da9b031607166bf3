#pragma once

#include "polyzeta/constants/detail/symbol_family.hpp"

namespace polyzeta::detail {

/// For the kind `series`.
const SymbolFamily& series_family();

/// Whether the letter is 1/(n + a), whose sum grows like log N.
inline bool is_harmonic(YLetter letter) { return letter.weight() == 1 && letter.growth().is_one(); }

/// Whether every base is real.
bool has_real_bases(const YWord& index);

/// The sum over this index is so many times the one whose denominators have whole coefficients.
Rational denominators_of(const YWord& index);

}  // namespace polyzeta::detail
