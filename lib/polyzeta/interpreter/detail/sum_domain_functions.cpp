// The part of SumDomain that the table of functions points to, apart from summation.

#include "polyzeta/constants/dirichlet.hpp"
#include "polyzeta/interpreter/detail/indices.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/maxima/maxima.hpp"
#include "polyzeta/quadtrees/siblings.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"

namespace polyzeta::detail {
namespace {

int parameter_of(const Node& call) {
  const long value = syntax::evaluate_long(argument(call), "this parameter");
  limits::weight.check(std::abs(static_cast<double>(value)));
  return static_cast<int>(value);
}

bool is_step(const Node& node) {
  return node.kind == Node::Kind::call && (node.text == "theta" || node.text == "delta");
}

Integer floor_of(const Rational& x) {
  Integer floor;
  mpz_fdiv_q(floor.get_mpz_t(), x.numerator().get_mpz_t(), x.denominator().get_mpz_t());
  return floor;
}

}  // namespace

bool has_steps_in(const Node& tree, const std::string& variable) {
  return mentions(tree, variable) &&
         any_node(tree, [](const Node& node) { return is_step(node) && has_name(node); });
}

SumPolynomial SumDomain::polyzeta(
    const Node& call) {  // NOLINT(readability-make-member-function-const): an Evaluator
  const YWord index = read_index(call.children[0].children);
  if (index.size() == 1 && has_signs(index) && reading_.warn) {
    reading_.warn("zeta(" + index_text(index) + ") is the alternating sum of (-1)^n/n^" +
                  std::to_string(index.weight()) + ", not a value of Riemann's function");
  }
  return as_function(zeta(index));
}

SumPolynomial SumDomain::star_value(const Node& call) {
  return as_function(zeta_star(read_index(call.children[0].children)));
}

SumPolynomial SumDomain::riemann_zeta(const Node& call) {
  const int s = parameter_of(call);
  return as_function(s > 0 ? zeta({s}) : Constant(bernoulli(1 - s) * parity_sign(s) / (1 - s)));
}

/// zeta(s, a) is zeta(s) - H(s; a - 1).
SumPolynomial SumDomain::hurwitz_zeta(const Node& call) {
  const YWord index = read_index({&argument(call), 1});
  if (index.size() != 1) argument(call).fail("Hurwitz's function takes one index");
  return as_function(zeta(index)) - sum_up_to(index, Nesting::strict, plus(call.children[0].children[1], -1),
                                              "the second argument of Hurwitz's function");
}

SumPolynomial SumDomain::l_value(const Node& call) {
  return as_function(
      dirichlet_l(parameter_of(call), syntax::evaluate_long(call.children[0].children[1], "a discriminant")));
}

SumPolynomial SumDomain::strict_sum(const Node& call) { return harmonic(call, Nesting::strict); }
SumPolynomial SumDomain::non_strict_sum(const Node& call) { return harmonic(call, Nesting::non_strict); }

SumPolynomial SumDomain::harmonic(const Node& call, Nesting nesting) {
  const YWord index = read_index(call.children[0].children);
  const Node& limit = argument(call, 1);
  if (limit.is_name("inf")) return as_function(nesting == Nesting::strict ? zeta(index) : zeta_star(index));
  if (limit.is_name(variable_)) return harmonic_sum(index, nesting);
  return sum_up_to(index, nesting, limit, "an upper limit");
}

SumPolynomial SumDomain::sum_up_to(const YWord& index, Nesting nesting, const Node& limit,
                                   const std::string& role) {
  const SumPolynomial value = polynomial_of(limit);
  const bool is_number = !depends_on_n(value) && !(value.is_scalar() && value[{}].constant().is_integer());
  if (!reading_.is_numeric || !is_number)
    return at_bound({harmonic_sum(index, nesting)}, bound_of(value, limit, role));
  const ComplexRational x = syntax::located(limit, [&] { return as_complex_rational(as_constant(value)); });
  if (has_signs(index)) {
    limit.fail("with signs a sum has two continuations to this number; write N for it, and evaluate there",
               Remedy::give_point);
  }
  return as_function(continued_sum(index, nesting, x));
}

SumPolynomial SumDomain::logarithm(const Node& call) {
  if (!mentions(call, variable_) && argument(call).kind != Node::Kind::number) return elementary(call);
  if (depends_on_n(polynomial_of(argument(call))))
    return with_argument(log_n(), bound_of(argument(call), "the argument of log").limit);
  return as_function(surd_logarithm(surd_of(argument(call), "the argument of log")));
}

/// Whether theta(a N + b) or delta(a N + b) is 1 for large N. It notes from where on that holds.
bool SumDomain::is_on(const Node& step) {
  const SumPolynomial value = polynomial_of(argument(step));
  const RationalFunction line = value[{}];
  if (!value.is_scalar() || !line.is_polynomial() || line.degree() > 1) {
    argument(step).fail("the argument of " + step.text + " must be a number, or linear in the variable",
                        has_free_symbols(constants_of(value)) ? Remedy::set_symbol : Remedy::none);
  }
  const bool is_theta = step.text == "theta";
  if (line.is_constant()) return is_theta ? line.constant() >= 0 : line.is_zero();
  const Rational slope = line.numerator()[1];
  const Rational root = -line.numerator()[0] / slope;
  limits::upper_limit.check(std::abs(root.to_double()));
  const bool is_one = is_theta && slope > 0;
  if (is_theta || root.is_integer())
    valid_from_ = std::max(valid_from_, floor_of(root).get_si() + (is_one && root.is_integer() ? 0 : 1));
  return is_one;
}

SumPolynomial SumDomain::step(const Node& call) { return is_on(call) ? 1 : 0; }

bool SumDomain::vanishes(const Node& factor) {
  if (factor.kind == Node::Kind::product || factor.kind == Node::Kind::negation)
    return std::ranges::any_of(factor.children, [&](const Node& inner) { return vanishes(inner); });
  // A step inside a step is left to its turn, so that it is not evaluated twice at each level.
  return is_step(factor) && !any_node(factor.children[0], is_step) && !is_on(factor);
}

long SumDomain::integer_for(const Node& call, const Node& node) {
  const Bound bound = bound_of(node, "the argument of " + call.text);
  if (!bound.is_integer())
    call.fail("a " + call.text + " of the variable is outside the class that can be summed or expanded");
  return Rational(bound.integer).to_long();
}

SumPolynomial SumDomain::factorial(const Node& call) {
  return ::polyzeta::factorial(integer_for(call, argument(call)));
}

SumPolynomial SumDomain::binomial(const Node& call) {
  const long top = integer_for(call, argument(call));
  const long bottom = integer_for(call, call.children[0].children[1]);
  if (top < 0 && bottom < 0) call.fail("systems differ on a binomial coefficient of two negative numbers");
  limits::upper_limit.check(std::max(std::abs(static_cast<double>(top)), std::abs(static_cast<double>(bottom))));
  return ::polyzeta::binomial(top, bottom);
}

SumPolynomial SumDomain::kappa(const Node& call) { return as_function(::polyzeta::kappa(parameter_of(call))); }

SumPolynomial SumDomain::maxima_variance(const Node& call) {
  const Bound points = bound_of(argument(call, 1), "the number of points");
  if (points.is_integer()) return as_function(maxima_variance_symbol(parameter_of(call), points.integer));
  return at_bound({::polyzeta::maxima_variance(parameter_of(call)), 1}, points);
}

SumPolynomial SumDomain::maxima_mean(const Node& call) { return application(call, ::polyzeta::maxima_mean); }
SumPolynomial SumDomain::hyperharmonic(const Node& call) { return application(call, ::polyzeta::hyperharmonic); }
SumPolynomial SumDomain::sibling_mean(const Node& call) { return application(call, ::polyzeta::sibling_mean); }

SumPolynomial SumDomain::application(const Node& call, SumPolynomial (*formula)(int)) {
  const Bound points = bound_of(argument(call, 1), "the number of points");
  if (points.is_integer() && points.integer < 1) throw InputError("there must be at least one point or coupon");
  return at_bound({formula(parameter_of(call)), 1}, points);
}

}  // namespace polyzeta::detail
