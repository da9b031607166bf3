// The part of LatexParser that tells a function from a variable, and finds where its argument ends.

#include "polyzeta/syntax/detail/latex_parser.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::syntax {
namespace {

constexpr std::string_view trigonometric = "sin cos tan cot sec csc sinh cosh tanh coth sech csch";

/// Whether a function of this name may be written without brackets.
bool is_latex_operator(std::string_view name) {
  return is_word_of(name, trigonometric) ||
         is_word_of(name,
                    "ln log Li exp arg Re Im arcsin arccos arctan arccot arcsec arccsc arcsinh arccosh arctanh "
                    "arccoth arsinh arcosh artanh arcoth");
}

}  // namespace

Node LatexParser::bare_argument(const Token& function) {
  const bool has_subscript = !is_word_of(function.text, trigonometric) && next(1).is("_");
  if (next().is("|") || (next().kind == Token::Kind::name && (has_subscript || is_latex_operator(next().text)))) {
    const Level level(*this);
    Node inner = primary();
    if (next().is("^") || next().kind == Token::Kind::superscript)
      refuse_next("this could be a part of the argument or not; use brackets");
    return inner;
  }
  const std::size_t begin = next().span.begin;
  const bool is_group = next().is("{");
  const bool is_angle = is_word_of(function.text, trigonometric);
  Node operand = next().kind == Token::Kind::number ? number() : argument();
  if (!is_angle) operand = with_factorial(begin, std::move(operand));
  // No one writes the sine of 2 times x as \sin 2x.
  if (is_angle && (operand.kind == Kind::number || operand.is_name("pi"))) {
    while (has_letter() && !next().follows_thin_space)
      operand = make(Kind::product, begin, nodes_of(std::move(operand), take_name()));
  }
  const bool could_go_on = has_letter() || next().kind == Token::Kind::number ||
                           next().is(operand.kind == Kind::number ? "/" : "(") ||
                           (is_angle && next().is("/") && next(1).kind == Token::Kind::number);
  if (!is_group && ((could_go_on && !next().follows_thin_space) || next().is("^") || next().is("!") ||
                    next().kind == Token::Kind::superscript))
    refuse_next("this could be a part of the argument or not; use brackets");
  return operand;
}

bool LatexParser::has_letter() const {
  return !has_differential() && (is_variable(next()) || next().is_name("pi") ||
                                 (within.has_integral && next().kind == Token::Kind::name &&
                                  is_greek_letter(next().text) && !next().is_name("zeta")));
}

bool LatexParser::has_bare_argument() const {
  if (next().is("|")) return !within.is_between_bars;
  if (next().is_command("sqrt") || (next().kind == Token::Kind::command && next().text.ends_with("binom")))
    return true;
  return next().kind == Token::Kind::number || next().kind == Token::Kind::name || next().is("{") ||
         (next().kind == Token::Kind::command && next().text.ends_with("frac"));
}

std::optional<Nodes> LatexParser::bracketed_arguments(const Token& name) {
  if (has_braced_brackets()) {
    take();
    take();
    Nodes lists = call(name, ")", true).children;
    expect("}");
    return lists;
  }
  if (name.text == "zeta" && accept("{")) return call(name, "}").children;
  const bool is_square = next().is("[") && name.text != "S" && name.text != "H";
  if (!next().is("(") && !is_square) return std::nullopt;
  take();
  return call(name, is_square ? "]" : ")", true).children;
}

bool LatexParser::has_power_and_argument(const Token& name) const {
  return (name.text == "ln" || name.text == "log") && next().kind == Token::Kind::number && has_digit(1) &&
         !has_digit(2) && !next(2).is("(");
}

bool LatexParser::is_called(const Token& name, const Node& subscript, bool has_power) const {
  if (next().follows_thin_space || (next().is("{") && !has_braced_brackets())) return false;
  if (std::ranges::count(context_.sequence_names, name.text) > 0) return subscript.children.empty();
  if (is_word_of(name.text, "H S O zeta"))
    return takes_bracket_as_argument(name.text, subscript) || has_bracketed_numbers();
  if (name.text == "gamma") return has_bracketed_numbers();
  return subscript.children.empty() && (name.text.size() > 1 || name.text == "G") &&
         !is_word_of(name.text, "pi ell") && std::ranges::count(context_.known_names, name.text) == 0 &&
         (!has_power || !is_greek_letter(name.text) || has_braced_brackets());
}

bool LatexParser::has_order_and_character() const {
  std::size_t comma = 1;
  while (next(comma).kind == Token::Kind::number) ++comma;
  return next().is("(") && comma > 1 && next(comma).is(",") && next(comma + 1).is_name("chi");
}

Node LatexParser::l_value(std::size_t begin) {
  expect("(");
  Nodes arguments = nodes_of(number());
  expect(",");
  take();
  expect("_");
  std::ranges::move(script(), std::back_inserter(arguments));
  expect(")");
  return make_call("dirichlet_l", begin, std::move(arguments));
}

Node LatexParser::named() {
  const Token name = take();
  const std::size_t begin = name.span.begin;
  if (name.text == "L" && has_order_and_character()) return l_value(begin);
  Nodes lower;
  Nodes upper;
  while ((next().is("_") && lower.empty()) || (next().is("^") && upper.empty())) {
    Nodes& items = take().is("_") ? lower : upper;
    items = &items == &upper && has_power_and_argument(name) ? nodes_of(take_number()) : script();
  }
  if (next().is("^") && !upper.empty() && !upper[0].is_parenthesised)
    refuse_next("a power of a power needs braces");

  Nodes parts = nodes_of(make(Kind::list, begin, std::move(lower)), make(Kind::list, begin, std::move(upper)),
                         make(Kind::list, begin));
  const bool has_subscript = !parts[0].children.empty();
  const bool has_scripts = has_subscript || !parts[1].children.empty();
  const bool is_operator =
      (is_latex_operator(name.text) && std::ranges::count(context_.known_names, name.text) == 0) ||
      (name.text == "zeta" && !has_subscript);
  const bool is_polygamma =
      name.text == "psi" && !has_subscript && has_scripts && parts[1].children[0].is_parenthesised;
  const bool takes_arguments = is_operator || is_polygamma || is_called(name, parts[0], has_scripts);
  if (std::optional<Nodes> lists = takes_arguments ? bracketed_arguments(name) : std::nullopt) {
    if (!has_scripts) return make(Kind::call, begin, std::move(*lists), name.text);
    if (!takes_bracket_as_argument(name.text, parts[0]))
      lists->front().fail("this could be a factor, an order or an upper limit; write * or H(2; n)");
    if (lists->size() > 1) (*lists)[1].fail("a function with scripts takes no semicolon");
    parts[2] = std::move(lists->front());
  } else if (is_operator && has_bare_argument()) {
    parts[2].children = nodes_of(bare_argument(name));
    if (!has_scripts) return make(Kind::call, begin, nodes_of(std::move(parts[2])), name.text);
  } else if (!is_operator && !is_word_of(name.text, "H S zeta kappa")) {
    return variable(name, std::move(parts));
  } else if (!has_scripts) {
    return make(Kind::name, begin, {}, name.text);
  }
  Node node = make(Kind::decorated, begin, std::move(parts), name.text);
  node.is_before_bracket = node.children[2].children.empty() && next().is("(") && !next().follows_thin_space;
  return node;
}

Node LatexParser::variable(const Token& name, Nodes parts) {
  const std::size_t begin = name.span.begin;
  const Nodes& lower = parts[0].children;
  Nodes upper = std::exchange(parts[1].children, {});
  const bool is_numbered = lower.size() == 1 && lower[0].kind == Kind::number;
  Node node = is_numbered     ? make(Kind::name, begin, {}, std::string(name.text) + "_" + lower[0].text)
              : lower.empty() ? Node{Kind::name, name.span, std::string(name.text)}
                              : make(Kind::decorated, begin, std::move(parts), name.text);
  node.is_before_bracket =
      ((upper.empty() && next().is("(")) || has_braced_brackets()) && !next().follows_thin_space;
  if (upper.size() > 1) upper[1].fail("a list cannot stand here");
  return upper.empty() ? node : make(Kind::power, begin, nodes_of(std::move(node), std::move(upper[0])));
}

}  // namespace polyzeta::syntax
