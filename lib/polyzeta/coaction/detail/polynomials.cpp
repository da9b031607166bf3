#include "polyzeta/coaction/detail/polynomials.hpp"

#include <algorithm>

#include "polyzeta/core/execution.hpp"
#include "polyzeta/core/limits.hpp"

namespace polyzeta::detail::coaction {

Polynomial Polynomial::of(MonomialId monomial) { return {{{monomial, Fmpz(1)}}}; }

Rational Polynomial::operator[](MonomialId monomial) const {
  const auto found = std::ranges::find(terms, monomial, &Term::monomial);
  return found == terms.end() ? Rational() : coefficient(*found);
}

void Polynomial::normalise() {
  Fmpz common = denominator;
  for (const Term& term : terms) {
    if (fmpz_is_one(common) != 0) return;
    fmpz_gcd(common, common, term.numerator);
  }
  if (fmpz_is_one(common) != 0) return;
  fmpz_divexact(denominator, denominator, common);
  for (Term& term : terms) fmpz_divexact(term.numerator, term.numerator, common);
}

Variable PolynomialRing::new_variable(bool is_imaginary) {
  is_imaginary_variable_.push_back(is_imaginary);
  return static_cast<Variable>(is_imaginary_variable_.size() - 1);
}

MonomialId PolynomialRing::monomial(std::u32string factors) {
  std::ranges::sort(factors);
  const auto [entry, is_new] = numbers_.try_emplace(factors, static_cast<MonomialId>(monomials_.size()));
  if (!is_new) return entry->second;
  const auto imaginary = std::ranges::count_if(factors, [&](Variable v) { return is_imaginary_variable_[v]; });
  is_imaginary_.push_back(imaginary % 2 == 1 ? 1 : 0);
  monomials_.push_back(std::move(factors));
  places_.push_back(0);
  constexpr double seconds_a_monomial = 2e-6;
  constexpr double bytes_a_monomial = 1000;  // with what the other classes remember of it
  allowance_.spend(seconds_a_monomial);
  constexpr std::size_t monomials_a_check = 4096;
  if (monomials_.size() % monomials_a_check == 0)
    limits::check_memory("the coaction", bytes_a_monomial * static_cast<double>(monomials_.size()));
  return entry->second;
}

MonomialId PolynomialRing::product(MonomialId a, MonomialId b) {
  if (a == 0 || b == 0) return a + b;
  const std::uint64_t key = std::uint64_t{a} << 32U | b;
  if (const auto found = products_.find(key); found != products_.end()) return found->second;
  const MonomialId result = monomial(factors(a) + factors(b));
  products_.emplace(key, result);
  return result;
}

MonomialId PolynomialRing::without(MonomialId monomial, std::size_t position) {
  return this->monomial(std::u32string(factors(monomial)).erase(position, 1));
}

void PolynomialRing::charge(std::size_t products, const fmpz* a, const fmpz* b) {
  constexpr double seconds_a_term = 6e-8;
  constexpr double seconds_for_two_limbs = 2e-9;
  poll();
  allowance_.spend(static_cast<double>(products) *
                   (seconds_a_term + seconds_for_two_limbs * static_cast<double>(fmpz_size(a) * fmpz_size(b))));
}

Polynomial PolynomialRing::sum(std::span<const Summand> summands) {
  Polynomial result;
  std::vector<Rational> factors;
  for (const Summand& summand : summands) {
    const Fmpz one(1);
    factors.push_back(summand.factor * make_rational(one, summand.polynomial->denominator));
    fmpz_lcm(result.denominator, result.denominator, denominator_of(factors.back()));
  }
  Fmpz multiplier;
  for (std::size_t i = 0; i < summands.size(); ++i) {
    const auto& [polynomial, factor, cofactor, is_conjugated] = summands[i];
    if (polynomial->is_zero() || factor.is_zero()) continue;
    fmpz_divexact(multiplier, result.denominator, denominator_of(factors[i]));
    fmpz_mul(multiplier, multiplier, numerator_of(factors[i]));
    charge(polynomial->terms.size(), multiplier, polynomial->terms.front().numerator);
    for (const auto& [monomial, numerator] : polynomial->terms) {
      const MonomialId target = product(monomial, cofactor);
      if (places_[target] == 0) {
        result.terms.push_back({target, {}});
        places_[target] = static_cast<std::uint32_t>(result.terms.size());
      }
      const bool is_negated = is_conjugated && is_imaginary(monomial);
      (is_negated ? fmpz_submul : fmpz_addmul)(result.terms[places_[target] - 1].numerator, multiplier, numerator);
    }
  }
  for (const Polynomial::Term& term : result.terms) places_[term.monomial] = 0;
  std::erase_if(result.terms, [](const Polynomial::Term& term) { return term.numerator.is_zero(); });
  result.normalise();
  return result;
}

Polynomial PolynomialRing::product(const Polynomial& a, const Polynomial& b) {
  if (a.terms.size() > b.terms.size()) return product(b, a);
  std::vector<Summand> summands;
  for (const Polynomial::Term& term : a.terms) summands.push_back({&b, a.coefficient(term), term.monomial});
  return sum(summands);
}

}  // namespace polyzeta::detail::coaction
