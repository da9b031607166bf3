// A tree as a function on balls, for quadrature. It shares nothing with integration in closed form: the elementary
// functions are Arb's, and a polylogarithm is summed at the point.

#include "polyzeta/interpreter/detail/ball_domain.hpp"

#include <map>

#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/interpreter/detail/polylog_calls.hpp"
#include "polyzeta/numeric/detail/constant_balls.hpp"
#include "polyzeta/numeric/detail/quadrature.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"

namespace polyzeta::detail {
namespace {

/// Quadrature within quadrature takes the square of the points, so it is asked for less.
constexpr long bits_of_single_integrals = 88;
constexpr long bits_of_nested_integrals = 40;

bool is_integral(const Node& node) { return node.kind == Node::Kind::call && node.text == "integrate"; }

int nesting_of_integrals(const Node& tree) {
  int deepest = 0;
  for (const Node& child : tree.children) deepest = std::max(deepest, nesting_of_integrals(child));
  return deepest + (is_integral(tree) ? 1 : 0);
}

class BallDomain {
 public:
  BallDomain(const Reducer& reducer, long bits) : reading_{reducer, silent_}, bits_(bits) {}

  Ball constant(const Constant& value, long precision) {
    const auto sample = [&](const ConstantSymbol& symbol) -> Constant {
      if (symbol.kind != ConstantSymbol::Kind::free_symbol) return ConstantMonomial(symbol);
      return samples_.try_emplace(symbol, 2 * std::ssize(samples_) + 10, 2 * std::ssize(samples_) + 7)
          .first->second;
    };
    return balls_.try_emplace(precision, precision)
        .first->second(has_free_symbols(value) ? substitute(value, sample) : value);
  }

  /// Over one range without a singularity inside.
  Ball integral(const Node& call, const QuadratureRange& range) {
    const std::string& variable = call.children[0].children[1].text;
    const auto integrand = [&](const Ball& x) {
      Variables inner = variables_;
      inner.insert_or_assign(variable, x);
      std::swap(inner, variables_);
      Ball value = value_of(argument(call), x.precision());
      variables_ = std::move(inner);
      return value;
    };
    const std::optional<Ball> value =
        quadrature(integrand, range, bits_ + (variables_.empty() ? 0 : inner_extra_bits));
    if (!value) throw LimitError("its quadrature does not settle");
    return *value;
  }

  /// Between two ends, of which one may be infinite.
  template <class Limit, class Enclose>
  Ball integral(const Node& call, const Limit& from, int from_infinity, const Limit& to, int to_infinity,
                Enclose enclose) {
    if (from_infinity != 0 && to_infinity != 0) throw LimitError("an inner integral runs over the whole line");
    if (from_infinity != 0) return -integral(call, to, 0, from, from_infinity, enclose);
    return integral(call, {[&](long precision) { return enclose(from, precision); },
                           [&](long precision) {
                             return to_infinity != 0 ? Ball(to_infinity, precision) : enclose(to, precision);
                           },
                           to_infinity != 0});
  }

 private:
  using Variables = std::map<std::string, Ball>;
  /// So that the errors of an inner integral do not look like a rough integrand.
  static constexpr long inner_extra_bits = 16;

  bool varies(const Node& node) const {
    return std::ranges::any_of(variables_, [&](const auto& entry) { return mentions(node, entry.first); });
  }

  Ball value_of(const Node& node, long precision) {
    const auto operand = [&](std::size_t i) { return value_of(node.children[i], precision); };
    Ball value(node.kind == Node::Kind::product ? 1 : 0, precision);
    switch (node.kind) {
      case Node::Kind::number: return {Rational::parse(node.text), precision};
      case Node::Kind::negation: return -operand(0);
      case Node::Kind::reciprocal: return Ball(1) / operand(0);
      case Node::Kind::power: acb_pow(value, operand(0), operand(1), precision); return value;
      case Node::Kind::sum:
        for (std::size_t i = 0; i < node.children.size(); ++i) value += operand(i);
        return value;
      case Node::Kind::product:
        for (std::size_t i = 0; i < node.children.size(); ++i) value *= operand(i);
        return value;
      default: return leaf(node, precision);
    }
  }

  Ball leaf(const Node& node, long precision) {
    if (node.kind == Node::Kind::name && variables_.contains(node.text)) {
      // The node of an outer quadrature counts as exact.
      Ball value = variables_.at(node.text);
      if (value.precision() < precision) acb_get_mid(value, value);
      return value.rounded(precision);
    }
    const bool is_call = node.kind == Node::Kind::call;
    Ball value(0, precision);
    if (const ElementaryFunction* function = is_call ? elementary_function(node.text) : nullptr) {
      function->numeric(value, value_of(argument(node), precision), precision);
      return value;
    }
    if (is_call && node.text == "root") {
      acb_pow(value, value_of(argument(node, 1), precision), Ball(1) / value_of(argument(node), precision),
              precision);
      return value;
    }
    if (!varies(node)) return constant(SumDomain(reading_).constant_of(node), precision);
    if (is_polylog_call(node)) return polylogarithm(node, precision);
    const Node& range = node.children[0].children.back();
    if (is_integral(node)) {
      const auto enclose = [&](const Node& limit, long bits) { return value_of(limit, bits); };
      return integral(node, range.children[0], infinity_of(range.children[0]), range.children[1],
                      infinity_of(range.children[1]), enclose);
    }
    if (node.text != "sum") throw LimitError("it has an indefinite integral inside");
    if (is_series(node)) throw LimitError("it has a series inside");
    for (long k = as_whole_number(range.children[0]).value(); k <= as_whole_number(range.children[1]).value(); ++k)
      value += value_of(substituted(argument(node), range.text, ComplexRational{k}), precision);
    return value;
  }

  Ball polylogarithm(const Node& call, long precision) {
    Ball point = value_of(argument(call, 1), precision);
    if (acb_is_finite(point) == 0 || acb_rel_accuracy_bits(point) < bits_) {
      acb_indeterminate(point);
      return point;
    }
    SumDomain numbers(reading_);
    Ball value = constant(value_at(polylog_of(call, numbers), midpoint_of(point)), precision);
    // The point is only known to its precision.
    if (!value.is_zero())
      value.add_error(std::lround(value.log2_size()) - std::min(precision, acb_rel_accuracy_bits(point)),
                      acb_is_real(value) != 0);
    return value;
  }

  Interpreter::Warn silent_;
  Reading reading_;
  long bits_;
  Variables variables_;
  std::map<long, ConstantBalls> balls_;
  std::map<ConstantSymbol, Rational> samples_;
};

}  // namespace

ValueCheck check_by_quadrature(const FoundIntegral& integral, const Reducer& reducer) {
  const int nesting = nesting_of_integrals(argument(integral.call)) + 1;
  if (nesting > 2) throw LimitError("its integrals are nested too deeply for quadrature");
  const long bits = nesting == 1 ? bits_of_single_integrals : bits_of_nested_integrals;
  BallDomain domain(reducer, bits);
  const auto enclose = [&](const Constant& value, long precision) { return domain.constant(value, precision); };
  Ball direct;
  const std::vector<End>& cuts = integral.result.cuts;
  for (std::size_t i = 1; i < cuts.size(); ++i)
    direct += domain.integral(integral.call, cuts[i - 1].value, cuts[i - 1].infinity, cuts[i].value,
                              cuts[i].infinity, enclose);

  const int digits = nesting == 1 ? 20 : 8;
  constexpr long most_extra_bits = 4096;
  Ball symbolic;
  // Not in braces: GCC 12 destroys a defaulted member twice if a later initialiser throws.
  ValueCheck check;
  check.direct = round_to_digits(direct, digits);
  check.symbolic =
      refine_to_digits([&](long precision) { return symbolic = enclose(integral.result.value, precision + bits); },
                       digits, most_extra_bits);
  check.direct.is_proved = false;
  check.agrees = acb_overlaps(symbolic, direct) != 0;
  return check;
}

}  // namespace polyzeta::detail
