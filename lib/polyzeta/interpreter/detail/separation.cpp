#include "polyzeta/interpreter/detail/separation.hpp"

#include <algorithm>

#include "polyzeta/interpreter/detail/sum_domain.hpp"

namespace polyzeta::detail {
namespace {

/// A product, as the factors that are free of the sum's variable and those that are free of the outer ones.
struct Parted {
  Nodes outer{};
  Nodes inner{};
};

/// A sum of those. It is empty if a part cannot be parted.
using PartedSum = std::vector<Parted>;

class Separator {
 public:
  Separator(std::string variable, std::vector<std::string> outer_variables, bool may_distribute)
      : variable_(std::move(variable)),
        outer_variables_(std::move(outer_variables)),
        may_distribute_(may_distribute) {}

  bool has_outer(const Node& node) const {
    return std::ranges::any_of(outer_variables_, [&](const std::string& outer) { return mentions(node, outer); });
  }

  PartedSum part(const Node& node) const {
    if (!has_outer(node)) return {{.inner = {node}}};
    if (!mentions(node, variable_)) return {{.outer = {node}}};
    switch (node.kind) {
      case Node::Kind::sum: return may_distribute_ ? sum_of(node.children) : PartedSum();
      case Node::Kind::product: return product_of(node.children);
      case Node::Kind::negation: return product_of({number_node(node, Rational(-1)), node.children[0]});
      case Node::Kind::reciprocal: return on_each_factor(node);
      case Node::Kind::power:
        if (has_name(node.children[1])) return sign_of_sum(node);
        // A root of a product is not the product of the roots.
        return as_whole_number(node.children[1]) ? on_each_factor(node) : PartedSum();
      case Node::Kind::call: return node.text == "sum" || node.text == "integrate" ? inner_sum(node) : PartedSum();
      default: return {};
    }
  }

 private:
  /// Multiplying out stops here, since each term is summed by itself.
  static constexpr std::size_t most_terms = 256;

  /// Its own factors come out first. What is left of it then has this variable, or the outer ones, in its limits.
  PartedSum inner_sum(const Node& sum) const {
    std::vector<std::string> variables = outer_variables_;
    variables.push_back(variable_);
    const std::optional<Node> separated = with_outer_factors_in_front(sum, variables);
    return separated ? part(separated->children.size() == 1 ? separated->children[0] : *separated) : PartedSum();
  }

  PartedSum sum_of(const Nodes& terms) const {
    PartedSum sum;
    for (const Node& term : terms) {
      PartedSum parted = part(term);
      if (parted.empty() || sum.size() > most_terms) return {};
      std::ranges::move(parted, std::back_inserter(sum));
    }
    return sum;
  }

  PartedSum product_of(const Nodes& factors) const {
    PartedSum product(1);
    for (const Node& factor : factors) {
      const PartedSum parted = part(factor);
      if (product.size() * parted.size() > most_terms) return {};
      PartedSum longer;
      for (const Parted& left : product) {
        for (const Parted& right : parted) {
          Parted& term = longer.emplace_back(left);
          term.outer.insert(term.outer.end(), right.outer.begin(), right.outer.end());
          term.inner.insert(term.inner.end(), right.inner.begin(), right.inner.end());
        }
      }
      product = std::move(longer);
    }
    return product;
  }

  /// 1/(a b) is 1/a 1/b, and (a b)^s is a^s b^s.
  PartedSum on_each_factor(const Node& node) const {
    PartedSum parted = part(node.children[0]);
    if (parted.size() != 1) return {};
    for (Nodes* side : {&parted[0].outer, &parted[0].inner}) {
      for (Node& factor : *side) {
        Nodes operands = nodes_of(std::move(factor));
        operands.insert(operands.end(), node.children.begin() + 1, node.children.end());
        factor = operator_node(node, node.kind, std::move(operands));
      }
    }
    return parted;
  }

  /// c^(a + b) is c^a c^b.
  PartedSum sign_of_sum(const Node& power) const {
    const Node& base = power.children[0];
    if (has_name(base) || power.children[1].kind != Node::Kind::sum) return {};
    Nodes factors;
    for (const Node& term : power.children[1].children)
      factors.push_back(operator_node(power, Node::Kind::power, {base, term}));
    return product_of(factors);
  }

  std::string variable_;
  std::vector<std::string> outer_variables_;
  bool may_distribute_;
};

}  // namespace

std::optional<Node> with_outer_factors_in_front(const Node& sum, std::vector<std::string> outer_variables) {
  const Node& summand = sum.children[0].children[0];
  const Node& range = sum.children[0].children[1];
  std::erase(outer_variables, range.text);
  // The parts of a convergent series may diverge.
  const Separator separator(range.text, std::move(outer_variables), !range.children[1].is_name("inf"));
  if (!separator.has_outer(summand)) return std::nullopt;

  Nodes terms;
  for (auto& [outer, inner] : separator.part(summand)) {
    outer.push_back(
        call_node(sum, sum.text, {operator_node(summand, Node::Kind::product, std::move(inner)), range}));
    terms.push_back(operator_node(sum, Node::Kind::product, std::move(outer)));
  }
  return terms.empty() ? std::nullopt : std::optional(operator_node(sum, Node::Kind::sum, std::move(terms)));
}

Nodes factors_of(const Node& product) {
  const bool is_power = product.kind == Node::Kind::power && as_whole_number(product.children[1]);
  Nodes factors;
  if (product.kind == Node::Kind::product || product.kind == Node::Kind::negation) {
    if (product.kind == Node::Kind::negation) factors.push_back(number_node(product, Rational(-1)));
    for (const Node& child : product.children) std::ranges::move(factors_of(child), std::back_inserter(factors));
  } else if (product.kind == Node::Kind::reciprocal || is_power) {
    for (Node& factor : factors_of(product.children[0]))
      factors.emplace_back(product).children[0] = std::move(factor);
  } else {
    factors.push_back(product);
  }
  return factors;
}

std::optional<Node> with_free_factors_in_front(const Node& sum, const std::vector<std::string>& outer_variables) {
  const Separator separator(range_of(sum).text, outer_variables, false);
  Parted parted;
  for (Node& factor : factors_of(argument(sum))) {
    const bool is_free = separator.has_outer(factor) && !mentions(factor, range_of(sum).text);
    (is_free ? parted.outer : parted.inner).push_back(std::move(factor));
  }
  if (parted.outer.empty()) return std::nullopt;
  argument(parted.outer.emplace_back(sum)) = operator_node(sum, Node::Kind::product, std::move(parted.inner));
  return operator_node(sum, Node::Kind::product, std::move(parted.outer));
}

}  // namespace polyzeta::detail
