#pragma once

#include "polyzeta/sums/normal_form.hpp"

/// Between sums up to multiples of N and sums up to N with poles at fractions.
namespace polyzeta::detail {

using SurdWords = WordPolynomial<YLetter, Surd>;

/// The sum over `index` up to q N, in strict sums up to N. Throws `InputError` for a letter with a binomial, and
/// `LimitError` beyond `limits::residues` or `limits::split_words`.
SurdWords split_by_residues(const YWord& index, Nesting nesting, long q);

SumPolynomial sums_of(const SurdWords& words, UpperLimit limit = {});

/// Whether a sum runs up to a multiple of N.
bool has_multiples(const SumPolynomial& p);
/// The same function in sums up to `unit` N + c, where `unit` divides every multiple. It throws as the split does.
SumPolynomial without_multiples(const SumPolynomial& p, long unit = 1);

/// Products of sums, with `image` in place of each.
SumPolynomial map_sums(const SumPolynomial& p, const std::function<SumPolynomial(const HarmonicSum&)>& image);

/// The same function with every upper limit N or a multiple of it, and with the sums that share one multiplied out.
SumPolynomial multiplied_out(const SumPolynomial& p, SumBasis basis);

/// For the result of that: the shortest of a few ways to write it, which is 0 if the function is.
SumPolynomial with_multiples_related(SumPolynomial p, SumBasis basis);

}  // namespace polyzeta::detail
