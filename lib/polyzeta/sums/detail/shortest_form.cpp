// Once all sums are split to one upper limit, they are linearly independent. That form decides equality, but few
// would write it. So more are made from it, each with sums up to multiples in place of those with poles at
// fractions:
//
// - In a polynomial in Lyndon sums, the letter 1/(k - 1/q)^s gives way to H(s; q N). This finds products.
// - A sum with poles at 1/2 is one up to 2 N, in which a factor 1 + (-1)^n or 1 - (-1)^n picks the residues. Of
//   those sums, the one with every sign negative gives way to the sum up to N.

#include <array>
#include <limits>
#include <numeric>
#include <set>

#include "polyzeta/constants/detail/series_family.hpp"
#include "polyzeta/constants/detail/surd_factors.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/detail/multiples.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta::detail {
namespace {

/// Relating multiples is given up where that would make more sums than this.
constexpr double most_split_words = 20'000;
/// Beyond this many, a form without poles at fractions is split only to see whether it is 0.
constexpr double most_words_to_shorten = 200;
/// Beyond this depth, the other ways to write a form cost more than they save.
constexpr std::size_t deepest_rewritten = 5;

bool has_fractional_pole(const YWord& index) {
  return std::ranges::any_of(index, [](YLetter letter) { return !letter.offset().is_zero(); });
}

std::set<HarmonicSum> sums_in(const SumPolynomial& p) {
  std::set<HarmonicSum> sums;
  for (const auto& term : p) {
    for (const auto& factor : term.key.sums.factors()) sums.insert(factor.symbol);
  }
  return sums;
}

/// A sum with a pole at a fraction has no name, and is printed in full.
std::size_t length_of(const SumPolynomial& p) {
  constexpr std::size_t terms_for_a_sum_in_full = 6;
  std::size_t length = p.size();
  for (const auto& term : p) {
    for (const auto& factor : term.key.sums.factors())
      length += has_fractional_pole(factor.symbol.index) ? terms_for_a_sum_in_full : 0;
  }
  return length;
}

/// The positive rational whose q-th power is the letter's growth, if there is one.
std::optional<Rational> root_of_base(YLetter letter, long q) {
  const Surd& x = letter.growth().base();
  if (letter.growth().binomial() != 0 || !x.is_rational() || x.rational_part() < 0) return std::nullopt;
  std::array<Integer, 2> parts{x.rational_part().numerator(), x.rational_part().denominator()};
  for (Integer& part : parts) {
    if (mpz_root(part.get_mpz_t(), part.get_mpz_t(), static_cast<unsigned long>(q)) == 0) return std::nullopt;
  }
  return Rational(parts[0]) / parts[1];
}

SumPolynomial with_single_letters_joined(const SumPolynomial& split) {
  SumPolynomial p = multiplied_out(split, SumBasis::lyndon);
  // The formula for q has the poles of its divisors, which are therefore tried later.
  std::vector<HarmonicSum> singles;
  for (const HarmonicSum& sum : sums_in(p)) {
    if (sum.index.size() == 1 && sum.index.front().offset().numerator() == -1) singles.push_back(sum);
  }
  std::ranges::stable_sort(singles, std::greater(),
                           [](const HarmonicSum& sum) { return sum.index.front().offset(); });
  for (const HarmonicSum& single : singles) {
    const YLetter letter = single.index.front();
    const long q = letter.offset().denominator().get_si();
    const std::optional<Rational> root = root_of_base(letter, q);
    if (!root || !limits::residues.admits(static_cast<double>(q))) continue;
    const YWord whole{YLetter::with_base(letter.weight(), *root)};
    const SurdWords parts = split_by_residues(whole, Nesting::strict, q);
    const SumPolynomial zero =
        harmonic_sum(whole, Nesting::strict, {q * single.limit.multiple}) - sums_of(parts, single.limit);
    SumPolynomial joined = map_sums(p, [&](const HarmonicSum& sum) {
      const SumPolynomial own = harmonic_sum(sum.index, sum.nesting, sum.limit);
      return sum == single ? own + zero / parts[single.index].rational_part() : own;
    });
    if (length_of(joined) <= length_of(p)) p = std::move(joined);
  }
  return p;
}

/// Writes sums with poles at 1/2 as sums up to twice their limit.
class Doubling {
 public:
  static bool takes(const YWord& index) {
    return std::ranges::all_of(
        index, [](YLetter letter) { return letter.offset().denominator() <= 2 && root_of_base(letter, 2); });
  }

  SumPolynomial operator()(const HarmonicSum& sum) {
    if (!takes(sum.index) || !has_fractional_pole(sum.index))
      return harmonic_sum(sum.index, sum.nesting, sum.limit);
    SumPolynomial::Builder result;
    SurdWords doubled = of(sum.index);
    for (const auto& [word, coefficient] : SurdWords(doubled)) {
      if (std::ranges::any_of(word, [](YLetter letter) { return letter.base().sign() > 0; })) continue;
      YWord squared;
      for (const YLetter letter : word)
        squared.push_back(YLetter::with_base(letter.weight(), pow(letter.base(), 2)));
      const SurdWords same = leading_part(squared);
      const Surd factor = coefficient / same[word];
      doubled -= same * SurdWords(factor);
      result.add(sums_of({squared, factor}, sum.limit));
    }
    result.add(sums_of(doubled, {2 * sum.limit.multiple}));
    return result.build();
  }

 private:
  /// It differs from the sum by those of lower depth, and by none if every variable is even.
  static SurdWords leading_part(const YWord& index) {
    SurdWords product = 1;
    for (const YLetter letter : index) {
      const Rational root = root_of_base(letter, 2).value();
      const Rational scale = pow(Rational(2), letter.weight() - 1) * (letter.offset().is_zero() ? 1 : root);
      product *=
          SurdWords(YWord{YLetter::with_base(letter.weight(), root)}, scale) +
          SurdWords(YWord{YLetter::with_base(letter.weight(), -root)}, letter.offset().is_zero() ? scale : -scale);
    }
    return product;
  }

  const SurdWords& of(const YWord& index) {
    if (const auto found = known_.find(index); found != known_.end()) return found->second;
    SurdWords doubled = leading_part(index);
    const SurdWords excess =
        doubled.map_linearly([](const YWord& word) { return split_by_residues(word, Nesting::strict, 2); }) - index;
    doubled -= excess.map_linearly([&](const YWord& word) -> const SurdWords& { return of(word); });
    return known_[index] = std::move(doubled);
  }

  std::map<YWord, SurdWords> known_;
};

/// About how many sums p has when it is split. Infinite if it cannot be.
double split_words_of(const SumPolynomial& p, long unit) {
  double total = 0;
  for (const auto& term : p) {
    double words = 1;
    double depth = 0;
    for (const auto& [sum, exponent] : term.key.sums.factors()) {
      const double q = static_cast<double>(sum.limit.multiple) / static_cast<double>(unit);
      if (q > 1 && (!limits::residues.admits(q) || has_binomials(sum.index)))
        return std::numeric_limits<double>::infinity();
      // Each letter has q residues, and its place among those of the other factors.
      for (long own = 1; own <= std::ssize(sum.index) * exponent; ++own)
        words *= q * ++depth / static_cast<double>(own);
    }
    total += words;
  }
  return total;
}

/// Nearly every function that is not 0 shows that at one point, far sooner than it is split.
bool has_value_other_than_zero(const SumPolynomial& p, long unit) {
  constexpr long point = 23;
  constexpr long largest_unit = 8;
  return unit <= largest_unit && first_defined(p) <= point && !with_surds_multiplied(value_at(p, point)).is_zero();
}

}  // namespace

SumPolynomial with_multiples_related(SumPolynomial p, SumBasis basis) {
  if (!has_multiples(p) && is_plain(p)) return p;
  long unit = 0;
  bool is_mixed = false;
  bool has_poles = false;
  for (const HarmonicSum& sum : sums_in(p)) {
    is_mixed = is_mixed || (unit != 0 && sum.limit.multiple != unit);
    has_poles = has_poles || has_fractional_pole(sum.index);
    unit = std::gcd(unit, sum.limit.multiple);
  }
  if (!is_mixed && !has_poles) return p;
  const double words = split_words_of(p, unit);
  if (words > most_split_words ||
      (!has_poles && words > most_words_to_shorten && has_value_other_than_zero(p, unit)))
    return p;

  const SumPolynomial split = multiplied_out(without_multiples(p, unit), SumBasis::strict);
  const auto consider = [&](SumPolynomial form) {
    if (length_of(form) < length_of(p)) p = std::move(form);
  };
  const auto is_shallow = [](const HarmonicSum& sum) { return sum.index.size() <= deepest_rewritten; };
  if (std::ranges::all_of(sums_in(split), is_shallow)) {
    Doubling doubled;
    const SumPolynomial joined = with_single_letters_joined(split);
    consider(multiplied_out(joined, basis));
    consider(multiplied_out(map_sums(joined, std::ref(doubled)), basis));
    consider(multiplied_out(map_sums(split, std::ref(doubled)), basis));
  }
  consider(multiplied_out(split, basis));
  return p;
}

}  // namespace polyzeta::detail
