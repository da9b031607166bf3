#pragma once

#include <compare>
#include <cstddef>
#include <cstdint>
#include <initializer_list>
#include <span>
#include <string>
#include <vector>

#include "polyzeta/core/error.hpp"
#include "polyzeta/core/growth_factor.hpp"
#include "polyzeta/core/limits.hpp"
#include "polyzeta/core/surd.hpp"

namespace polyzeta {

/// A letter of a finite ordered alphabet x0 < x1 < ... < x255. Each weighs 1. Polylogarithms use x0 and x1.
struct XLetter {
  std::uint8_t rank = 0;

  static constexpr int weight() { return 1; }
  friend auto operator<=>(XLetter, XLetter) = default;
};

inline constexpr XLetter x0{0};
inline constexpr XLetter x1{1};
/// The third letter, which alternating sums need.
inline constexpr XLetter x2{2};

/// A letter of Y: one index of a nested sum, which stands for growth(n)/(n + offset)^weight. In a plain letter the
/// offset is 0 and the growth a sign: the index s stands for 1/n^s and -s for (-1)^n/n^s. Their order is
/// ... < -2 < 2 < -1 < 1, so that it agrees with that of the X-words. Any other letter comes before the plain ones
/// of its weight.
class YLetter {
 public:
  YLetter() = default;
  /// Throws `InputError` for 0, and `LimitError` beyond `limits::weight`.
  YLetter(long index) {  // NOLINT(google-explicit-constructor): YWord{2, 1} should read like the index it is
    if (index == 0) throw InputError("an index cannot be 0");
    if (index > limits::weight.maximum || index < -limits::weight.maximum) {
      limits::weight.check(index < 0 ? -static_cast<double>(index) : static_cast<double>(index));
    }
    code_ = static_cast<std::int32_t>(index < 0 ? 2 * index - 1 : -2 * index);
  }

  /// Throws `InputError` unless the weight is positive and the base is not 0. Each distinct letter that is not
  /// plain is stored for the life of the process.
  static YLetter with_base(int weight, const Surd& base);
  /// The growth may have a base and a power of the central binomial, and the offset lies in (-1, 0]. Throws
  /// `InputError` otherwise, and `LimitError` beyond `limits::pole_denominator`.
  static YLetter with_growth(int weight, GrowthFactor growth, const Rational& offset = {});

  bool is_plain() const { return code_ < 0; }
  int weight() const { return is_plain() ? -code_ / 2 : wide_weight(); }
  GrowthFactor growth() const;
  Rational offset() const;
  /// Whether it is base^n/n^weight, as the letters of a polylogarithm are. If not, `base` throws `InputError`.
  bool is_polylogarithmic() const;
  Surd base() const;
  /// Its term at n >= 1.
  Surd at(long n) const;
  /// These two throw `InputError` unless the letter is plain.
  int sign() const {
    if (!is_plain()) refuse_base();
    return code_ % 2 == 0 ? 1 : -1;
  }
  int index() const { return sign() * weight(); }

  friend bool operator==(YLetter, YLetter) = default;
  friend std::strong_ordering operator<=>(YLetter a, YLetter b) {
    if ((a.is_plain() && b.is_plain()) || a == b) [[likely]]
      return a.code_ <=> b.code_;
    return a.compare_wide(b);
  }

 private:
  [[gnu::pure]] int wide_weight() const;
  std::strong_ordering compare_wide(YLetter other) const;
  [[noreturn]] static void refuse_base();

  std::int32_t code_ = -2;
};

/// The letter of the product of two summands: weights add and bases multiply. Both must be polylogarithmic.
inline YLetter merge(YLetter a, YLetter b) {
  if (a.is_plain() && b.is_plain()) return long{a.sign()} * b.sign() * (a.weight() + b.weight());
  return YLetter::with_base(a.weight() + b.weight(), a.base() * b.base());
}

/// The product of any two summands in partial fractions, as letters with their coefficients.
std::vector<std::pair<YLetter, Rational>> merged_letters(YLetter a, YLetter b);

/// A finite sequence of letters. Words compare lexicographically, a prefix first; `*` concatenates.
template <class LetterType>
class Word {
 public:
  using Letter = LetterType;

  Word() = default;
  Word(std::initializer_list<Letter> letters) : letters_(letters) {}
  explicit Word(std::vector<Letter> letters) : letters_(std::move(letters)) {}
  static Word repeat(Letter letter, std::size_t count) { return Word(std::vector<Letter>(count, letter)); }

  auto begin() const { return letters_.begin(); }
  auto end() const { return letters_.end(); }
  std::span<const Letter> letters() const { return letters_; }
  std::size_t size() const { return letters_.size(); }
  bool empty() const { return letters_.empty(); }
  Letter operator[](std::size_t position) const { return letters_[position]; }
  Letter front() const { return letters_.front(); }
  Letter back() const { return letters_.back(); }

  int weight() const {
    int total = 0;
    for (const Letter letter : letters_) total += letter.weight();
    return total;
  }
  /// How many copies of `letter` the word starts with.
  std::size_t leading(Letter letter) const {
    std::size_t count = 0;
    while (count < size() && letters_[count] == letter) ++count;
    return count;
  }

  /// The letters at positions [first, last).
  Word subword(std::size_t first, std::size_t last) const {
    const auto part = letters().subspan(first, last - first);
    return Word(std::vector<Letter>(part.begin(), part.end()));
  }
  Word prefix(std::size_t length) const { return subword(0, length); }
  Word suffix_from(std::size_t first) const { return subword(first, size()); }
  Word reversed() const { return Word(std::vector<Letter>(letters_.rbegin(), letters_.rend())); }

  void push_back(Letter letter) { letters_.push_back(letter); }
  void pop_back() { letters_.pop_back(); }

  friend Word operator*(const Word& u, const Word& v) {
    std::vector<Letter> letters;
    letters.reserve(u.size() + v.size());
    for (const Word* part : {&u, &v}) letters.insert(letters.end(), part->begin(), part->end());
    return Word(std::move(letters));
  }
  friend bool operator==(const Word&, const Word&) = default;
  friend std::strong_ordering operator<=>(const Word&, const Word&) = default;

 private:
  std::vector<Letter> letters_;
};

using XWord = Word<XLetter>;
/// The index (s1, ..., sr) of a nested sum. The first letter carries the largest variable; `size()` is the depth.
using YWord = Word<YLetter>;

/// Whether the nested sum over this index has a limit, that is, whether it does not start with +1.
inline bool is_convergent(const YWord& index) { return index.leading(1) == 0; }
/// Whether some letter is not plain.
bool has_bases(const YWord& index);
/// Whether every letter is.
bool is_polylogarithmic(const YWord& index);
/// For plain letters.
bool has_signs(const YWord& index);
/// Throws `LimitError` if the index is too deep or too heavy to be that of a sum.
void check_index(const YWord& index);

/// The index for which Li(index; z) is Li(the given one; factor z), and the same for the factor -1.
YWord with_first_base_times(const YWord& index, const Surd& factor);
YWord with_first_sign_changed(const YWord& index);
YWord with_conjugate_bases(const YWord& index);
/// The same weights with the base 1.
YWord weights_alone(const YWord& index);

/// y_s -> x0^(s-1) x1, or x0^(s-1) x2 where the signs of the indices so far multiply to -1.
XWord to_x_word(const YWord& word);
/// The inverse of `to_x_word`. Throws `InputError` unless the word is over x0, x1, x2 and does not end in x0.
YWord to_y_word(const XWord& word);

/// Exchanges x0 and x1. Throws `InputError` on any other letter.
XWord swap_letters(const XWord& word);
/// The duality of polyzetas: reverses the word and exchanges x0 and x1.
XWord dual(const XWord& word);
/// The same on indices, so that zeta(w) = zeta(dual(w)). Throws `InputError` on a divergent index.
YWord dual(const YWord& index);

/// Hoffman's dual: the index whose partial sums are those that this one lacks. Throws `InputError` on a negative
/// index.
YWord hoffman_dual(const YWord& index);

/// "2,1", the index as it is written between the brackets of a sum.
std::string index_text(const YWord& index);

}  // namespace polyzeta
