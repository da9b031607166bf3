#pragma once

#include <functional>

#include "polyzeta/coaction/detail/field.hpp"

/// The order in which numbers are offered as generators.
namespace polyzeta::detail::coaction {

/// Offers some candidates in order, and returns how many have been adopted in all.
using Offer = std::function<std::size_t(const std::vector<ConstantSymbol>&)>;

/// Offers the candidates for a layer, until it has as many generators as its dimension demands. Throws
/// `ComputationError` if they run out before.
void offer_layer(const Core& core, int weight, const Offer& offer);

/// The arguments of the classical polylogarithms that are offered beyond the core, in the upper half of the unit
/// disc. First come those that were asked for, so that a lone one stays as it is, and then the cross-ratios of the
/// letters of an alphabet and infinity; the simplest first.
std::vector<Surd> classical_arguments(const Field& field);

/// The real symbols of a convergent word: its value, or else its two parts.
std::vector<ConstantSymbol> real_symbols_of(const PoleWord& word);
/// The way back: the word whose G is (-1)^depth times the value of which this symbol is the whole or a part.
PoleWord word_of_symbol(const ConstantSymbol& symbol);
bool has_word(const ConstantSymbol& symbol);

}  // namespace polyzeta::detail::coaction
