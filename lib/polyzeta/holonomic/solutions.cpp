// Van Hoeij's form of Petkovsek's algorithm. Up to a rational function, the quotient u(n)/u(n - 1) of a
// hypergeometric solution is a base times a product of irreducible polynomials, one from each class of shifts.
// Those above the line divide a_r, and those below it a_0. The Newton polygon gives the base and the degree of that
// product, and the exponents at infinity give the sum of its roots modulo 1. For each product that passes both
// tests, what is left is a search for rational solutions.

#include "polyzeta/holonomic/solutions.hpp"

#include <map>

#include "polyzeta/core/detail/standard_modes.hpp"
#include "polyzeta/core/detail/surd_polynomial.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/holonomic/detail/integer_polynomial.hpp"
#include "polyzeta/holonomic/detail/rational_solver.hpp"

namespace polyzeta {
namespace {

/// A class of shifts, with the range of its exponent and the one that is being tried.
struct ShiftClass {
  RationalFunction::Coefficients representative;
  int least = 0;
  int most = 0;
  int exponent = 0;
};

std::vector<ShiftClass> classes_of(const detail::Relation& relation) {
  const detail::PolynomialVector cleared =
      detail::primitive_part(detail::over_common_denominator(relation).numerators);
  std::map<RationalFunction::Coefficients, std::pair<int, int>> ranges;
  for (const detail::ShiftedFactor& factor : detail::shifted_poles(1 / cleared.front().function()))
    ranges[factor.representative].first -= factor.exponent;
  for (const detail::ShiftedFactor& factor : detail::shifted_poles(1 / cleared.back().function()))
    ranges[factor.representative].second += factor.exponent;
  std::vector<ShiftClass> classes;
  classes.reserve(ranges.size());
  for (const auto& [representative, range] : ranges)
    classes.push_back({representative, range.first, range.second, range.first});
  return classes;
}

/// Steps through all choices of the exponents, and returns false after the last.
bool next_choice(std::vector<ShiftClass>& classes) {
  for (ShiftClass& each : classes) {
    if (++each.exponent <= each.most) return true;
    each.exponent = each.least;
  }
  return false;
}

/// The products of this degree that fit one of the exponents at infinity.
std::vector<RationalFunction> possible_ratios(std::vector<ShiftClass> classes, long degree,
                                              const std::vector<Rational>& exponents) {
  double choices = 1;
  for (const ShiftClass& each : classes) choices *= each.most - each.least + 1;
  limits::hypergeometric_types.check(choices);
  std::vector<RationalFunction> ratios;
  detail::Task task("seeking hypergeometric solutions", choices);
  for (bool has_more = true; has_more; has_more = next_choice(classes), task.advance()) {
    long total = 0;
    for (const ShiftClass& each : classes) total += each.exponent * (std::ssize(each.representative) - 1);
    if (total != degree) continue;
    Rational second;
    for (const ShiftClass& each : classes) second += each.representative.rbegin()[1] * each.exponent;
    if (std::ranges::none_of(exponents, [&](const Rational& d) { return (d - second).is_integer(); })) continue;
    RationalFunction& ratio = ratios.emplace_back(1);
    for (const ShiftClass& each : classes) ratio *= pow(RationalFunction(each.representative, {1}), each.exponent);
  }
  return ratios;
}

}  // namespace

std::vector<RationalFunction> rational_solutions(const OreOperator& op) {
  const detail::StandardModes modes;
  std::vector<RationalFunction> solutions;
  for (const SurdFraction& each : detail::solve_in_fractions(detail::relation_of(op), 1).basis)
    solutions.emplace_back(detail::SurdPolynomial(each.numerator).rational_coefficients(), each.denominator);
  return solutions;
}

std::vector<HypergeometricTerm> hypergeometric_solutions(const OreOperator& op) {
  const detail::StandardModes modes;
  const detail::Relation relation = detail::relation_of(op);
  const std::vector<ShiftClass> classes = classes_of(relation);
  std::vector<HypergeometricTerm> solutions;
  for (const auto& [slope, characteristic] : detail::newton_edges(relation)) {
    if (!slope.is_integer()) continue;
    const detail::Relation level = detail::twisted_by(relation, pow(RationalFunction::variable(), slope.to_long()));
    for (const auto& [base, multiplicity] : detail::surd_roots(detail::SurdPolynomial::over_q(characteristic))) {
      const std::vector<Rational> exponents = detail::rational_exponents(level, base);
      if (exponents.empty()) continue;
      for (const RationalFunction& ratio : possible_ratios(classes, slope.to_long(), exponents)) {
        for (SurdFraction& fraction : detail::solve_in_fractions(detail::twisted_by(relation, ratio), base).basis)
          solutions.push_back({base, ratio, std::move(fraction)});
      }
    }
  }
  return solutions;
}

}  // namespace polyzeta
