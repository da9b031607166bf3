#include "polyzeta/recurrences/detail/fractions.hpp"

#include "polyzeta/constants/detail/surd_factors.hpp"
#include "polyzeta/sums/detail/factorials.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/detail/multiples.hpp"

namespace polyzeta::detail {

SumPolynomial function_of(const SurdFraction& fraction) {
  std::map<ConstantMonomial, RationalFunction::Coefficients> numerators;
  for (std::size_t i = 0; i < fraction.numerator.size(); ++i) {
    for (const auto& [root, coefficient] : surd_constant(fraction.numerator[i])) {
      numerators[root].resize(i);
      numerators[root].push_back(coefficient);
    }
  }
  SumPolynomial::Builder sum;
  for (const auto& [root, numerator] : numerators) sum.add({.constant = root}, {numerator, fraction.denominator});
  return sum.build();
}

SurdFraction fraction_of(const SumPolynomial& p) {
  RationalFunction common = 1;
  for (const auto& term : p) common *= RationalFunction((term.coefficient * common).denominator(), {1});
  SurdFraction fraction{{}, common.numerator()};
  for (const auto& [monomial, coefficient] : p) {
    const Surd root = split_surd(monomial.constant).surd;
    const RationalFunction::Coefficients numerator = (coefficient * common).numerator();
    fraction.numerator.resize(std::max(fraction.numerator.size(), numerator.size()));
    for (std::size_t i = 0; i < numerator.size(); ++i) fraction.numerator[i] += root * numerator[i];
  }
  return fraction;
}

std::map<SumMonomial, SumPolynomial> fractions_by_monomial(const SumPolynomial& p) {
  std::map<SumMonomial, SumPolynomial> fractions;
  for (auto [monomial, coefficient] : p) {
    const auto [surd, rest] = split_surd(monomial.constant);
    monomial.constant = rest;
    fractions[monomial] += as_function(surd_constant(surd)) * coefficient;
  }
  return fractions;
}

/// Each product with a conjugate takes one square root out of the denominator.
SumPolynomial inverse_of_fraction(const SumPolynomial& p) {
  if (std::optional<SumPolynomial> inverse = inverse_of_unit(p)) return std::move(*inverse);
  const auto generators_of = [](const auto& term) { return split_surd(term.key.constant).surd.generators(); };
  const long generator = generators_of(*std::ranges::max_element(p, {}, generators_of)).at(0);
  const SumPolynomial conjugate = map_constants(
      p, [&](const Constant& root) { return surd_constant(as_surd(root).value().with_root_negated(generator)); });
  return with_surds_multiplied(conjugate * inverse_of_fraction(with_surds_multiplied(p * conjugate)));
}

RationalFunction ratio_of(GrowthFactor growth) {
  return pow(RationalFunction::variable(), growth.parts().factorial) * pow(binomial_ratio(-1), -growth.binomial());
}

SumPolynomial collected(const SumPolynomial& p) {
  return with_surds_multiplied(multiplied_out(p, SumBasis::strict));
}

SumPolynomial shifted_by(const SumPolynomial& p, long steps) {
  return steps == 0 ? p : collected(with_argument(p, {1, steps}));
}

}  // namespace polyzeta::detail
