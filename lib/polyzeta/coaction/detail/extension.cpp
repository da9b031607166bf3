// The differential of a generator g is that of some polynomial y in the variables so far, plus a rest. So the
// helper g - y has only the rest. Gauss-Jordan elimination on the rests then gives the coordinates. If the algebra
// has all values of its field, the differential of each coordinate is a single term, however large the generators'
// coefficients are.

#include "polyzeta/coaction/detail/extension.hpp"

#include <algorithm>

#include "polyzeta/words/lyndon.hpp"

namespace polyzeta::detail::coaction {

void Extension::offer(const ConstantSymbol& symbol, const Polynomial& form) {
  PolynomialRing& ring = algebra_.ring();
  Algebra::Integral integral = algebra_.integrate(form);
  const Polynomial own = Polynomial::of(ring.monomial(std::u32string(size(), Algebra::turn)));
  std::vector<PolynomialRing::Summand> forms{{&integral.rest}};
  std::vector<PolynomialRing::Summand> combinations{{&own}};
  for (const Row& row : rows_) {
    const Rational factor = -integral.rest[row.pivot];
    if (factor.is_zero()) continue;
    forms.push_back({&row.form, factor});
    combinations.push_back({&row.combination, factor});
  }
  const Polynomial rest = ring.sum(forms);
  if (rest.is_zero()) return;

  const Polynomial::Term& greatest = *std::ranges::max_element(
      rest.terms, {}, [&](const auto& term) -> const PrimitiveWord& { return algebra_.order_of(term.monomial); });
  const Rational scale = 1 / rest.coefficient(greatest);
  const Polynomial combination = ring.sum(combinations);
  Row fresh{greatest.monomial, ring.sum({{&rest, scale}}), ring.sum({{&combination, scale}})};
  for (Row& row : rows_) {
    const Rational factor = -row.form[fresh.pivot];
    if (factor.is_zero()) continue;
    row.form = ring.sum({{&row.form}, {&fresh.form, factor}});
    row.combination = ring.sum({{&row.combination}, {&fresh.combination, factor}});
  }
  rows_.push_back(std::move(fresh));
  adopted_.push_back({symbol, std::move(integral)});
}

void Extension::finish() {
  using Role = Meaning::Role;
  PolynomialRing& ring = algebra_.ring();
  const std::size_t stage = algebra_.variable_count();
  const auto variable = [&](std::size_t group, std::size_t i) {
    return static_cast<Variable>(stage + group * size() + i);
  };
  const auto is_imaginary = [&](std::size_t i) { return ring.is_imaginary(rows_[i].pivot); };

  for (std::size_t i = 0; i < size(); ++i) {
    const Surd factor = is_imaginary(i) ? ComplexRational{0, 1} : ComplexRational{1};
    algebra_.add({Role::generator, adopted_[i].symbol, factor}, is_imaginary(i));
  }
  for (std::size_t i = 0; i < size(); ++i) {
    const Polynomial generator = Polynomial::of(ring.alone(variable(0, i)));
    algebra_.add({.role = Role::helper,
                  .definition = ring.sum({{&generator}, {&adopted_[i].integral.value, -1}}),
                  .stage = stage},
                 is_imaginary(i));
  }
  for (std::size_t i = 0; i < size(); ++i) {
    Row& row = rows_[i];
    const PrimitiveWord word = algebra_.order_of(row.pivot).substr(1);
    if (ring.factors(row.pivot).front() == Algebra::turn ||
        first_lyndon_factor(std::span(word)).first < word.size())
      throw ComputationError("a generator has been offered before one that it depends on");
    for (Polynomial::Term& term : row.combination.terms)
      term.monomial = ring.alone(variable(1, ring.factors(term.monomial).size()));
    algebra_.add({.role = Role::coordinate,
                  .word = word,
                  .differential = std::move(row.form),
                  .definition = std::move(row.combination),
                  .stage = stage + 1},
                 is_imaginary(i));
  }
  for (std::size_t i = 0; i < size(); ++i) {
    const auto& [value, rest] = adopted_[i].integral;
    const Polynomial linear = algebra_.integrate(rest).value;
    algebra_.define(variable(0, i), ring.sum({{&value}, {&linear}}));
  }
}

}  // namespace polyzeta::detail::coaction
