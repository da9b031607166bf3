// A shift changes a nested sum only by sums of lower depth. So the coefficient of a deepest sum in a solution
// solves an equation in rational functions by itself, and once it is subtracted the next one does. For a first
// order, that is Gosper's algorithm.
//
// Poles at irrational points have no letter, and must telescope. Abramov's reduction moves each to the
// representative of its class of shifts, by subtracting differences, and what is left there is the part that does
// not.

#include "polyzeta/recurrences/detail/indefinite_sums.hpp"

#include "polyzeta/core/detail/fmpq_poly.hpp"
#include "polyzeta/holonomic/detail/rational_solver.hpp"
#include "polyzeta/recurrences/detail/fractions.hpp"
#include "polyzeta/sums/summation.hpp"

namespace polyzeta::detail {
namespace {

long depth_of(const SumMonomial& monomial) {
  long depth = 0;
  for (const auto& [sum, exponent] : monomial.sums.factors()) depth += std::ssize(sum.index) * exponent;
  return depth;
}

/// Whether a shift only multiplies it by a fraction, and adds terms of lower depth.
bool can_be_shifted(const SumMonomial& monomial) {
  return monomial.log_power == 0 && monomial.other_growth.parts().power.is_zero();
}

bool has_letter_for(const SumMonomial& monomial) {
  const GrowthFactor::Parts& growth = monomial.other_growth.parts();
  return can_be_shifted(monomial) && growth.factorial == 0 && std::abs(growth.binomial) <= 1;
}

/// The partial fraction of a function that belongs to one factor of its denominator.
RationalFunction principal_part(const RationalFunction& function, const ShiftedFactor& factor) {
  const RationalFunction power = pow(factor.polynomial(), factor.exponent);
  const RationalFunction regular = function * power;
  const FmpqPoly modulus(power.numerator());
  FmpqPoly one;
  FmpqPoly numerator;
  FmpqPoly cofactor;
  fmpq_poly_xgcd(one, numerator, cofactor, FmpqPoly(regular.denominator()), modulus);
  fmpq_poly_mul(numerator, numerator, FmpqPoly(regular.numerator()));
  fmpq_poly_rem(numerator, numerator, modulus);
  return {numerator.coefficients(), power.numerator()};
}

/// Takes all irrational poles out of the summand, the deepest and the furthest first.
PartialSolution remove_irrational_poles(SumPolynomial& summand) {
  PartialSolution removed;
  for (;;) {
    std::optional<std::pair<const SumPolynomial::Term*, ShiftedFactor>> next;
    const auto rank_of = [](const auto& pole) {
      return std::pair(depth_of(pole.first->key), std::abs(pole.second.shift));
    };
    for (const SumPolynomial::Term& term : summand) {
      for (ShiftedFactor& factor : shifted_poles(term.coefficient)) {
        const std::pair pole(&term, std::move(factor));
        if (pole.second.representative.size() > 2 && (!next || rank_of(pole) > rank_of(*next))) next = pole;
      }
    }
    if (!next) return removed;
    const long shift = next->second.shift;
    limits::shift.check(std::abs(static_cast<double>(shift)));
    const SumPolynomial part(next->first->key, principal_part(next->first->coefficient, next->second));
    summand -= part;
    (shift == 0 ? removed.rest : summand) += shifted_by(part, shift == 0 ? 0 : shift > 0 ? -1 : 1);
    if (shift != 0) removed.solution += shift > 0 ? part : -shifted_by(part, 1);
  }
}

}  // namespace

PartialSolution solve_in_same_sums(const Relation& relation, const SumPolynomial& right_side) {
  PartialSolution found;
  for (SumPolynomial left = collected(right_side); !left.is_zero();) {
    const std::map<SumMonomial, SumPolynomial> fractions = fractions_by_monomial(left);
    const auto& [monomial, fraction] =
        *std::ranges::max_element(fractions, {}, [](const auto& entry) { return depth_of(entry.first); });
    const GrowthFactor growth = monomial.growth();
    const std::optional<SurdFraction> coefficient =
        can_be_shifted(monomial)
            ? solve_in_fractions(twisted_by(relation, ratio_of(growth)), growth.base(), fraction_of(fraction))
                  .particular
            : std::nullopt;
    if (!coefficient) {
      found.rest += fraction * monomial;
      left -= fraction * monomial;
      continue;
    }
    const SumPolynomial term = function_of(*coefficient) * monomial;
    found.solution += term;
    for (long i = 0; const RationalFunction& a : relation) left -= shifted_by(term, i--) * a;
  }
  return found;
}

PartialSolution sum_as_far_as_possible(const SumPolynomial& summand, const RationalFunction& ratio) {
  const Relation difference{1, -1 / ratio};
  const SumPolynomial all = collected(summand);
  PartialSolution found =
      solve_in_same_sums(difference, ratio == 1 ? all.filter(std::not_fn(has_letter_for)) : all);
  if (ratio != 1) return found;
  // A lower term of a sum that has no letter may have one, and the other way round.
  SumPolynomial lettered = all.filter(has_letter_for) + found.rest.filter(has_letter_for);
  found.rest = found.rest.filter(std::not_fn(has_letter_for));
  const PartialSolution removed = remove_irrational_poles(lettered);
  found = {found.solution + removed.solution, found.rest + removed.rest};
  try {
    found.solution += antidifference(lettered);
  } catch (const LimitError&) {
    throw;
  } catch (const InputError&) {
    const PartialSolution same = solve_in_same_sums(difference, lettered);
    found = {found.solution + same.solution, found.rest + same.rest};
  }
  return found;
}

}  // namespace polyzeta::detail
