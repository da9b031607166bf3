// The letters whose base is no sign. Each is stored once, and its code is its place in the store.

#include <array>
#include <bit>
#include <map>
#include <mutex>

#include "polyzeta/words/word.hpp"

namespace polyzeta {
namespace {

struct WideLetter {
  int weight;
  GrowthFactor growth;
  Rational offset;

  friend std::strong_ordering operator<=>(const WideLetter&, const WideLetter&) = default;
};

struct WideLetters {
  std::mutex mutex;
  std::map<WideLetter, std::int32_t> codes;
  /// The k-th shelf has 2^k places. None ever moves, so a letter is read without the lock.
  std::array<std::vector<const WideLetter*>, 32> shelves;

  /// The first code of a shelf must be asked for under the lock.
  const WideLetter*& place_of(std::int32_t code) {
    const std::size_t number = static_cast<std::size_t>(code) + 1;
    const std::size_t first = std::bit_floor(number);
    std::vector<const WideLetter*>& shelf = shelves.at(static_cast<std::size_t>(std::countr_zero(first)));
    if (shelf.empty()) shelf.resize(first);
    return shelf[number - first];
  }
};

WideLetters& wide_letters() {
  static WideLetters& store = *new WideLetters();  // never destroyed, since static values may hold letters
  return store;
}

const WideLetter& wide_letter(std::int32_t code) { return *wide_letters().place_of(code); }

}  // namespace

YLetter YLetter::with_base(int weight, const Surd& base) {
  if (weight < 1 || base.is_zero())
    throw InputError("an index with a base must be positive, and its base cannot be 0");
  if (base == 1 || base == -1) return base == 1 ? weight : -weight;
  return with_growth(weight, GrowthFactor::exponential(base));
}

YLetter YLetter::with_growth(int weight, GrowthFactor growth, const Rational& offset) {
  if (weight < 1 || offset > 0 || offset <= -1 || growth.parts().factorial != 0 || !growth.parts().power.is_zero())
    throw InputError("a letter needs a positive weight, an offset in (-1, 0], and no factorial or root");
  YLetter letter(growth == GrowthFactor::sign() ? -weight : weight);
  if (offset.is_zero() && (growth.is_one() || growth == GrowthFactor::sign())) return letter;
  limits::pole_denominator.check(offset.denominator().get_d());
  WideLetters& store = wide_letters();
  const std::scoped_lock lock(store.mutex);
  const auto [entry, is_new] =
      store.codes.try_emplace({weight, growth, offset}, static_cast<std::int32_t>(store.codes.size()));
  if (is_new) store.place_of(entry->second) = &entry->first;
  letter.code_ = entry->second;
  return letter;
}

GrowthFactor YLetter::growth() const {
  return !is_plain() ? wide_letter(code_).growth : sign() < 0 ? GrowthFactor::sign() : GrowthFactor();
}

Rational YLetter::offset() const { return is_plain() ? Rational() : wide_letter(code_).offset; }

bool YLetter::is_polylogarithmic() const { return is_plain() || (offset().is_zero() && growth().binomial() == 0); }

Surd YLetter::base() const {
  if (!is_polylogarithmic()) throw InputError("this needs indices without a binomial or a pole of their own");
  return growth().base();
}

Surd YLetter::at(long n) const { return growth().at(n) * pow(offset() + n, -weight()); }

int YLetter::wide_weight() const { return wide_letter(code_).weight; }

std::strong_ordering YLetter::compare_wide(YLetter other) const {
  if (weight() != other.weight()) return other.weight() <=> weight();
  if (is_plain() || other.is_plain()) return is_plain() <=> other.is_plain();
  return wide_letter(code_) <=> wide_letter(other.code_);
}

/// The part at each pole is the Taylor series there of the other factor.
std::vector<std::pair<YLetter, Rational>> merged_letters(YLetter a, YLetter b) {
  if (a.is_plain() && b.is_plain()) return {{merge(a, b), 1}};
  const GrowthFactor growth = a.growth() * b.growth();
  if (a.offset() == b.offset()) return {{YLetter::with_growth(a.weight() + b.weight(), growth, a.offset()), 1}};
  std::vector<std::pair<YLetter, Rational>> letters;
  for (const auto& [own, other] : {std::pair(a, b), std::pair(b, a)}) {
    for (int i = 0; i < own.weight(); ++i) {
      letters.emplace_back(YLetter::with_growth(own.weight() - i, growth, own.offset()),
                           binomial(-other.weight(), i) * pow(other.offset() - own.offset(), -other.weight() - i));
    }
  }
  return letters;
}

void YLetter::refuse_base() { throw InputError("this needs indices whose bases are 1 or -1"); }

}  // namespace polyzeta
