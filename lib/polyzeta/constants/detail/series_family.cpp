#include "polyzeta/constants/detail/series_family.hpp"

namespace polyzeta {
namespace detail {
namespace {

/// The limits of nested sums that are no polylogarithms at surds.
class SeriesFamily final : public SymbolFamily {
  std::string name() const override { return "series"; }
  std::optional<Constant> parts(const ConstantSymbol& symbol) const override {
    if (has_real_bases(symbol.index)) return std::nullopt;
    throw InputError("this series with complex bases cannot be split into its real and imaginary parts");
  }
  Ball enclose(const ConstantSymbol& symbol, Enclosures& balls) const override {
    if (!has_series_limit(symbol.index)) throw InputError("this series diverges");
    return balls.series(symbol.index) / denominators_of(symbol.index);
  }
  std::string spell(const ConstantSymbol& symbol, const Spellings& spellings) const override {
    return spellings.series(symbol.index);
  }
};

}  // namespace

const SymbolFamily& series_family() {
  static const SeriesFamily family;
  return family;
}

bool has_real_bases(const YWord& index) {
  return std::ranges::all_of(index, [](YLetter letter) { return letter.growth().base().is_real(); });
}

Rational denominators_of(const YWord& index) {
  Rational product = 1;
  for (const YLetter letter : index) product *= pow(Rational(letter.offset().denominator()), letter.weight());
  return product;
}

}  // namespace detail

/// The tail of each prefix must converge. It is the growth of the prefix times a power of N.
bool has_series_limit(const YWord& index) {
  if (index.empty()) return true;
  if (detail::is_harmonic(index.front()) && index.front().offset().is_zero()) return false;
  GrowthFactor growth;
  int twice_decay = detail::is_harmonic(index.front()) ? 2 : 0;
  for (const YLetter letter : index) {
    growth = growth * letter.growth();
    twice_decay += 2 * letter.weight() + letter.growth().binomial() - (growth.base() == 1 ? 2 : 0);
    const int size = compare_moduli(growth.base(), 1);
    if (size > 0 || (size == 0 && twice_decay <= 0)) return false;
  }
  return true;
}

Constant series_limit(const YWord& index) {
  check_index(index);
  if (index.empty()) return 1;
  return {ConstantMonomial({ConstantSymbol::Kind::series, index}), detail::denominators_of(index)};
}

}  // namespace polyzeta
