#pragma once

#include <vector>

#include "polyzeta/core/linear_combination.hpp"
#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::syntax {

/// Runs `action`, giving the position of `node` to any input error that has none. Exceeded limits keep their type.
template <class Action>
auto located(const Node& node, Action action) {
  try {
    return action();
  } catch (const SourceError&) {
    throw;
  } catch (const LimitError&) {
    throw;
  } catch (const InputError& error) {
    node.fail(error.what(), error.remedy());
  }
}

/// Evaluates the arithmetic of a tree in a ring. `Domain` has the type `Value`, constructible from a `Rational`,
/// and
///     Value leaf(const Node&);                            a name, a call or a list
///     Value inverse(const Value&);
///     Value power(const Node& base, const Node& exponent);
/// and, if `*` will not do, `multiply`. It may have `bool vanishes(const Node& factor)`, for a factor that makes
/// its product 0 even where another factor has a pole.
template <class Domain>
typename Domain::Value evaluate(const Node& node, Domain& domain) {
  using Value = typename Domain::Value;
  detail::poll();
  return located(node, [&]() -> Value {
    switch (node.kind) {
      case Node::Kind::number: return Value(Rational::parse(node.text));
      case Node::Kind::negation: return Value(Rational(-1)) * evaluate(node.children[0], domain);
      case Node::Kind::reciprocal: return domain.inverse(evaluate(node.children[0], domain));
      case Node::Kind::power: return domain.power(node.children[0], node.children[1]);
      case Node::Kind::sum: {
        std::vector<Value> summands;
        for (const Node& child : node.children) summands.push_back(evaluate(child, domain));
        return sum_in_pairs(std::move(summands));
      }
      case Node::Kind::product: {
        if constexpr (requires { domain.vanishes(node); }) {
          if (domain.vanishes(node)) return Value(Rational(0));
        }
        Value product(Rational(1));
        for (const Node& child : node.children) {
          if constexpr (requires { domain.multiply(product, product); }) {
            product = domain.multiply(product, evaluate(child, domain));
          } else {
            product = product * evaluate(child, domain);
          }
        }
        return product;
      }
      case Node::Kind::braces:
        return node.children.size() == 1 ? evaluate(node.children[0], domain) : domain.leaf(node);
      default: return domain.leaf(node);
    }
  });
}

/// The value of a tree that has only numbers and operators. `role` says what it is, for errors: "an index".
Rational evaluate_rational(const Node& node, std::string_view role);
/// The same for a tree whose value must be an integer, of any size or one that fits.
Integer evaluate_integer(const Node& node, std::string_view role);
long evaluate_long(const Node& node, std::string_view role);

}  // namespace polyzeta::syntax
