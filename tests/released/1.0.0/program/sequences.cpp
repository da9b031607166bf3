// Operators and P-recursive sequences.

#include <map>
#include <set>
#include <type_traits>
#include <variant>
#include <vector>

#include <polyzeta/holonomic/differential.hpp>
#include <polyzeta/holonomic/guess.hpp>
#include <polyzeta/holonomic/ore_operator.hpp>
#include <polyzeta/holonomic/reader.hpp>
#include <polyzeta/holonomic/sequence.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(std::is_base_of_v<InputError, MissingValue>);
static_assert(std::is_same_v<Sequence::Iterator::value_type, Rational>);

using Rationals = std::vector<Rational>;

void operators() {
  const RationalFunction n = RationalFunction::variable();
  const OreOperator s = OreOperator::shift();
  OreOperator op(std::vector<RationalFunction>{n, 1});
  EXPECT(op == s + n && op.order() == 1 && op.coefficients().at(0) == n && OreOperator().is_zero());
  EXPECT(s * n == (n + 1) * s && (Rational(-1, 2) * op).primitive() == op && parse_operator("S + n") == op);
  op += 1;
  EXPECT_TEXT(to_string(op), "S + (n + 1)");
  const auto [quotient, remainder] = divide_right(s * s, s - 1);
  EXPECT(quotient == s + 1 && remainder == 1);
  EXPECT(OreDivision{s, 1}.quotient == OreDivision{.quotient = s, .remainder = 0}.quotient);
  EXPECT(gcrd(s * s - 1, s - 1) == s - 1 && lclm(s - 1, s + 1) == s * s - 1);
  EXPECT(symmetric_product(s - 2, s - 3) == s - 6);
}

void terms_of_sequences() {
  const OreOperator s = OreOperator::shift();
  const Sequence fibonacci(s * s - s - 1, {{0, 0}, {1, 1}});
  EXPECT(fibonacci[100] == Integer("354224848179261915075") && fibonacci.terms(5, 8) == Rationals{5, 8, 13});
  EXPECT(fibonacci.decimal(100, 4).real.decimal == Decimal{false, "3542", 20});
  EXPECT(fibonacci.term_modulo(100, 1000) == 75 && fibonacci.terms_modulo(5, 7, 3) == std::vector<Integer>{2, 2});
  EXPECT(fibonacci.annihilator() == s * s - s - 1 && std::get<Rational>(fibonacci.explicit_values().at(1)) == 1);
  EXPECT_TEXT(to_string(fibonacci), "u(n+2) - u(n+1) - u(n) = 0; u(0) = 0; u(1) = 1");
  EXPECT(parse_sequence("F(n+2) = F(n+1) + F(n); F(0) = 0; F(1) = 1") == fibonacci);
  Rational total;
  for (const Rational& term : fibonacci) {
    if (term > 10) break;
    total += term;
  }
  Sequence::Iterator position = fibonacci.begin();
  position++;
  EXPECT(total == 20 && *++position == 1 && position != Sequence::end());

  const auto [index] = Sequence::Unknown{.index = 0};
  const Sequence open(s - 1, std::set<long>(), [](long n) { return Sequence::Value(Sequence::Unknown{n}); });
  EXPECT(std::get<Sequence::Unknown>(open.explicit_values().at(0)).index == index && MissingValue(3).index() == 3);
  EXPECT_THROWS(MissingValue, open[2]);

  EXPECT(fibonacci.partial_sums() == fibonacci.shifted(2) - 1 && fibonacci.subsequence(2, 1)[3] == 13);
  EXPECT(fibonacci.applied(s - 1).shifted(1) == fibonacci && (fibonacci + -fibonacci).is_zero());
}

void closure_and_guessing() {
  const RationalFunction n = RationalFunction::variable();
  const OreOperator s = OreOperator::shift();
  const Sequence powers = Sequence::hypergeometric(2);
  Sequence u(s - 1, {{0, 0}}, powers);
  u += 1;
  EXPECT(u == powers && (u * powers.reciprocal()).is_constant() && !u.is_constant() && Sequence().is_zero());
  EXPECT(Sequence::hypergeometric(n + 1, 2)[4] == 48);
  const Sequence catalan_numbers = Sequence::binomial(2, 0, 1, 0) / Sequence(n + 1);

  const auto [first_index, terms] = read_terms("0 1\n1 1\n2 2\n3 5\n4 14\n5 42\n6 132\n7 429\n");
  EXPECT(TermList{0, terms}.terms == catalan_numbers.terms(0, 8));
  EXPECT(TermList{.first_index = 0, .terms = {}}.first_index == first_index);
  const auto [most_order, most_degree, spare_equations] = GuessOptions{2, 1, 3};
  const GuessOptions options{
      .most_order = most_order, .most_degree = most_degree, .spare_equations = spare_equations};
  EXPECT(guess(terms).value() == catalan_numbers && guess(terms, 0, options).has_value() && most_order == 2);
  const Sequence wasteful((s - 3) * (s - 2), {{0, 1}, {1, 2}});
  EXPECT(with_lower_order(wasteful).annihilator() == s - 2 && with_lower_order(wasteful, options) == powers);

  const AlgebraicSeries series = parse_algebraic_series("y = 1 + x*y^2");
  const auto& [polynomial, at_zero] = series;
  EXPECT(at_zero == 1 && coefficient_sequence(AlgebraicSeries{polynomial, 1}) == catalan_numbers);
  const DifferentialEquation equation = differential_equation({.coefficients = {1, -1, n}, .constant_term = 1});
  const auto& [coefficients, right_side] = equation;
  EXPECT(equation.order() == 1 && equation.degree() == 2);
  EXPECT_TEXT(to_string(DifferentialEquation{coefficients, right_side}), "(4*x^2 - x)*y' + (2*x - 1)*y = -1");
  EXPECT(coefficient_sequence({.coefficients = coefficients, .right_side = right_side},
                              [&](long count) { return catalan_numbers.terms(0, count); }) == catalan_numbers);
}

}  // namespace

void use_sequences() {
  operators();
  terms_of_sequences();
  closure_and_guessing();
}

}  // namespace released
