#include "polyzeta/interpreter/detail/mixed_summand.hpp"

#include "polyzeta/interpreter/detail/polynomial_factors.hpp"
#include "polyzeta/interpreter/detail/separation.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {
namespace {

SumPolynomial value_in(SumDomain& domain, const Node& node, bool is_inverted) {
  return domain.polynomial_of(is_inverted ? operator_node(node, Node::Kind::reciprocal, {node}) : node);
}

/// Terms that have two of their three factors in common become one.
MixedSummand::Terms product_of_terms(const MixedSummand::Terms& left, const MixedSummand::Terms& right) {
  limits::mixed_terms.check(static_cast<double>(left.size() * right.size()));
  MixedSummand::Terms product;
  for (const MixedTerm& a : left) {
    for (const MixedTerm& b : right) {
      MixedTerm term{a.outer * b.outer, a.inner * b.inner, a.cross * b.cross};
      const auto same = std::ranges::find_if(
          product, [&](const MixedTerm& other) { return other.outer == term.outer && other.cross == term.cross; });
      if (same == product.end()) {
        product.push_back(std::move(term));
      } else {
        same->inner += term.inner;
      }
    }
  }
  return product;
}

}  // namespace

MixedSummand::MixedSummand(const Node& summand, const std::string& variable, SumDomain& outer)
    : outer_(outer),
      inner_(outer.reading(), variable, &outer),
      cross_(outer.reading(), variable, &outer),
      both_{variable, outer.variable()},
      combination_(variable, {outer.variable()}),
      terms_(terms_of(summand, false)) {
  std::erase_if(terms_, [](const MixedTerm& term) {
    return term.outer.is_zero() || term.inner.is_zero() || term.cross.is_zero();
  });
}

long MixedSummand::multiple() const {
  return combination_.form().is_zero() ? 1 : combination_.form()[outer_.variable()].to_long();
}

auto MixedSummand::terms_of(const Node& node, bool is_inverted) -> Terms {
  if (!mentions(node, outer_.variable())) return {{.inner = value_in(inner_, node, is_inverted)}};
  if (!mentions(node, inner_.variable())) return {{.outer = value_in(outer_, node, is_inverted)}};
  if (node.kind == Node::Kind::product) return of_product(node.children, is_inverted);
  if (node.kind == Node::Kind::negation)
    return of_product({number_node(node, Rational(-1)), node.children[0]}, is_inverted);
  if (node.kind == Node::Kind::reciprocal) return terms_of(node.children[0], !is_inverted);
  if (node.kind == Node::Kind::power) return of_power(node, is_inverted);
  if (node.kind == Node::Kind::sum && !is_inverted) {
    Terms sum;
    for (const Node& child : node.children) std::ranges::move(terms_of(child, false), std::back_inserter(sum));
    return product_of_terms(sum, Terms(1));
  }
  if (node.kind == Node::Kind::sum) {
    if (const std::optional<Nodes> factors = polynomial_factors(node, both_)) return of_product(*factors, true);
  }
  if (node.text == "binomial") return of_binomial(node, is_inverted);
  if (is_sum(node)) {
    std::optional<Node> parted = with_outer_factors_in_front(node, both_);
    if (!parted) parted = with_free_factors_in_front(node, both_);
    if (parted) return terms_of(*parted, is_inverted);
  }
  return of_combination(node, is_inverted);
}

auto MixedSummand::of_product(const Nodes& factors, bool is_inverted) -> Terms {
  Terms product(1);
  for (const Node& factor : factors) product = product_of_terms(product, terms_of(factor, is_inverted));
  return product;
}

auto MixedSummand::of_power(const Node& node, bool is_inverted) -> Terms {
  const Node& base = node.children[0];
  if (const std::optional<long> n = as_whole_number(node.children[1])) {
    limits::degree.check(std::abs(static_cast<double>(*n)));
    const Terms factor = terms_of(base, is_inverted != (*n < 0));
    Terms power(1);
    for (long i = 0; i < std::abs(*n); ++i) power = product_of_terms(power, factor);
    return power;
  }
  const std::optional<LinearForm> exponent = linear_form_of(node.children[1], both_);
  if (!exponent || mentions(base, both_[0]) || mentions(base, both_[1])) return of_combination(node, is_inverted);
  Nodes factors;
  for (const auto& [name, slope] : *exponent)
    factors.push_back(operator_node(node, Node::Kind::power, {base, node_of({name, slope}, node.children[1])}));
  return of_product(factors, is_inverted);
}

auto MixedSummand::of_binomial(const Node& call, bool is_inverted) -> Terms {
  const std::optional<LinearForm> top = linear_form_of(argument(call), both_);
  const std::optional<LinearForm> bottom = linear_form_of(call.children[0].children[1], both_);
  if (!top || !bottom || bottom->is_scalar() || (*top - *bottom).is_scalar())
    return of_combination(call, is_inverted);
  const auto factorial = [&](const LinearForm& x) { return call_node(call, "factorial", {node_of(x, call)}); };
  return product_of_terms(terms_of(factorial(*top), is_inverted),
                          of_product({factorial(*bottom), factorial(*top - *bottom)}, !is_inverted));
}

auto MixedSummand::of_combination(const Node& node, bool is_inverted) -> Terms {
  const std::optional<Node> function = combination_.rewritten(node);
  if (!function || !combination_.form()[outer_.variable()].is_integer()) {
    const std::string k = written_name(inner_.variable());
    const std::string n = written_name(outer_.variable());
    if (is_sum(node) && !mentions(argument(node), inner_.variable()) &&
        !mentions(argument(node), outer_.variable()))
      node.fail("this is outside the class: a sum with both " + k + " and " + n +
                " in its limits must not end before it starts");
    throw OtherCombination("this is outside the class: each factor of a summand must be a function of " + k +
                               ", of " + n + ", or of one combination such as " + n + " - " + k + " or " + n +
                               " + " + k,
                           node.span);
  }
  return {{.cross = value_in(cross_, *function, is_inverted)}};
}

}  // namespace polyzeta::detail
