// From the tree of an equation to its recent terms, its sums over the history and its toll. A kernel K(n, k) is
// parted into products p(n) q(k) as a tree, by identities that hold for every k. So it does not matter that the
// formula for q may hold only from some k on: the first terms of a sum are a constant, which differences remove.

#include "polyzeta/interpreter/detail/recurrence_reader.hpp"

#include <array>

#include "polyzeta/interpreter/detail/linear_forms.hpp"
#include "polyzeta/sums/detail/factorials.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"

namespace polyzeta::detail {
namespace {

constexpr const char* only_values = "; `eval` gives its first values";

/// Parts a kernel in N and k.
class KernelReader {
 public:
  struct Product {
    SumPolynomial outer = 1;
    SumPolynomial inner = 1;
  };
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
      default: break;
    }
    const std::optional<long> count =
        node.text == "binomial" ? as_whole_number(node.children[0].children[1]) : std::nullopt;
    if (count.value_or(-1) < 0) refuse(node);
    limits::operator_order.check(static_cast<double>(*count));
    for (long i = 0; i < *count; ++i)
      result = times(times(result, {{Rational(1, i + 1)}}), products_of(plus(argument(node), -i)));
    return result;
  }

 private:
  [[noreturn]] static void refuse(const Node& node) {
    node.fail(
        std::string("with this kernel the recurrence is outside the class, since it is no finite sum of products "
                    "p(n) q(k)") +
        only_values);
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

class EquationReader {
 public:
  EquationReader(const SequenceDefinition& definition, Reading& reading)
      : definition_(definition), outer_(reading) {}

  ReadRecurrence read() {
    const Node whole = definition_.difference();
    add(whole, {});
    const auto& values = definition_.values;
    const long first_index = values.empty() ? 0 : std::min(0L, values.begin()->first);
    equation_.valid_from = std::max({equation_.valid_from, outer_.valid_from(), definition_.holds_from});
    if (!values.empty())
      equation_.valid_from = std::max(equation_.valid_from, values.rbegin()->first - definition_.top + 1);
    if (!equation_.recent.empty())
      equation_.valid_from = std::max(equation_.valid_from, first_index - equation_.recent.begin()->first);
    tolls_.push_back(number_node(whole, Rational()));
    try {
      return {
          without_history(std::move(equation_)),
          operator_node(whole, Node::Kind::negation, {operator_node(whole, Node::Kind::sum, std::move(tolls_))})};
    } catch (const LimitError&) {
      throw;
    } catch (const InputError& error) {
      whole.fail(error.what() + std::string(error.remedy() == Remedy::none ? only_values : ""), error.remedy());
    }
  }

 private:
  /// What a part of the equation is multiplied by, and the sum that it stands in.
  struct Context {
    Nodes outer{};
    const Node* sum = nullptr;
    Nodes inner{};

    Context times(Node factor) const {
      Context longer = *this;
      (sum != nullptr ? longer.inner : longer.outer).push_back(std::move(factor));
      return longer;
    }
    /// Their product, with the sum.
    Node whole(const Node& origin) const {
      Nodes factors = outer;
      if (sum != nullptr) argument(factors.emplace_back(*sum)) = operator_node(origin, Node::Kind::product, inner);
      return operator_node(origin, Node::Kind::product, std::move(factors));
    }
  };

  /// A term at a fixed index is a constant like any other.
  bool has_unknown(const Node& tree) const {
    return any_node(tree, [&](const Node& node) {
      return is_sequence_term(node) && sequence_name(node) == definition_.name && has_name(sequence_index(node));
    });
  }

  void add(const Node& node, const Context& context) {
    if (!has_unknown(node)) return tolls_.push_back(context.times(node).whole(node));
    const auto unknowns =
        std::ranges::count_if(node.children, [&](const Node& child) { return has_unknown(child); });
    if (node.kind == Node::Kind::sum) {
      for (const Node& child : node.children) add(child, context);
    } else if (node.kind == Node::Kind::negation) {
      add(node.children[0], context.times(number_node(node, Rational(-1))));
    } else if (node.kind == Node::Kind::product && unknowns == 1) {
      Context longer = context;
      for (const Node& child : node.children) longer = has_unknown(child) ? longer : longer.times(child);
      add(*std::ranges::find_if(node.children, [&](const Node& child) { return has_unknown(child); }), longer);
    } else if (is_sequence_term(node) && sequence_name(node) == definition_.name) {
      add_term(node, context);
    } else if (is_sum(node) && !has_unknown(range_of(node))) {
      add_sum(node, context);
    } else {
      node.fail("this recurrence is not linear" + std::string(only_values));
    }
  }

  /// A sum with a fixed number of terms is written out.
  void add_sum(const Node& sum, const Context& context) {
    if (context.sum != nullptr)
      sum.fail(std::string("a double sum over the history is outside the class") + only_values);
    const Node& range = range_of(sum);
    const LinearForm first = form_of(range.children[0]);
    const LinearForm steps = form_of(range.children[1]) - first;
    if (!steps.is_scalar()) return add(argument(sum), {context.outer, &sum});
    limits::operator_order.check(steps[{}].to_double());
    for (long i = 0; i <= steps[{}]; ++i) {
      Node term = substituted(argument(sum), range.text, node_of(first + i, range));
      collect_linear_parts(term, {&outer_.variable(), 1});
      add(term, context);
    }
  }

  void add_term(const Node& term, const Context& context) {
    const std::string k = context.sum != nullptr ? range_of(*context.sum).text : "";
    const LinearForm index = form_of(sequence_index(term), k);
    const Rational slope = k.empty() ? 0 : index[k];
    if (slope.is_zero()) {
      equation_.recent[index[{}].to_long()] += outer_.polynomial_of(context.whole(term));
      return;
    }
    // The index of the term becomes the variable of the sum.
    const LinearForm rest = index - LinearForm(k, slope);
    const Nodes& limits = range_of(*context.sum).children;
    const LinearForm first = form_of(limits[slope > 0 ? 0 : 1]).scale(slope) + rest;
    const LinearForm last = form_of(limits[slope > 0 ? 1 : 0]).scale(slope) + rest;
    if (abs(slope) != 1 || !first.is_scalar() || last["N"] != 1)
      context.sum->fail(std::string("a sum over the history must take every term from a fixed index on") +
                        only_values);
    Node kernel = substituted(operator_node(term, Node::Kind::product, context.inner), k,
                              node_of((LinearForm(k) - rest).scale(slope), term));
    collect_linear_parts(kernel, std::array{k, outer_.variable()});

    const long top = last[{}].to_long();
    SumDomain inner(outer_.reading(), k);
    const SumPolynomial factor = outer_.polynomial_of(operator_node(term, Node::Kind::product, context.outer));
    for (const auto& [outer, weight] : KernelReader(outer_, inner).products_of(kernel)) {
      equation_.sums.push_back({factor * outer, {{top, syntax::located(*context.sum, [&, &own = weight] {
                                                    return with_argument(own, {1, top});
                                                  })}}});
    }
    equation_.valid_from =
        std::max({equation_.valid_from, inner.valid_from() - top - 1, first[{}].to_long() - top - 1});
  }

  static LinearForm form_of(const Node& node, const std::string& k = "N") {
    const std::optional<LinearForm> form = linear_form_of(node, std::array<std::string, 2>{"N", k});
    if (!form || !std::ranges::all_of(*form, [](const auto& term) { return term.coefficient.is_integer(); }))
      node.fail("in a recurrence this must be linear in the variables, with integers for coefficients");
    return *form;
  }

  const SequenceDefinition& definition_;
  SumDomain outer_;
  HistoryEquation equation_;
  Nodes tolls_;
};

}  // namespace

ReadRecurrence read_recurrence(const SequenceDefinition& definition, Reading& reading) {
  return EquationReader(definition, reading).read();
}

}  // namespace polyzeta::detail
