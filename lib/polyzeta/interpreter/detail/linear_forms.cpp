#include "polyzeta/interpreter/detail/linear_forms.hpp"

#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {

std::optional<LinearForm> linear_form_of(const Node& node, Variables variables) {
  if (is_arithmetic(node)) return LinearForm(syntax::evaluate_rational(node, "this"));
  if (node.kind == Node::Kind::name && std::ranges::count(variables, node.text) > 0) return LinearForm(node.text);
  const bool is_sum = node.kind == Node::Kind::sum;
  if (!is_sum && node.kind != Node::Kind::product && node.kind != Node::Kind::negation) return std::nullopt;
  LinearForm form = is_sum ? 0 : node.kind == Node::Kind::product ? 1 : -1;
  for (const Node& child : node.children) {
    std::optional<LinearForm> part = linear_form_of(child, variables);
    if (!part || (!is_sum && !part->is_scalar() && !form.is_scalar())) return std::nullopt;
    form = is_sum ? form + *part : part->is_scalar() ? form.scale((*part)[{}]) : part->scale(form[{}]);
  }
  return form;
}

std::optional<long> offset_from(const Node& node, const std::string& variable) {
  const std::optional<LinearForm> form = linear_form_of(node, {&variable, 1});
  if (!form || !(*form)[variable].is_one() || !(*form)[{}].is_integer()) return std::nullopt;
  return (*form)[{}].to_long();
}

Node node_of(const LinearForm& form, const Node& origin) {
  Nodes terms;
  for (const auto& [name, coefficient] : form) {
    const Node number = number_node(origin, coefficient);
    terms.push_back(name.empty() ? number
                    : coefficient.is_one()
                        ? name_node(origin, name)
                        : operator_node(origin, Node::Kind::product, {number, name_node(origin, name)}));
  }
  if (terms.empty()) return number_node(origin, Rational());
  return terms.size() == 1 ? terms.front() : operator_node(origin, Node::Kind::sum, std::move(terms));
}

void collect_linear_parts(Node& tree, Variables variables) {
  if (const auto form = tree.kind == Node::Kind::sum ? linear_form_of(tree, variables) : std::nullopt) {
    tree = node_of(*form, tree);
  } else {
    for (Node& child : tree.children) collect_linear_parts(child, variables);
  }
}

Node moved_by(const Node& tree, const std::string& variable, long shift) {
  Node moved = substituted(tree, variable, node_of(LinearForm(variable) + shift, tree));
  collect_linear_parts(moved, {&variable, 1});
  return moved;
}

std::string name_for(const LinearForm& form) {
  std::string name;
  for (const int sign : {1, -1}) {
    for (const auto& [variable, coefficient] : form) {
      if (coefficient.sign() != sign) continue;
      name += sign < 0 ? " - " : name.empty() ? "" : " + ";
      name += (abs(coefficient).is_one() ? "" : abs(coefficient).to_string() + "*") + written_name(variable);
    }
  }
  return "(" + name + ")";
}

Combination::Combination(std::string variable, std::vector<std::string> others)
    : variable_(std::move(variable)), all_(std::move(others)) {
  all_.push_back(variable_);
}

std::optional<Node> Combination::rewritten(Node tree) {
  return rewrite(tree) ? std::optional(std::move(tree)) : std::nullopt;
}

bool Combination::rewrite(Node& tree) {
  if (std::ranges::none_of(all_, [&](const std::string& name) { return mentions(tree, name); })) return true;
  const std::optional<LinearForm> whole = linear_form_of(tree, all_);
  if (!whole && tree.kind != Node::Kind::sum)
    return std::ranges::all_of(tree.children, [&](Node& child) { return rewrite(child); });

  LinearForm linear = whole.value_or(0);
  Nodes rest;
  for (Node& term : whole ? std::span<Node>() : tree.children) {
    const std::optional<LinearForm> own = linear_form_of(term, all_);
    if (!own && !rewrite(rest.emplace_back(std::move(term)))) return false;
    linear += own.value_or(0);
  }
  const LinearForm varying = linear - linear[{}];
  if (!varying.is_zero()) {
    const Rational slope = varying[variable_];
    if (slope.is_zero() || varying.size() == 1) return false;
    if (form_.is_zero()) {
      const LinearForm others = varying - LinearForm(variable_, slope);
      form_ = varying / (abs(slope) * others.front().coefficient.sign());
    }
    const Rational factor = slope * form_[variable_];
    if (varying / factor != form_) return false;
    linear += LinearForm(variable_, factor) - varying;
  }
  rest.push_back(node_of(linear, tree));
  tree = rest.size() == 1 ? std::move(rest.front()) : operator_node(tree, Node::Kind::sum, std::move(rest));
  return true;
}

}  // namespace polyzeta::detail
