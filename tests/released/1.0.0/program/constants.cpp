// Constants, their reduction and their bases.

#include <algorithm>
#include <vector>

#include <polyzeta/constants/constant.hpp>
#include <polyzeta/printing/print.hpp>
#include <polyzeta/reduction/basis_change.hpp>
#include <polyzeta/reduction/reducer.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

using SymbolKind = ConstantSymbol::Kind;
static_assert(static_cast<int>(SymbolKind::imaginary_unit) == 0 && static_cast<int>(SymbolKind::gamma) == 1 &&
              static_cast<int>(SymbolKind::pi) == 2 && static_cast<int>(SymbolKind::log) == 3 &&
              static_cast<int>(SymbolKind::zeta) == 4 && static_cast<int>(SymbolKind::zeta_star) == 5 &&
              static_cast<int>(SymbolKind::polylog) == 6 && static_cast<int>(SymbolKind::strict_sum) == 7 &&
              static_cast<int>(SymbolKind::non_strict_sum) == 8 && static_cast<int>(SymbolKind::defined) == 9);

ConstantSymbol only_symbol(const Constant& constant) { return symbols_of(constant).at(0); }

void constant_symbols() {
  const ConstantSymbol symbol = only_symbol(zeta({6, 2}));
  const auto& [kind, index, argument, definition] = symbol;
  EXPECT(kind == SymbolKind::zeta && index == YWord{6, 2} && argument.is_zero() && !definition);
  EXPECT(symbol.weight() == 8 && symbol.nesting() == Nesting::strict && only_symbol(zeta({3})) < symbol);
  EXPECT(symbol == ConstantSymbol{SymbolKind::zeta, {6, 2}, {}, nullptr});
  const ConstantSymbol log_2{.kind = SymbolKind::log, .index = {}, .argument = {2, 0}, .definition = nullptr};
  EXPECT(Constant(ConstantMonomial(log_2)) == logarithm(2));

  EXPECT(only_symbol(imaginary_unit()).kind == SymbolKind::imaginary_unit);
  EXPECT(only_symbol(euler_gamma()).kind == SymbolKind::gamma && only_symbol(pi()).kind == SymbolKind::pi);
  EXPECT(only_symbol(zeta_star({2, 1})).kind == SymbolKind::zeta_star);
  const ConstantSymbol polylogarithm = only_symbol(polylog_at({4}, {Rational(1, 2)}));
  EXPECT(polylogarithm.kind == SymbolKind::polylog && polylogarithm.argument.real == Rational(1, 2));
  EXPECT(only_symbol(finite_sum({2, 1}, Nesting::strict, 1000)).kind == SymbolKind::strict_sum);
  EXPECT(only_symbol(finite_sum({2, 1}, Nesting::non_strict, 1000)).kind == SymbolKind::non_strict_sum);
}

void constant_arithmetic() {
  EXPECT(zeta(YWord()) == 1 && logarithm(12) == 2 * logarithm(2) + logarithm(3));
  EXPECT(complex_logarithm(ComplexRational{2}) == logarithm(2));
  EXPECT(as_constant(ComplexRational{1, 2}) == 1 + 2 * imaginary_unit());
  EXPECT(as_complex_rational(pow(1 + imaginary_unit(), 2)) == ComplexRational{0, 2});
  EXPECT(is_polynomial_in_polyzetas(zeta({2}) * zeta({3})) && !is_polynomial_in_polyzetas(euler_gamma()));
  EXPECT(substitute(pow(pi(), 2) + 1, [](const ConstantSymbol&) { return Constant(3); }) == 10);
  EXPECT(symbols_of(constants_of(LinearCombination<YWord, Constant>(YWord{1}, pi() - zeta({3})))).size() == 2);
  EXPECT_THROWS(InputError, zeta({1, 2}));
  EXPECT_THROWS(InputError, logarithm(0));
}

void reductions() {
  const Reducer reducer;
  EXPECT(reducer.reduce(zeta({2, 1})) == zeta({3}) && reducer.reduce(pow(pi(), 2)) == 6 * zeta({2}));
  EXPECT_TEXT(to_string(reducer.reduce(zeta({5, 3}))), "-21/25*zeta(2)^4 + 5*zeta(3)*zeta(5) - 5/2*zeta(6,2)");
  EXPECT(reducer.reduce(zeta({-2, 1})) == zeta({3}) / 8 && reducer.unreduced(zeta({6, 2})).empty());
  EXPECT(reducer.combination(YPolynomial(YWord{2, 1}) + YWord{3}).value() == 2 * zeta({3}));
  EXPECT(Reducer::block_for(only_symbol(zeta({6, 2}))) == BlockId{8, 2, false});
  EXPECT(reducer.regularised({1, 2}, Nesting::strict) == -2 * zeta({3}));
  EXPECT(reducer.euler_constant({1, 2}) == euler_gamma() * zeta({2}) - 2 * zeta({3}));
  EXPECT(reducer.euler_constant({1, 2}, Nesting::non_strict) == euler_gamma() * zeta({2}) - zeta({3}));
  EXPECT(reducer.tables().find({8, 2}).has_value());
}

void other_bases() {
  const Reducer reducer;
  const BasisChange change(BasisOptions{{zeta({5, 3})}, true, false}, reducer);
  const auto& [generators, powers_of_pi, hoffman] = change.options();
  EXPECT(generators.size() == 1 && powers_of_pi && !hoffman && !change.is_identity() &&
         BasisChange().is_identity());
  EXPECT_TEXT(to_string(change(zeta({6, 2}))), "-7/27000*pi^8 + 2*zeta(3)*zeta(5) - 2/5*zeta(5,3)");
  const BasisChange twos_and_threes({.generators = {}, .powers_of_pi = false, .hoffman = true});
  EXPECT_TEXT(to_string(twos_and_threes(zeta({5}))), "4/5*zeta(3,2) + 6/5*zeta(2,3)");
  const Constant half = polylog_at({4}, {Rational(1, 2)});
  const std::vector<Constant> customary = customary_generators();
  EXPECT(std::count(customary.begin(), customary.end(), half) == 1);
  EXPECT(BasisChange({.generators = {half}})(reducer.reduce(half)) == half);
}

}  // namespace

void use_constants() {
  constant_symbols();
  constant_arithmetic();
  reductions();
  other_bases();
}

}  // namespace released
