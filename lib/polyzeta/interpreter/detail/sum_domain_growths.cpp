// The part of SumDomain that reads powers of the variable, factorials and what is made of them.

#include "polyzeta/constants/surds.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"
#include "polyzeta/sums/detail/factorials.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/syntax/detail/characters.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {
namespace {

SumPolynomial quotient_of_units(const SumPolynomial& top, const SumPolynomial& bottom) {
  return top * inverse_of_unit(bottom).value();
}

/// x (x + step) ... with `count` factors.
RationalFunction progression(const RationalFunction& x, long step, long count) {
  (x.is_constant() ? limits::summed_terms : limits::degree).check(static_cast<double>(count));
  RationalFunction product = 1;
  for (long i = 0; i < count; ++i) product *= x + i * step;
  return product;
}

}  // namespace

/// The principal value x^(a N + b) is (x^a)^N x^b.
SumPolynomial SumDomain::exponential(const Node& base, const Node& exponent) {
  const auto [slope, offset] = line_of(exponent, "an exponent");
  if (mentions(base, variable_))
    base.fail("a power with " + written_name(variable_) + " in its base and in its exponent is outside the class");
  const Surd x = surd_of(base, "the base of a power of " + written_name(variable_));
  if (x.is_zero()) {
    if (slope < 0) throw InputError("division by zero");
    require_from(floor_of(-offset / slope).get_si() + 1);
    return {};
  }
  const auto to_the = [&](const Rational& power) {
    return power.is_integer()
               ? pow(x, power.to_long())
               : surd_of(operator_node(exponent, Node::Kind::power, {base, number_node(exponent, power)}),
                         "this power");
  };
  if (reading_.is_continued && outer_ == nullptr) bound_of(exponent, "an exponent");
  return growth_function(GrowthFactor::exponential(to_the(slope))) * as_function(surd_constant(to_the(offset)));
}

std::optional<SumPolynomial> SumDomain::wave(const Node& node) {
  const bool is_power = node.kind == Node::Kind::power && node.children[0].text == "exp";
  if (!mentions(node, variable_) || (!is_power && !syntax::is_word_of(node.text, "exp sin cos")))
    return std::nullopt;
  const SumPolynomial angle = is_power ? polynomial_of(argument(node.children[0])) * polynomial_of(node.children[1])
                                       : polynomial_of(argument(node));
  // exp(x)^y is exp(x y) only if y is an integer or x is 1.
  if (is_power && argument(node.children[0]).text != "1") {
    if (mentions(node.children[0], variable_) && !as_whole_number(node.children[1])) return std::nullopt;
    if (!mentions(node.children[0], variable_)) return exponential(node.children[0], node.children[1]);
  }
  const SumPolynomial slope = with_argument(angle, {1, 1}) - angle;
  if (depends_on_n(slope) || (reading_.is_continued && outer_ == nullptr)) return std::nullopt;
  const auto exponential_times = [&](const Constant& factor) {
    const auto surd_for = [&](const SumPolynomial& exponent) {
      const std::optional<Surd> value = surd_exponential(reading_.reducer.reduce(as_constant(exponent) * factor));
      if (!value) node.fail("this is outside the class, since it is no power of a surd");
      return *value;
    };
    return growth_function(GrowthFactor::exponential(surd_for(slope))) *
           as_function(surd_constant(surd_for(angle - slope * variable_n())));
  };
  if (is_power || node.text == "exp") return exponential_times(1);
  const Constant i = imaginary_unit();
  return with_surds_multiplied(node.text == "cos"
                                   ? (exponential_times(i) + exponential_times(-i)) / 2
                                   : (exponential_times(-i) - exponential_times(i)) * as_function(i / 2));
}

std::optional<SumPolynomial> SumDomain::root_of_monomial(const Node& node) {
  const bool is_power = node.kind == Node::Kind::power && is_arithmetic(node.children[1]);
  if (!is_power && node.text != "sqrt") return std::nullopt;
  const Node& base = is_power ? node.children[0] : argument(node);
  const Rational power = is_power ? syntax::evaluate_rational(node.children[1], "an exponent") : Rational(1, 2);
  const auto is_other = [&](const Node& part) {
    return part.kind == Node::Kind::call ||
           (part.kind == Node::Kind::name && !part.is_name("pi") && !part.is_name(variable_));
  };
  if (power.denominator() != 2 || !has_name(base) || any_node(base, is_other)) return std::nullopt;
  const Fraction value = value_of(base);
  if (value.numerator.size() != 1 || value.denominator != 1) return std::nullopt;
  const auto& [monomial, function] = value.numerator.front();
  const RationalFunction factor = function / pow(RationalFunction::variable(), function.degree());
  const long pis = monomial.constant.weight();
  limits::exponent.check(std::abs(power.to_double() * static_cast<double>(2 * pis)));
  if (!factor.is_constant() || factor.constant() < 0 || !monomial.growth().is_one() ||
      has_free_symbols(monomial.constant))
    return std::nullopt;
  const long halves = (2 * power).to_long();
  const Rational exponent = power * function.degree();
  const long whole = floor_of(exponent).get_si();
  return growth_function(GrowthFactor({.power = exponent - whole})) * pow(RationalFunction::variable(), whole) *
         as_function(surd_constant(pow(Surd::square_root(factor.constant()), halves)) *
                     ConstantMonomial({ConstantSymbol::Kind::root_of_pi}, static_cast<int>(halves * pis)));
}

SumPolynomial SumDomain::factorial_at(const Line& x) {
  if (x.slope.is_zero() && !(2 * x.offset).is_integer()) return as_function(gamma_function(x.offset + 1));
  SumPolynomial value = factorial_of(x.slope.is_integer() ? x.slope.to_long() : -1, x.offset);
  if (!x.slope.is_zero() && x.offset.is_integer()) require_from(-floor_of(x.offset / x.slope).get_si());
  return value;
}

SumPolynomial SumDomain::factorial(const Node& call) {
  return factorial_at(line_of(argument(call), "the argument of a factorial"));
}

/// (2x)!! is 2^x x!, and (2x - 1)!! is 2^x (x - 1/2)!/sqrt(pi).
SumPolynomial SumDomain::double_factorial(const Node& call) {
  const auto [slope, offset] = line_of(argument(call), "the argument of a double factorial");
  if (!offset.is_integer() || (slope != 0 && slope != 2))
    call.fail("this is outside the class: a double factorial takes an integer, or that plus twice the variable");
  const bool is_odd = offset.numerator() % 2 != 0;
  const SumPolynomial value = factorial_at({slope / 2, offset / 2}) *
                              growth_function(GrowthFactor::exponential(slope.is_zero() ? 1 : 2)) *
                              pow(Rational(2), (-Rational(floor_of(-offset / 2))).to_long());
  return is_odd ? quotient_of_units(value, as_function(root_of_pi())) : value;
}

SumPolynomial SumDomain::catalan_number(const Node& call) {
  const auto [slope, offset] = line_of(argument(call), "the index of a Catalan number");
  if (!offset.is_integer()) call.fail("the index of a Catalan number must be an integer");
  return quotient_of_units(factorial_at({2 * slope, 2 * offset}),
                           factorial_at({slope, offset}) * factorial_at({slope, offset + 1}));
}

SumPolynomial SumDomain::pochhammer(const Node& call) {
  const Line x = line_of(argument(call), "the first argument of Pochhammer's symbol");
  const Line count = line_of(call.children[0].children[1], "the second argument of Pochhammer's symbol");
  if (count.slope.is_zero() && count.offset.is_integer() && count.offset >= 0)
    return progression({{x.offset, x.slope}, {1}}, 1, count.offset.to_long());
  return quotient_of_units(factorial_at({x.slope + count.slope, x.offset + count.offset - 1}),
                           factorial_at({x.slope, x.offset - 1}));
}

SumPolynomial SumDomain::binomial(const Node& call) {
  const Line top = line_of(argument(call), "an argument of a binomial coefficient");
  const Line bottom = line_of(call.children[0].children[1], "an argument of a binomial coefficient");
  const Line rest{top.slope - bottom.slope, top.offset - bottom.offset};
  const auto is_integer = [](const Line& x) { return x.slope.is_zero() && x.offset.is_integer(); };
  if (is_integer(top) && is_integer(bottom)) {
    if (top.offset < 0 && bottom.offset < 0)
      call.fail("systems differ on a binomial coefficient of two negative numbers");
    limits::upper_limit.check(std::max(abs(top.offset), abs(bottom.offset)).to_double());
    return ::polyzeta::binomial(top.offset.to_long(), bottom.offset.to_long());
  }
  if (is_integer(bottom) || is_integer(rest)) {
    const long count = (is_integer(bottom) ? bottom : rest).offset.to_long();
    // Neither a negative count nor the symmetry holds where the top is a negative integer.
    if ((count < 0 || !is_integer(bottom)) && top.offset.is_integer() && !top.slope.is_zero()) {
      if (top.slope < 0) call.fail("systems differ on a binomial coefficient of two negative numbers");
      require_from(-floor_of(top.offset / top.slope).get_si());
    }
    return count < 0 ? 0 : progression({{top.offset, top.slope}, {1}}, -1, count) / ::polyzeta::factorial(count);
  }
  if (rest.slope < 0 && bottom.slope == 1 && bottom.offset.is_integer() && !(is_integer(top) && top.offset >= 0)) {
    // C(x, k) is (-1)^k C(k - x - 1, k).
    const SumPolynomial sign = with_argument(alternating_sign(), {1, bottom.offset.to_long()});
    return sign * quotient_of_units(factorial_at({-rest.slope, -rest.offset - 1}),
                                    factorial_at(bottom) * factorial_at({-top.slope, -top.offset - 1}));
  }
  if (is_integer(top) && top.offset >= 0 && bottom.slope > 0 && bottom.slope.is_integer() &&
      bottom.offset.is_integer()) {
    require_from(floor_of(rest.offset / bottom.slope).get_si() + 1);
    return {};
  }
  return quotient_of_units(factorial_at(top), factorial_at(bottom) * factorial_at(rest));
}

}  // namespace polyzeta::detail
