// A kernel K(N, k) is parted into products p(N) q(k) as a tree, by identities that hold for every k. So it does not
// matter that the formula for q may hold only from some k on: the first terms of a sum over the history are a
// constant, which differences remove.

#include "polyzeta/interpreter/detail/history_kernels.hpp"

#include <array>

#include "polyzeta/interpreter/detail/linear_forms.hpp"
#include "polyzeta/interpreter/detail/separation.hpp"
#include "polyzeta/sums/detail/factorials.hpp"

namespace polyzeta::detail {
namespace {

using Extents = std::map<std::string, Extent>;

/// The extent of a limit of the form v + c, where v is one of these variables.
std::optional<Extent> extent_of(const Node& limit, const Extents& extents) {
  for (const auto& [variable, extent] : extents) {
    if (const std::optional<long> c = offset_from(limit, variable))
      return Extent{extent.least + *c, extent.most + *c};
  }
  return std::nullopt;
}

/// Writes each sum from v + c up to N + d as the difference of two sums that start at a number. That is right as
/// long as v + c passes the upper limit by 1 at most.
void fix_lower_limits(Node& tree, Extents extents) {
  if (!is_sum(tree)) {
    for (Node& child : tree.children) fix_lower_limits(child, extents);
    return;
  }
  Node& range = range_of(tree);
  const std::optional<Extent> lower = extent_of(range.children[0], extents);
  const std::optional<Extent> upper = extent_of(range.children[1], extents);
  const std::optional<long> beyond_n = offset_from(range.children[1], "N");
  const std::optional<long> least = lower ? lower->least : as_whole_number(range.children[0]);
  const std::optional<long> most = upper ? upper->most : beyond_n;
  extents.erase(range.text);
  if (least && most) extents[range.text] = {*least, *most};
  fix_lower_limits(argument(tree), std::move(extents));
  if (!lower || !beyond_n || lower->most > *beyond_n + 1) return;

  const Node start = std::exchange(range.children[0], number_node(range, Rational(lower->least)));
  Node before = tree;
  range_of(before).children[1] = plus(start, -1);
  tree = operator_node(before, Node::Kind::sum, {tree, operator_node(before, Node::Kind::negation, {before})});
}

class KernelReader {
 public:
  using Product = KernelProduct;
  using Products = std::vector<Product>;

  KernelReader(SumDomain& outer, SumDomain& inner) : outer_(outer), inner_(inner) {}

  Products products_of(const Node& node) {
    if (!mentions(node, inner_.variable())) return {{.outer = outer_.polynomial_of(node)}};
    if (!mentions(node, outer_.variable())) return {{.inner = inner_.polynomial_of(node)}};
    Products result(node.kind == Node::Kind::sum ? 0 : 1);
    switch (node.kind) {
      case Node::Kind::sum:
        for (const Node& child : node.children) {
          for (const Product& each : products_of(child)) add(result, each);
        }
        return result;
      case Node::Kind::product:
        for (const Node& child : node.children) result = times(result, products_of(child));
        return result;
      case Node::Kind::negation: return times({{-1}}, products_of(node.children[0]));
      case Node::Kind::reciprocal: return inverse_of(node.children[0]);
      case Node::Kind::power: return power_of(node);
      default: return is_sum(node) ? inner_sum(node) : binomial_of(node);
    }
  }

 private:
  [[noreturn]] static void refuse(const Node& node) {
    node.fail(
        "with this kernel the recurrence is outside the class, since it does not part into products p(n) q(k)" +
        std::string(eval_gives_first_values));
  }

  /// Products whose outer factors are multiples of each other become one.
  static void add(Products& sum, const Product& product) {
    if (product.outer.is_zero()) return;
    const Rational scale = product.outer.front().coefficient.numerator().back();
    const SumPolynomial outer = product.outer / scale;
    const auto same = std::ranges::find(sum, outer, &Product::outer);
    (same == sum.end() ? sum.emplace_back(Product{outer, 0}) : *same).inner += product.inner * scale;
    limits::operator_order.check(static_cast<double>(sum.size()));
  }

  static Products times(const Products& a, const Products& b) {
    Products result;
    for (const Product& x : a) {
      for (const Product& y : b) add(result, {x.outer * y.outer, x.inner * y.inner});
    }
    return result;
  }

  Products inverse_of(const Node& node) {
    const Products all = products_of(node);
    if (all.size() != 1) refuse(node);
    const std::optional<SumPolynomial> outer = inverse_of_unit(all[0].outer);
    const std::optional<SumPolynomial> inner = inverse_of_unit(all[0].inner);
    if (!outer || !inner) refuse(node);
    return {{*outer, *inner}};
  }

  Products inner_sum(const Node& sum) {
    const std::optional<Node> parted = with_outer_factors_in_front(sum, {outer_.variable(), inner_.variable()});
    if (!parted) refuse(sum);
    return products_of(*parted);
  }

  /// With a number below, it is a polynomial in what is above.
  Products binomial_of(const Node& node) {
    const std::optional<long> count =
        node.text == "binomial" ? as_whole_number(node.children[0].children[1]) : std::nullopt;
    if (count.value_or(-1) < 0) refuse(node);
    limits::operator_order.check(static_cast<double>(*count));
    Products result(1);
    for (long i = 0; i < *count; ++i)
      result = times(times(result, {{Rational(1, i + 1)}}), products_of(plus(argument(node), -i)));
    return result;
  }

  Products power_of(const Node& node) {
    const Node& base = node.children[0];
    if (const std::optional<long> n = as_whole_number(node.children[1]))
      return power_by_squaring(*n < 0 ? inverse_of(base) : products_of(base), std::abs(*n), Products(1), times);
    const std::array variables{outer_.variable(), inner_.variable()};
    const std::optional<LinearForm> exponent = linear_form_of(node.children[1], variables);
    if (!exponent || mentions(base, variables[0]) || mentions(base, variables[1])) refuse(node);
    const LinearForm own(variables[1], (*exponent)[variables[1]]);
    const auto raised = [&](const LinearForm& form) {
      return operator_node(node, node.kind, {base, node_of(form, node)});
    };
    return {{outer_.polynomial_of(raised(*exponent - own)), inner_.polynomial_of(raised(own))}};
  }

  SumDomain& outer_;
  SumDomain& inner_;
};

}  // namespace

std::vector<KernelProduct> products_of_kernel(Node kernel, Extent extent, SumDomain& outer, SumDomain& inner) {
  collect_linear_parts(kernel, std::array{inner.variable(), outer.variable()});
  fix_lower_limits(kernel, {{inner.variable(), extent}});
  return KernelReader(outer, inner).products_of(kernel);
}

}  // namespace polyzeta::detail
