#include "polyzeta/constants/free_symbols.hpp"

#include "polyzeta/constants/detail/symbol_family.hpp"

namespace polyzeta {
namespace {

class FreeSymbolFamily final : public detail::Definition {
 public:
  explicit FreeSymbolFamily(std::string name) : Definition(std::move(name), 0, 0) {}

 private:
  std::string name() const override { return "free"; }
  detail::Ball enclose(const ConstantSymbol& /*symbol*/, detail::Enclosures& /*balls*/) const override {
    throw InputError("the symbol " + label + " has no numerical value", Remedy::set_symbol);
  }
  std::string spell(const ConstantSymbol& /*symbol*/, const detail::Spellings& spellings) const override {
    return spellings.free_symbol(label);
  }
};

/// These rules are all that keeps a name from being markup or code in some output format.
bool is_symbol_name(std::string_view name) {
  const auto is_letter = [](char c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); };
  const auto has_only = [&](std::string_view text, std::string_view others) {
    return std::ranges::all_of(text, [&](char c) {
      return is_letter(c) || (c >= '0' && c <= '9') || others.find(c) != std::string_view::npos;
    });
  };
  const std::string_view head = name.substr(0, name.find('['));
  const std::string_view brackets = name.substr(head.size());
  if (!head.empty() && (!is_letter(head.front()) || !has_only(head, "_"))) return false;
  if (brackets.empty()) return !head.empty();
  return brackets.size() > 2 && brackets.back() == ']' &&
         has_only(brackets.substr(1, brackets.size() - 2), "_+-*/^.,()");
}

long degree_of(const ConstantMonomial& monomial) {
  long degree = 0;
  for (const auto& factor : monomial.factors()) degree += factor.exponent;
  return degree;
}

}  // namespace

Constant free_symbol(const std::string& name) {
  if (!is_symbol_name(name)) {
    throw InputError(
        "'" + name +
        "' cannot name a symbol: a name has letters, digits and _, and in square brackets +-*/^.,() too");
  }
  return ConstantMonomial(
      {.kind = ConstantSymbol::Kind::free_symbol, .definition = std::make_shared<FreeSymbolFamily>(name)});
}

bool has_free_symbols(const ConstantMonomial& monomial) {
  return std::ranges::any_of(monomial.factors(), [](const auto& factor) {
    return factor.symbol.kind == ConstantSymbol::Kind::free_symbol;
  });
}

bool has_free_symbols(const Constant& constant) {
  return std::ranges::any_of(constant, [](const Constant::Term& term) { return has_free_symbols(term.key); });
}

SplitMonomial split_free_symbols(const ConstantMonomial& monomial) {
  if (!has_free_symbols(monomial)) return {.numbers = monomial};
  SplitMonomial split;
  for (const auto& [symbol, exponent] : monomial.factors()) {
    ConstantMonomial& part = symbol.kind == ConstantSymbol::Kind::free_symbol ? split.symbols : split.numbers;
    part = part * ConstantMonomial(symbol, exponent);
  }
  return split;
}

bool ByDegree::operator()(const ConstantMonomial& a, const ConstantMonomial& b) const {
  if (degree_of(a) != degree_of(b)) return degree_of(a) < degree_of(b);
  return a.is_one() != b.is_one() ? a.is_one() : a < b;
}

BySymbols<Constant> by_symbols(const Constant& constant) {
  if (!has_free_symbols(constant)) return {{ConstantMonomial(), constant}};
  std::map<ConstantMonomial, Constant::Builder, ByDegree> builders;
  for (const auto& [monomial, coefficient] : constant) {
    SplitMonomial split = split_free_symbols(monomial);
    builders[split.symbols].add(std::move(split.numbers), coefficient);
  }
  BySymbols<Constant> parts;
  for (auto& [symbols, builder] : builders) parts.emplace_back(symbols, builder.build());
  return parts;
}

}  // namespace polyzeta
