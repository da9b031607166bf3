// Abramov's algorithm. Among the shifts q(n + s) of an irreducible polynomial that divide the denominator of a
// solution, the last must cancel against a_0(n), and the first against a_r(n + r). That bounds the denominator.
//
// The numerator is then a polynomial solution. The relation takes n^d to I(d) n^(d + b) and lower terms, so its
// degree is a root of I, or is set by the right side. The images of 1, n, n^2, ... are nearly in echelon form.

#include "polyzeta/holonomic/detail/rational_solver.hpp"

#include <array>
#include <map>

#include "polyzeta/core/detail/surd_polynomial.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/holonomic/detail/integer_polynomial.hpp"
#include "polyzeta/holonomic/detail/shifts.hpp"

namespace polyzeta::detail {
namespace {

/// The relation with base^-i in its coefficients, times the polynomial that clears their denominators.
struct ClearedRelation {
  std::vector<SurdPolynomial> coefficients;
  SurdPolynomial multiplier;

  ClearedRelation(const Relation& relation, const Surd& base) {
    const FractionVector cleared = over_common_denominator(relation);
    multiplier = SurdPolynomial::over_q(cleared.denominator.function().numerator());
    for (const IntegerPolynomial& each : cleared.numerators)
      coefficients.push_back(SurdPolynomial::over_q(each.function().numerator()) *
                             pow(base, -std::ssize(coefficients)));
  }
};

struct Indicial {
  /// The b and the rational roots of I.
  int gain = 0;
  std::vector<Rational> roots{};
};

/// A shift by -i is exp(-i D), so the relation is the sum of d_k(n) D^k. Those beyond its order never lead.
Indicial indicial_of(std::vector<SurdPolynomial> terms) {
  std::optional<int> gain;
  SurdPolynomial indicial;
  SurdPolynomial falling({1});
  for (int k = 0; k < std::ssize(terms); falling = falling * SurdPolynomial({-k++, 1})) {
    SurdPolynomial d;
    for (long i = 0; SurdPolynomial & term : terms) {
      d = d + term;
      term = term * Rational(i--, k + 1);
    }
    if (d.is_zero() || (gain && d.degree() - k < *gain)) continue;
    if (gain != d.degree() - k) indicial = {};
    gain = d.degree() - k;
    indicial = indicial + falling * d.coefficients().back();
  }
  Indicial result{gain.value()};
  // A rational root is one of the part over Q, whose roots are quickly found.
  std::vector<Rational> over_q;
  for (const Surd& c : indicial.coefficients())
    over_q.push_back((c / indicial.coefficients().back()).rational_part());
  for (const auto& [factor, exponent] : RationalFunction({1}, over_q).denominator_factors()) {
    if (factor.size() == 2 && indicial.at(-factor[0]).is_zero()) result.roots.push_back(-factor[0]);
  }
  return result;
}

RationalFunction universal_denominator(Relation relation, const RationalFunction::Coefficients& of_right_side) {
  for (RationalFunction& coefficient : relation) coefficient *= RationalFunction(of_right_side, {1});
  const PolynomialVector cleared = over_common_denominator(relation).numerators;
  const std::vector<ShiftedFactor> lasts = shifted_poles(1 / cleared.front().function());
  std::vector<ShiftedFactor> firsts = shifted_poles(1 / cleared.back().function());
  std::map<RationalFunction::Coefficients, std::map<long, int>> exponents;
  for (ShiftedFactor& first : firsts) {
    first.shift += std::ssize(relation) - 1;
    for (const ShiftedFactor& last : lasts) {
      if (last.representative != first.representative) continue;
      limits::degree.check(static_cast<double>(last.shift - first.shift));
      for (long s = first.shift; s <= last.shift; ++s) exponents[first.representative].emplace(s, 0);
    }
  }
  RationalFunction product = 1;
  for (const auto& [representative, shifts] : exponents) {
    for (const auto& entry : shifts) {
      std::array<int, 2> bounds{};
      for (const ShiftedFactor& last : lasts)
        bounds[0] += last.representative == representative && last.shift >= entry.first ? last.exponent : 0;
      for (const ShiftedFactor& first : firsts)
        bounds[1] += first.representative == representative && first.shift <= entry.first ? first.exponent : 0;
      product *= pow(ShiftedFactor{representative, entry.first}.polynomial(), std::ranges::min(bounds));
      limits::degree.check(product.degree());
    }
  }
  return product;
}

/// Polynomials with their images, no two of which have one degree.
class Echelon {
 public:
  struct Row {
    SurdPolynomial polynomial;
    SurdPolynomial image;
  };

  Row reduced(Row row) const {
    while (!row.image.is_zero() && rows_.contains(row.image.degree())) {
      const Row& pivot = rows_.at(row.image.degree());
      const Surd factor = -row.image.coefficients().back() / pivot.image.coefficients().back();
      row = {row.polynomial + pivot.polynomial * factor, row.image + pivot.image * factor};
    }
    return row;
  }
  void add(Row row) { rows_[row.image.degree()] = std::move(row); }

 private:
  std::map<int, Row> rows_;
};

}  // namespace

std::vector<Rational> rational_exponents(const Relation& relation, const Surd& base) {
  return indicial_of(ClearedRelation(relation, base).coefficients).roots;
}

RationalSolutions solve_in_fractions(const Relation& relation, const Surd& base, const SurdFraction& right_side) {
  const RationalFunction denominator = universal_denominator(relation, right_side.denominator);
  Relation for_numerator = relation;
  for (long i = 0; RationalFunction & coefficient : for_numerator)
    coefficient *= RationalFunction(right_side.denominator, {1}) / at_linear(denominator, 1, i--);
  auto [images, multiplier] = ClearedRelation(for_numerator, base);
  const SurdPolynomial wanted = SurdPolynomial(right_side.numerator) * multiplier;

  const Indicial indicial = indicial_of(images);
  Rational degree = wanted.is_zero() ? -1 : wanted.degree() - indicial.gain;
  for (const Rational& root : indicial.roots) degree = root.is_integer() ? std::max(degree, root) : degree;
  limits::degree.check(degree.to_double());

  RationalSolutions solutions;
  Echelon echelon;
  SurdPolynomial power({1});
  Task task("seeking polynomial solutions", degree.to_double() + 1);
  for (; power.degree() <= degree; task.advance()) {
    SurdPolynomial image;
    for (long i = 0; SurdPolynomial & term : images) {
      image = image + term;
      if (power.degree() < degree) term = term * SurdPolynomial({i--, 1});
    }
    if (Echelon::Row row = echelon.reduced({power, image}); row.image.is_zero()) {
      solutions.basis.push_back({row.polynomial.coefficients(), denominator.numerator()});
    } else {
      echelon.add(std::move(row));
    }
    if (power.degree() == degree) break;
    power = power * SurdPolynomial({0, 1});
  }
  if (const Echelon::Row rest = echelon.reduced({{}, wanted * -1}); rest.image.is_zero())
    solutions.particular = {rest.polynomial.coefficients(), denominator.numerator()};
  return solutions;
}

}  // namespace polyzeta::detail
