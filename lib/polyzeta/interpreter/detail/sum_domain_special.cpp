// The part of SumDomain for the constants of the wider scale, and for products.

#include "polyzeta/constants/free_symbols.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/interpreter/detail/waves.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"
#include "polyzeta/sums/detail/factorials.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/syntax/detail/characters.hpp"

namespace polyzeta::detail {
namespace {

int order_in(const Node& call) {
  const long order = syntax::evaluate_long(argument(call), "this order");
  limits::weight.check(std::abs(static_cast<double>(order)));
  return static_cast<int>(order);
}

}  // namespace

bool SumDomain::may_be_special(const Node& node) const {
  const auto is_in_node = [&](const std::string& variable) { return mentions(node, variable); };
  return (node.kind == Node::Kind::power ||
          syntax::is_word_of(node.text, "exp log sqrt root Re Im sinh cosh tanh") ||
          (reading_.divides_by_any_constant && is_wave(node.text))) &&
         !is_in_node("z") && std::ranges::none_of(variables(), is_in_node);
}

std::optional<SumPolynomial> SumDomain::special_value(const Node& node) {
  const Reducer proved(reading_.reducer.tables().proved_only());
  const auto operand = [&](const Node& part) {
    const Fraction value = value_of(part);
    return proved.reduce(
        with_exact_sums(as_constant(value.numerator) * constant_power(as_constant(value.denominator), -1)));
  };
  if (node.text == "exp") return as_function(constant_exp(operand(argument(node))));
  if (node.text == "log") return as_function(constant_log(operand(argument(node))));
  if (node.text == "sqrt") return as_function(constant_power(operand(argument(node)), {1, 2}));
  if (node.text == "Re" || node.text == "Im") {
    const Constant number = operand(argument(node));
    if (has_free_symbols(number)) return std::nullopt;  // they need not be real
    return as_function(node.text == "Re" ? real_part(number) : imaginary_part(number));
  }
  if (is_wave(node.text)) {
    return as_function(wave_of<Constant>(
        node.text, operand(argument(node)), [](const Constant& x) { return constant_exp(simplified(x)); },
        [](const Constant& x) { return constant_power(x, -1); }));
  }
  if (node.text == "root") {
    const Constant radicand = operand(argument(node, 1));
    const Rational degree = operand(argument(node))[{}];
    if (degree < 1 || arb_is_positive(rough_ball(radicand).real()) == 0) return std::nullopt;
    return as_function(constant_power(radicand, 1 / degree));
  }
  const Constant base = operand(node.children[0]);
  const Constant exponent = operand(node.children[1]);
  return as_function(exponent.is_scalar() ? constant_power(base, exponent[{}])
                                          : constant_exp(simplified(constant_log(base) * exponent)));
}

// NOLINTBEGIN(readability-convert-member-functions-to-static): they are Evaluators
SumPolynomial SumDomain::zeta_derivative(const Node& call) {
  return as_function(detail::zeta_derivative(
      order_in(call), syntax::evaluate_rational(call.children[0].children[1], "this point")));
}

SumPolynomial SumDomain::stieltjes(const Node& call) { return as_function(detail::stieltjes(order_in(call))); }
// NOLINTEND(readability-convert-member-functions-to-static)

/// The product of k + a from k = m to N is (N + a)!/(m - 1 + a)!.
SumPolynomial SumDomain::product(const Node& call) {
  const Node& range = range_of(call);
  if (runs_to_infinity(call)) call.fail("an infinite product is outside the class");
  const Bound lower = bound_of(range.children[0], "a lower limit");
  const Bound upper = bound_of(range.children[1], "an upper limit");
  if (lower.is_integer() && upper.is_integer()) {
    count_terms(Rational(Integer(upper.integer - lower.integer + 1)).to_double());
    SumPolynomial value = 1;
    for (Integer k = lower.integer; k <= upper.integer; ++k)
      value =
          with_surds_multiplied(value * polynomial_of(substituted(argument(call), range.text, ComplexRational{k})));
    return value;
  }
  const char* refusal =
      "this product is outside the class, since it is no quotient of factorials; `eval` takes it at a number";
  SumDomain inner(reading_, range.text, this);
  const SumPolynomial factor = inner.polynomial_of(argument(call));
  if (!lower.is_integer() || !factor.is_scalar() || factor.is_zero() || inner.valid_from() > lower.integer)
    call.fail(refusal);
  const long before = Rational(lower.integer).to_long() - 1;
  const RationalFunction function = factor[{}];
  // The factors come by their constant terms, so the last of these is the first zero.
  std::optional<long> zero;
  for (const auto& [polynomial, exponent] : (1 / function).denominator_factors()) {
    if (polynomial.size() == 2 && polynomial[0].is_integer() && -polynomial[0] > before)
      zero = -polynomial[0].to_long();
  }
  if (zero) return at_bound({{}, *zero}, upper);
  const Rational base = function.numerator().back();
  SumPolynomial value = growth_function(GrowthFactor::exponential(base)) * pow(base, -before);
  for (const bool is_above : {true, false}) {
    for (const auto& [polynomial, exponent] : (is_above ? 1 / function : function).denominator_factors()) {
      const Rational& a = polynomial.front();
      if (polynomial.size() > 2 || !(2 * a).is_integer()) call.fail(refusal);
      const SumPolynomial rising = factorial_of(1, a) * inverse_of_unit(factorial_of(0, before + a)).value();
      value *= pow(is_above ? rising : inverse_of_unit(rising).value(), exponent);
    }
  }
  return at_bound({value, std::max(0L, before)}, upper);
}

}  // namespace polyzeta::detail
