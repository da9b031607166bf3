#include "polyzeta/interpreter/detail/distribution_domain.hpp"

#include "polyzeta/integration/detail/end_points.hpp"
#include "polyzeta/interpreter/detail/resolver.hpp"
#include "polyzeta/polylog/detail/local_series.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/transforms/detail/moments.hpp"

namespace polyzeta::detail {
namespace {

using DistributionValue = DistributionDomain::Value;

bool is_distribution(const Node& node, const std::string& variable) {
  if (node.kind != Node::Kind::call) return false;
  if (node.text == "plus" || node.text == "convolution") return true;
  return (node.text == "delta" || node.text == "dirac") && mentions(node, variable);
}

}  // namespace

DistributionValue& DistributionValue::operator+=(const Value& other) {
  require_no_mark();
  other.require_no_mark();
  function += other.function;
  delta += other.delta;
  return *this;
}

DistributionValue DistributionValue::operator*(const Value& other) const {
  if (!delta.is_zero() && !other.delta.is_zero()) throw InputError("a product of two distributions has no meaning");
  Value product(function * other.function, delta * other.function + function * other.delta);
  product.marked_factor = marked_factor != nullptr ? marked_factor : other.marked_factor;
  return product;
}

void DistributionValue::require_no_mark() const {
  if (marked_factor != nullptr)
    marked_factor->fail("this could be a positive part; as a plus distribution it must stand below the line");
}

DistributionDomain::DistributionDomain(SumDomain& numbers, const std::string& variable,
                                       const PolylogFunction& value)
    : numbers_(numbers),
      variable_(variable),
      is_on_unit_range_(value == variable_z()),
      piece_(numbers.signs(), Surd(1)),
      functions_(numbers, piece_, variable, value) {}

DistributionValue DistributionDomain::value_of(const Node& tree) {
  Value value = syntax::evaluate(tree, *this);
  if (piece_.reach().end != Surd(1))
    tree.fail("this has a branch point or crosses a cut inside the range, so its transform is outside the class");
  return value;
}

Distribution DistributionDomain::distribution_of(const Node& tree) {
  const Value value = value_of(tree);
  value.require_no_mark();
  const LogSeries<Constant> factor = local_series(value.delta.function(), Surd(1), 0, numbers_.reading().reducer);
  if (numbers_.signs().leading_term(factor, {})) tree.fail(infinite_factor_of_delta);
  return {value.function.function(), factor[{}]};
}

DistributionValue DistributionDomain::leaf(const Node& node) {
  if (!is_distribution(node, variable_)) return Value(functions_.leaf(node));
  if (!is_on_unit_range_)
    node.fail("in an integral this needs the range from 0 to 1, and whole powers of the variable itself");
  if (node.text == "plus") return plus_distribution(node);
  if (node.text != "convolution") return delta(node);
  Distribution product{{}, 1};
  for (const Node& factor : node.children[0].children)
    product = mellin_convolution(product, distribution_of(factor), numbers_.reading().reducer);
  return Value(std::move(product.function), as_polylog_function(product.delta));
}

/// delta(c (1 - x)) is delta(1 - x)/|c|.
DistributionValue DistributionDomain::delta(const Node& call) {
  const PolylogFunction line = syntax::evaluate(argument(call), functions_).function();
  const RationalFunction slope = line[{}] / (1 - RationalFunction::variable());
  if (!line.is_scalar() || line.is_zero() || !slope.is_constant())
    call.fail("a delta must be at the end of the range, as delta(1 - " + numbers_.written(variable_) + ") is");
  return Value({}, 1 / abs(slope.constant()));
}

/// It differs from the function by the multiple of delta that makes its integral 0.
DistributionValue DistributionDomain::plus_distribution(const Node& call) {
  const PolylogFunction f = distribution_of(argument(call)).function;
  if (f == 1 - variable_z()) {
    Value marked(f);
    marked.marked_factor = &call;
    return marked;
  }
  if (f.is_scalar() && f[{}].is_polynomial())
    call.fail("for a polynomial this could be the positive part, so it is not read as a plus distribution");
  const Reducer& reducer = numbers_.reading().reducer;
  if (first_term(f, Surd(0), numbers_.signs()).first.inverse_power < 0 || has_pole_at_one(f, 2, reducer))
    call.fail("a plus distribution must be integrable at 0, and have at most a simple pole at 1");
  return Value(f, as_polylog_function(-finite_part_integral(in_partial_fractions(f), reducer)));
}

DistributionValue DistributionDomain::inverse(const Value& value) {
  if (!value.delta.is_zero()) throw InputError("a distribution cannot divide");
  return Value(value.function.inverse());
}

DistributionValue DistributionDomain::power(const Node& base, const Node& exponent) {
  const std::optional<long> n = as_whole_number(exponent);
  if (!n || !has_distributions(base, variable_)) return Value(functions_.power(base, exponent));
  const Value value = syntax::evaluate(base, *this);
  return power_by_squaring(*n < 0 ? inverse(value) : value, std::abs(*n), Value(1), std::multiplies());
}

bool has_distributions(const Node& tree, const std::string& variable) {
  // The delta of an inner integral has that integral's variable, and so have its other distributions.
  if (tree.kind == Node::Kind::call && tree.text == "integrate") return false;
  return is_distribution(tree, variable) ||
         std::ranges::any_of(tree.children, [&](const Node& child) { return has_distributions(child, variable); });
}

Distribution distribution_of_z(const Node& tree, Reading& reading) try {
  SumDomain numbers(reading);
  return syntax::located(tree, [&] { return DistributionDomain(numbers, "z").distribution_of(tree); });
} catch (const Obstacle&) {
  tree.fail(
      "with a root, an exponential or a trigonometric function this is no distribution of the class; "
      "`reduce` takes the integral of x^N times a function of sqrt(x)");
}

PolylogFunction function_near(const Expression& expression, const Place& place, Reading& reading) {
  if (!place || !place->is_real() || place->sign() < 0 || (*place - 1).sign() > 0)
    throw InputError("a distribution has values only in the range from 0 to 1");
  Distribution f = distribution_of_z(expression.resolved().tree, reading);
  if (*place == 1 && !reading.reducer.reduce(f.delta).is_zero())
    SumDomain(reading).warn(std::string("this is for ") + reading.written_z +
                            " < 1, so the delta at 1 is left out");
  return std::move(f.function);
}

SumPolynomial SumDomain::distribution(const Node& call) {
  if (call.text == "dirac" && !any_node(call, [](const Node& node) { return node.kind == Node::Kind::symbol; }) &&
      !surd_of(argument(call), "the argument of a delta").is_zero())
    return {};
  call.fail("this is a distribution, which needs x as its variable",
            has_name(call) ? Remedy::none : Remedy::give_point);
}

}  // namespace polyzeta::detail
