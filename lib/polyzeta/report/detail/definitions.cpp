#include "polyzeta/report/detail/definitions.hpp"

#include <algorithm>
#include <array>
#include <map>

#include <fmt/core.h>

#include "polyzeta/integration/detail/piece.hpp"
#include "polyzeta/interpreter/detail/indices.hpp"
#include "polyzeta/interpreter/detail/polylog_calls.hpp"
#include "polyzeta/printing/detail/notation.hpp"
#include "polyzeta/printing/print.hpp"
#include "polyzeta/syntax/detail/characters.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {
namespace {

using syntax::Node;
using NodeKind = Node::Kind;

const Node& first_argument(const Node& call, std::size_t list = 0) { return call.children.at(list).children.at(0); }

bool has_index(const Node& node) {
  const bool is_named =
      node.text == "H" || node.text == "S" || node.text == "zeta" || node.text == "zetastar" || node.text == "Li";
  const auto is_fraction = [](const Node& item) {
    return item.kind == NodeKind::reciprocal || item.text.find_first_of("./") != std::string::npos;
  };
  if (node.text == "zeta" && any_node(node, is_fraction)) return false;
  return node.kind == NodeKind::call && is_named && !has_name(node.children[0]) &&
         (node.children.size() == 1 || (node.children.size() == 2 && node.children[1].children.size() == 1));
}

Nesting nesting_of(const Node& call) {
  return call.text == "S" || call.text == "zetastar" ? Nesting::non_strict : Nesting::strict;
}

std::string typeset_factor(const Node& node, bool is_last = true) {
  const bool needs_brackets = node.kind == NodeKind::sum || node.kind == NodeKind::negation ||
                              (syntax::is_word_of(node.text, "sum product euler_transform integrate") && !is_last);
  return needs_brackets ? latex_notation().parenthesised(typeset(node)) : typeset(node);
}

std::string typeset_product(const Node& node) {
  std::array<std::vector<const Node*>, 2> sides;
  for (const Node& child : node.children) {
    const bool is_below = child.kind == NodeKind::reciprocal;
    sides.at(is_below ? 1 : 0).push_back(is_below ? &child.children[0] : &child);
  }
  const auto joined = [](const std::vector<const Node*>& factors, bool stands_alone) {
    if (factors.size() == 1 && stands_alone) return typeset(*factors[0]);
    std::string text;
    for (const Node* factor : factors) {
      const std::string part = typeset_factor(*factor, factor == factors.back());
      if (part != "1") text += (text.empty() ? "" : std::isdigit(part[0]) != 0 ? " \\cdot " : "\\,") + part;
    }
    return text.empty() ? "1" : text;
  };
  const std::string top = joined(sides[0], !sides[1].empty());
  const std::string bottom = joined(sides[1], true);
  constexpr std::size_t widest_fraction = 70;
  if (bottom == "1") return joined(sides[0], false);
  if (std::max(top.size(), bottom.size()) <= widest_fraction) return fmt::format("\\frac{{{}}}{{{}}}", top, bottom);
  return joined(sides[0], false) + "\\big/\\," + latex_notation().parenthesised(bottom);
}

/// A name for a new variable that no node of the tree has.
std::string unused_letter(const Node& tree) {
  std::string letter = "j";
  for (int i = 1; any_node(tree, [&](const Node& node) { return node.text == letter; }); ++i)
    letter = "j_" + std::to_string(i);
  return letter;
}

std::string typeset_list(const Node& list) {
  std::string items;
  for (const Node& item : list.children) items += (items.empty() ? "" : ",") + typeset(item);
  return items;
}

std::string typeset_integral(const Node& node) {
  const Node& range = node.children[0].children[1];
  const std::string limits = range.children.size() == 2 ? fmt::format("_{{{}}}^{{{}}}", typeset(range.children[0]),
                                                                      typeset(range.children[1]))
                                                        : fmt::format("^{{{}}}", typeset(range.children[0]));
  return fmt::format(R"(\int{} {}\,\mathrm{{d}}{})", limits, typeset_factor(first_argument(node)),
                     typeset(name_node(range, range.text)));
}

std::string typeset_call(const Node& node) {
  const Notation& latex = latex_notation();
  const std::string last = node.children.size() > 1 ? typeset_list(node.children[1]) : "";
  if (is_sequence_term(node)) return latex.term("{" + latex.name(sequence_name(node)) + "}", last);
  if (node.text == "integrate" || node.text == "primitive") return typeset_integral(node);
  if (node.text == "G" || node.text == "HPL")
    return latex.call("\\operatorname{" + node.text + "}", typeset_list(node.children[0]) + "; " + last);
  if (node.children.size() == 3)
    return latex.call(node.text,
                      typeset_list(node.children[0]) + "; " + last + "; " + typeset_list(node.children[2]));
  if (has_index(node)) {
    const YWord index = read_index(node.children[0].children);
    if (node.text == "Li") return latex.polylog(index, last);
    return last.empty() ? latex.zeta(index, nesting_of(node)) : latex.harmonic_sum(index, nesting_of(node), last);
  }
  if (node.text == "positive") return typeset(first_argument(node));
  if (node.text == "euler_transform") {
    const std::string letter = unused_letter(node);
    Node term = first_argument(node);
    syntax::rename(term, syntax::transform_variable, letter);
    return fmt::format("\\sum_{{{0}}} (-1)^{{{0}}}\\binom{{{1}}}{{{0}}}\\,{2}", typeset(name_node(node, letter)),
                       last, typeset_factor(term));
  }
  const std::string first = typeset(first_argument(node));
  if (node.text == "sum" || node.text == "product") {
    const Node& range = node.children[0].children[1];
    return fmt::format("\\{}_{{{}={}}}^{{{}}} {}", node.text == "sum" ? "sum" : "prod",
                       typeset(name_node(range, range.text)), typeset(range.children[0]),
                       typeset(range.children[1]), typeset_factor(first_argument(node)));
  }
  if (node.text == "dirichlet_l")
    return fmt::format("L({},\\chi_{{{}}})", first, typeset(node.children[0].children[1]));
  if (node.text == "binomial") return latex.binomial(first, typeset(node.children[0].children[1]));
  if (node.text.starts_with("factorial")) {
    const bool is_atom = first_argument(node).children.empty();
    return (is_atom ? first : latex.parenthesised(first)) + (node.text == "factorial" ? "!" : "!!");
  }
  if (node.text == "catalan_number") return "C_{" + first + "}";
  if (node.text == "pochhammer") return fmt::format("({})_{{{}}}", first, typeset(node.children[0].children[1]));
  if (node.text == "psi") return fmt::format("\\psi^{{({})}}({})", first, typeset(node.children[0].children[1]));
  if (node.text == "sqrt") return latex.square_root(first);
  if (node.text == "root") return fmt::format("\\sqrt[{{{}}}]{{{}}}", first, last);
  if (node.text == "plus") return "\\bigl[" + first + "\\bigr]_{+}";
  if (node.text == "abs") return "\\lvert " + first + "\\rvert ";
  if (node.text == "exp" && first == "1") return "\\mathrm{e}";
  if (node.text == "zeta_derivative")
    return fmt::format("\\zeta^{{({})}}({})", first, typeset(node.children[0].children[1]));
  if (node.text == "stieltjes") return "\\gamma_{" + first + "}";
  if (node.text == "kappa") return "\\kappa_{" + first + "}";
  if (node.text.starts_with("maxima"))
    return fmt::format("\\operatorname{{{}}} K_{{{},{}}}", node.text == "maxima_mean" ? "E" : "Var", last, first);

  static const std::map<std::string, std::string> names{{"sibling_mean", "M"},
                                                        {"hyperharmonic", "\\Delta M"},
                                                        {"zeta", "\\zeta"},
                                                        {"zetastar", "\\zeta^{\\star}"},
                                                        {"riemann", "\\zeta"},
                                                        {"hurwitz", "\\zeta_{\\mathrm{H}}"},
                                                        {"theta", "\\theta"},
                                                        {"delta", "\\delta"},
                                                        {"dirac", "\\delta"},
                                                        {"H", "H"},
                                                        {"polylog", "\\operatorname{Li}"},
                                                        {"nielsen", "S^{\\mathrm{N}}"},
                                                        {"asin", "\\arcsin"},
                                                        {"acos", "\\arccos"},
                                                        {"atan", "\\arctan"},
                                                        {"log", "\\log"},
                                                        {"S", "S"}};
  const std::string name = names.contains(node.text) ? names.at(node.text) : "\\operatorname{" + node.text + "}";
  const std::string items = typeset_list(node.children[0]);
  return last.empty() ? latex.call(name, items) : fmt::format("{}_{{{}}}({})", name, items, last);
}

std::string nested_sum(const Node& call) {
  const YWord index = read_index(call.children[0].children);
  const bool is_finite = call.text == "H" || call.text == "S";
  const std::string above = nesting_of(call) == Nesting::strict ? ">" : "\\ge ";
  const auto variable = [](std::size_t i) { return fmt::format("n_{{{}}}", i + 1); };
  std::string range = (is_finite ? typeset(first_argument(call, 1)) + "\\ge " : "") + variable(0);
  for (std::size_t i = 1; i < index.size(); ++i) {
    if (index.size() <= 4 || i + 1 == index.size())
      range += (index.size() > 4 ? above + "\\dots" : "") + above + variable(i);
  }
  std::string top =
      call.text == "Li"
          ? latex_notation().power(latex_notation().parenthesised(typeset(first_argument(call, 1))), variable(0))
          : "";
  std::string bottom;
  constexpr std::size_t deepest_fraction = 14;
  for (std::size_t i = 0; i < index.size(); ++i) {
    const std::string exponent = (index.size() > deepest_fraction ? "-" : "") + std::to_string(index[i].weight());
    if (index[i].sign() < 0) top += (top.empty() ? "" : "\\,") + latex_notation().power("(-1)", variable(i));
    bottom +=
        (i == 0 ? "" : "\\,") + (exponent == "1" ? variable(i) : latex_notation().power(variable(i), exponent));
  }
  const std::string term =
      index.size() > deepest_fraction || top.size() > 100
          ? top + "\\," + (index.size() > deepest_fraction ? bottom : "/\\bigl(" + bottom + "\\bigr)")
          : fmt::format("\\frac{{{}}}{{{}}}", top.empty() ? "1" : top, bottom);
  return fmt::format("\\sum_{{{}\\ge 1}} {}", range, term);
}

std::string definition_of(const Node& node) {
  if (has_index(node))
    return node.children[0].children.empty() || read_index(node.children[0].children).empty()
               ? ""
               : typeset(node) + " = " + nested_sum(node);
  if (node.kind != NodeKind::call) return {};
  if (node.children.size() == 3) {
    return fmt::format(R"({0}(s_1,\dots,s_r; x_1,\dots,x_r; N) = \sum_{{N\ge n_1{1}\dots{1} n_r\ge 1}})"
                       R"(\frac{{x_1^{{n_1}}\cdots x_r^{{n_r}}}}{{n_1^{{s_1}}\cdots n_r^{{s_r}}}})",
                       node.text, node.text == "H" ? ">" : "\\ge");
  }
  if (node.text == "catalan_number") return R"(C_{n} = \frac{1}{n+1}\binom{2n}{n})";
  if (node.text == "G")
    return R"(\operatorname{G}(a,w; z) = \int_0^z \operatorname{G}(w; t)\,\frac{\mathrm{d}t}{t-a})";
  if (node.text == "HPL")
    return R"(\operatorname{HPL}(a,w; z) = \int_0^z \operatorname{HPL}(w; t)\,f_a(t)\,\mathrm{d}t,\qquad )"
           R"(f_0(t) = \frac{1}{t},\quad f_{\pm 1}(t) = \frac{1}{1\mp t})";
  if (node.text == "nielsen") return R"(S^{\mathrm{N}}_{n,p}(z) = \operatorname{Li}_{n+1,\{1\}^{p-1}}(z))";
  if (node.text == "kappa") {
    return R"(\kappa_{d} = \frac{1}{(d-1)!}\sum_{t=1}^{d-2}\binom{d-1}{t}\sum_{l\ge 1}\frac{S_{\{1\}^{t-1}}(l)\,S_{\{1\}^{d-2-t}}(l)}{l^{2}})";
  }
  if (node.text == "maxima_mean")
    return R"(\operatorname{E} K_{N,d} = \sum_{N\ge n_{1}\ge\dots\ge n_{d-1}\ge 1}\frac{1}{n_{1}\cdots n_{d-1}})";
  if (node.text == "maxima_variance") {
    return R"(\operatorname{Var} K_{N,d} = S_{\{1\}^{d-1}}(N) - S_{\{1\}^{d-1}}(N)^{2} + \sum_{t=1}^{d-1}\binom{d}{t})"
           R"(\sum_{N\ge n_{1}\ge\dots\ge n_{d-1}>l\ge 1}\frac{S_{\{1\}^{t-1}}(l)\,S_{\{1\}^{d-t-1}}(l)}{n_{1}\cdots n_{d-1}\,l})";
  }
  if (node.text == "sibling_mean" || node.text == "hyperharmonic")
    return R"(M_{k}(N) = S_{\{1\}^{k}}(N),\qquad \Delta M_{k} = M_{k} - M_{k-1})";
  return {};
}

}  // namespace

std::string typeset(const Node& tree) {
  static const std::map<std::string, std::string> names{{"gamma", "\\gamma"},
                                                        {"pi", "\\pi"},
                                                        {"catalan", "\\mathrm{Catalan}"},
                                                        {"inf", "\\infty"},
                                                        {"I", "\\mathrm{i}"}};
  switch (tree.kind) {
    case NodeKind::number: return to_string(Constant(Rational::parse(tree.text)), Format::latex);
    case NodeKind::name:
      return names.contains(tree.text) ? names.at(tree.text) : latex_notation().name(written_name(tree.text));
    case NodeKind::symbol: return latex_notation().name(tree.text);
    case NodeKind::reciprocal: return "\\frac{1}{" + typeset(tree.children[0]) + "}";
    case NodeKind::call: return typeset_call(tree);
    case NodeKind::negation: return "-" + typeset_factor(tree.children[0]);
    case NodeKind::product: return typeset_product(tree);
    case NodeKind::power: {
      const Node& base = tree.children[0];
      const std::string text = typeset(base);
      const bool is_atom =
          base.kind == NodeKind::name || base.kind == NodeKind::symbol ||
          (base.kind == NodeKind::number && !text.starts_with('\\')) || has_index(base) ||
          (base.kind == NodeKind::call && (is_polylog_call(base) || elementary_function(base.text) != nullptr));
      return latex_notation().power(is_atom ? text : latex_notation().parenthesised(text),
                                    typeset(tree.children[1]));
    }
    default: {
      std::string text;
      for (const Node& child : tree.children) {
        const std::string term = child.kind == NodeKind::sum ? typeset_factor(child) : typeset(child);
        text += text.empty() ? term : term.starts_with('-') ? " - " + term.substr(1) : " + " + term;
      }
      return text;
    }
  }
}

std::string typeset(const SequenceDefinition& sequence) {
  const auto in_n = [](Node side) {
    syntax::rename(side, "N", "n");
    return typeset(side);
  };
  std::string text = in_n(sequence.left) + " = " + in_n(sequence.right);
  for (const auto& [index, value] : sequence.values) {
    if (value)
      text += ",\\quad " + typeset(term_node(*value, sequence.name, number_node(*value, Rational(index)))) + " = " +
              typeset(*value);
  }
  return text;
}

std::vector<std::string> definitions_in(const Node& tree) {
  std::vector<std::string> definitions;
  any_node(tree, [&](const Node& node) {
    if (std::string text = definition_of(node); !text.empty() && std::ranges::count(definitions, text) == 0)
      definitions.push_back(std::move(text));
    return false;
  });
  return definitions;
}

}  // namespace polyzeta::detail
