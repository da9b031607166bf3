// Write each variable of a sum up to q N as n = q k - r, with 0 <= r < q. Its letter becomes one in k:
//
//     x^n/(n + a)^s = x^-r q^-s (x^q)^k/(k + (a - r)/q)^s.
//
// And n > n' holds if k > k', or if k = k' and r < r', in which case the two letters merge.

#include "polyzeta/sums/detail/multiples.hpp"

#include <cassert>
#include <cmath>

#include "polyzeta/constants/surds.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"

namespace polyzeta::detail {

SurdWords split_by_residues(const YWord& index, Nesting nesting, long q) {
  limits::residues.check(static_cast<double>(q));
  limits::split_words.check(std::pow(q, index.size()));
  // The sums of a suffix, by the residue of its first variable.
  std::vector<SurdWords> by_residue;
  SurdWords all = 1;
  for (const YLetter letter : index.reversed()) {
    if (letter.growth().binomial() != 0)
      throw InputError(
          "a sum of binomials up to a multiple of the variable is outside the class that can be summed");
    const Surd& x = letter.growth().base();
    std::vector<SurdWords> longer;
    for (long r = 0; r < q; ++r) {
      const YLetter own =
          YLetter::with_growth(letter.weight(), GrowthFactor::exponential(pow(x, q)), (letter.offset() - r) / q);
      SurdWords::Builder sum;
      for (const auto& [word, coefficient] : all) sum.add(YWord{own} * word, coefficient);
      for (auto inner = static_cast<std::size_t>(nesting == Nesting::strict ? r + 1 : r); inner < by_residue.size();
           ++inner) {
        for (const auto& [word, coefficient] : by_residue[inner]) {
          for (const auto& [merged, factor] : merged_letters(own, word.front()))
            sum.add(YWord{merged} * word.suffix_from(1), coefficient * factor);
        }
      }
      longer.push_back(std::move(sum.build().scale(pow(x, -r) * pow(Rational(q), -letter.weight()))));
    }
    all = sum_in_pairs(by_residue = std::move(longer));
  }
  return all;
}

SumPolynomial sums_of(const SurdWords& words, UpperLimit limit) {
  SumPolynomial::Builder sum;
  for (const auto& [word, coefficient] : words)
    sum.add(harmonic_sum(word, Nesting::strict, limit) * as_function(surd_constant(coefficient)));
  return sum.build();
}

bool has_multiples(const SumPolynomial& p) {
  return std::ranges::any_of(p, [](const SumPolynomial::Term& term) {
    return std::ranges::any_of(term.key.sums.factors(),
                               [](auto& factor) { return factor.symbol.limit.multiple > 1; });
  });
}

SumPolynomial map_sums(const SumPolynomial& p, const std::function<SumPolynomial(const HarmonicSum&)>& image) {
  std::map<HarmonicSum, SumPolynomial> images;
  return p.map_linearly([&](SumMonomial monomial) {
    const Monomial<HarmonicSum> sums = std::exchange(monomial.sums, {});
    SumPolynomial product = monomial;
    for (const auto& [sum, exponent] : sums.factors()) {
      const auto [entry, is_new] = images.try_emplace(sum);
      if (is_new) entry->second = image(sum);
      product *= pow(entry->second, exponent);
    }
    return product;
  });
}

SumPolynomial without_multiples(const SumPolynomial& p, long unit) {
  return with_surds_multiplied(map_sums(p, [&](const HarmonicSum& sum) {
    const auto [multiple, offset] = sum.limit;
    assert(multiple % unit == 0);
    if (multiple == unit) return harmonic_sum(sum.index, sum.nesting, sum.limit);
    limits::residues.check(static_cast<double>(multiple) / static_cast<double>(unit));
    // The limit is q (unit N + shift) + rest, with a rest that is not negative, so that no pole comes in.
    const long q = multiple / unit;
    const long shift = floor_of(Rational(offset, q)).get_si();
    const SumPolynomial unshifted = with_argument(
        without_shifts(ShiftedTerm{.index = sum.index, .shift = offset - q * shift}, sum.nesting), {q});
    const SumPolynomial split = map_sums(unshifted, [&](const HarmonicSum& part) {
      return sums_of(split_by_residues(part.index, part.nesting, q));
    });
    return with_argument(split, {unit, shift});
  }));
}

}  // namespace polyzeta::detail
