#pragma once

#include "polyzeta/sums/detail/shifted_terms.hpp"

namespace polyzeta::detail {

using SurdFractions = LinearCombination<PartialFraction, Surd>;

/// g(N) times a fraction, as the difference of g(N) times `summed`, plus g(N) times `rest`.
struct Telescoped {
  SurdFractions summed{};
  /// Its fractions are those of letters: they have poles, and no offset.
  SurdFractions rest{};
};

/// For a summable growth. Without a binomial in it, the fraction must be a power of N.
Telescoped telescoped(GrowthFactor growth, PartialFraction fraction);

/// Whether the sum of the letter's term is a growth times a rational function, so that no normal form has it.
bool telescopes(YLetter letter);

}  // namespace polyzeta::detail
