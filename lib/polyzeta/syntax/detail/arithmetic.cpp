#include "polyzeta/syntax/detail/arithmetic.hpp"

namespace polyzeta::syntax {
namespace {

struct RationalDomain {
  using Value = Rational;
  std::string_view role;

  [[noreturn]] Value leaf(const Node& node) const {
    node.fail(std::string(role) + " must be a number",
              node.kind == Node::Kind::symbol ? Remedy::set_symbol : Remedy::none);
  }
  static Value inverse(const Value& value) { return 1 / value; }
  Value power(const Node& base, const Node& exponent) {
    return pow(evaluate(base, *this), evaluate_long(exponent, "an exponent"));
  }
};

}  // namespace

Rational evaluate_rational(const Node& node, std::string_view role) {
  RationalDomain domain{role};
  return evaluate(node, domain);
}

Integer evaluate_integer(const Node& node, std::string_view role) {
  const Rational value = evaluate_rational(node, role);
  if (!value.is_integer()) node.fail(std::string(role) + " must be an integer");
  return value.numerator();
}

long evaluate_long(const Node& node, std::string_view role) {
  const Integer value = evaluate_integer(node, role);
  if (abs(value) >= Integer(1) << 62U)
    throw LimitError(std::string(role) + " must be below 2^62 in absolute value");
  return value.get_si();
}

}  // namespace polyzeta::syntax
