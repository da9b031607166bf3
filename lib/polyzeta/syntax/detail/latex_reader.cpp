// LaTeX as people write it.
//
//     primary  = number | named | "(" sum ")" | "[" sum "]" | "{" list "}"
//              | \frac argument argument | \sum scripts product
//     named    = name scripts ["(" list ")" | operand]
//     argument = "{" sum "}" | one token
//
// A summand reaches to the next + or - outside brackets. `with_sum_ranges` then gives each \sum its variables.

#include "polyzeta/syntax/detail/latex_parser.hpp"
#include "polyzeta/syntax/detail/latex_ranges.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::syntax {

void LatexParser::skip_ending() {
  const auto is_ending = [](const Token& token) {
    return token.is("$") || token.is(".") || token.is(",") || token.is(";");
  };
  std::size_t count = 0;
  while (is_ending(next(count))) ++count;
  if (next(count).kind != Token::Kind::end) return;
  while (count-- > 0) take();
}

Node LatexParser::expression() {
  const Surroundings outer = std::exchange(within, {.has_integral = within.has_integral, .is_in_group = true});
  Node node = quotient_or_sum();
  within = outer;
  return node;
}

Node LatexParser::quotient_or_sum() {
  const std::size_t begin = next().span.begin;
  Node top = sum();
  if (!next().is_command("over") && !next().is_command("choose")) return top;
  const bool is_fraction = take().text == "over";
  Node bottom = sum();
  return is_fraction ? make_quotient(begin, std::move(top), std::move(bottom))
                     : make_call("binomial", begin, nodes_of(std::move(top), std::move(bottom)));
}

bool LatexParser::has_unwritten_product() const {
  const Token& token = next();
  if (has_differential()) return within.is_in_group;
  if (token.is("|")) return !within.is_between_bars;
  if (token.kind == Token::Kind::command) return !is_word_of(token.text, "over choose in");
  return token.kind == Token::Kind::number || token.kind == Token::Kind::name ||
         token.kind == Token::Kind::quoted || token.is("(") || token.is("[") || token.is("{");
}

Node LatexParser::unwritten_factor(const Node& before) {
  if (has_differential()) return factor();
  const Node& last = without_sign(before);
  if (before.kind == Kind::reciprocal && !next().follows_thin_space)
    refuse_next("this could be above or below the line; write * or use brackets");
  if (last.kind == Kind::number && !last.is_parenthesised && next().kind == Token::Kind::number)
    refuse_next("this could be a factor or more digits; write * or close the gap");
  if (last.kind == Kind::number && last.text.find('.') != std::string::npos && next().is("(") &&
      next(1).kind == Token::Kind::number)
    refuse_next("this could be a factor or the period or error of the decimal; write *");
  if (last.kind == Kind::call && !last.is_parenthesised && is_word_of(last.text, "H S") && next().is("(") &&
      !next().follows_thin_space)
    refuse_next("this could be a factor or an argument; write * or a semicolon, as in H(2; N)");
  if (has_bracketed_numbers() && next().follows_thin_space)
    refuse_next("this could be a factor or the number of an equation; write * or leave it out");
  const bool is_fraction =
      next().kind == Token::Kind::command && next().text.ends_with("frac") && !next().follows_thin_space;
  Node node = factor();
  if (is_fraction && last.kind == Kind::number && !last.is_parenthesised && node.kind == Kind::product &&
      node.children[0].kind == Kind::number && node.children[1].children[0].kind == Kind::number) {
    context_.warnings.emplace_back(
        "a number before a fraction is read as a factor, and not as the whole part of a mixed number");
  }
  return node;
}

bool LatexParser::has_bracketed_numbers() const {
  std::size_t ahead = 1;
  while (next(ahead).kind == Token::Kind::number || next(ahead).is(".") || next(ahead).is(",")) ++ahead;
  return next().is("(") && ahead > 1 && next(ahead).is(")");
}

bool LatexParser::has_braced_brackets() const {
  if (!next().is("{") || !next(1).is("(")) return false;
  std::size_t ahead = 2;
  for (int depth = 1; depth > 0 && next(ahead).kind != Token::Kind::end; ++ahead)
    depth += next(ahead).is("(") ? 1 : next(ahead).is(")") ? -1 : 0;
  return next(ahead).is("}");
}

bool LatexParser::has_digit(std::size_t ahead) const {
  return next(ahead).kind == Token::Kind::number && !next(ahead).follows_blank;
}

Node LatexParser::number() {
  const std::size_t begin = next().span.begin;
  std::string digits(take().text);
  while (has_digit() || (next().is(".") && has_digit(1) && digits.find('.') == std::string::npos))
    digits += take().text;
  return make(Kind::number, begin, {}, digits);
}

Node LatexParser::primary() {
  const std::size_t begin = next().span.begin;
  if (next().kind == Token::Kind::number || (next().is(".") && has_digit(1))) return number();
  if (has_differential()) return differential();
  if (accept("|")) return absolute_value(begin);
  if (next().kind == Token::Kind::name) return named();
  if (next().kind == Token::Kind::command) return structure();
  if (next().kind == Token::Kind::quoted) return name_in_text();
  if (next().is("{")) return braces(begin);
  if (accept("[")) return parenthesised("]");
  if (!accept("(")) fail_expecting_operand();
  if (!next().is("-") || !next(1).is(")")) return parenthesised();
  take();  // (-)^n is (-1)^n
  take();
  if (!next().is("^")) fail_expecting("'^'");
  return make(Kind::negation, begin, nodes_of(make(Kind::number, begin, {}, "1")));
}

Node LatexParser::name_in_text() {
  Node name = take_name();
  std::erase_if(name.text, [](char c) { return is_one_of(c, "\\{}"); });
  return name;
}

Node LatexParser::argument() {
  const Level level(*this);
  if (accept("{")) {
    Node inner = expression();
    expect("}");
    return inner;
  }
  if (next().kind == Token::Kind::number) return take_number();
  if (next().kind == Token::Kind::name) return take_name();
  if (next().kind != Token::Kind::command || is_word_of(next().text, "sum prod int") ||
      next().text.ends_with("overset"))
    fail_expecting_operand();
  return structure();
}

Node LatexParser::digits_of_script() {
  if (!context_.is_certain) {
    Node digits = number();
    if (is_variable(next()) && is_adjacent())
      refuse_next("this could be a factor or belong to the " + digits.text + "; write * or use brackets",
                  Remedy::choose_syntax);
    return digits;
  }
  Node digit = take_number();
  const bool has_decimal = next().is(".") && has_digit(1);
  if (has_decimal) refuse_next("a script takes one digit, so a decimal needs braces");
  if (has_digit() && !next(1).is("^")) {
    context_.warnings.push_back("as in TeX, a script takes only the " + digit.text + " of " + digit.text +
                                std::string(next().text) + "; put braces round more than one digit");
  }
  return digit;
}

Nodes LatexParser::script() {
  const std::size_t begin = next().span.begin;
  if (next().is("*") || (next().is("{") && next(1).is("*") && next(2).is("}"))) {
    for (int count = next().is("*") ? 1 : 3; count > 0; --count) take();
    return nodes_of(make(Kind::name, begin, {}, "star"));
  }
  if (next().kind == Token::Kind::number) return nodes_of(digits_of_script());
  if (accept("(")) return nodes_of(parenthesised());
  if (!accept("{")) return nodes_of(argument());
  Node items = enclosed_list(Kind::braces, begin, "}");
  if (items.children.empty()) items.fail("this script is empty");
  return std::move(items.children);
}

Node LatexParser::single_script() {
  Nodes items = script();
  if (items.size() > 1) items[1].fail("a list cannot stand here");
  if (next().is("^")) refuse_next("a power of a power needs braces");
  return std::move(items[0]);
}

Node LatexParser::exponent(const Node& /*base*/) { return single_script(); }

Node LatexParser::structure() {
  const std::size_t begin = next().span.begin;
  const std::string_view name = next().text;
  if (name == "lim") refuse_next("a limit is not read; `constant` gives that of an expression in N");
  if (is_word_of(name, "over choose substack in mathbb Bbb")) fail_expecting_operand();
  take();
  if (name == "sum") return big_sum(begin);
  if (name == "prod") return big_product(begin);
  if (name == "int") return big_integral(begin);
  if (name.ends_with("overset")) return stacked_sum(begin);
  if (name.ends_with("underset")) fail_expecting("a sum with both its limits");
  if (name == "sqrt" && accept("[")) {
    Node degree = parenthesised("]");
    Node radicand = argument();
    return call_node(make(Kind::call, begin), "root", nodes_of(std::move(degree)), nodes_of(std::move(radicand)));
  }
  Node first = argument();
  if (name.ends_with("frac")) return make_quotient(begin, std::move(first), argument());
  if (name.ends_with("binom")) return make_call("binomial", begin, nodes_of(std::move(first), argument()));
  Node node = make_call(name, begin, nodes_of(std::move(first)));
  if (next().is("_")) node.fail("a bar over a sum has several meanings; write the alternating sum as H(-1; N)");
  return node;
}

Node LatexParser::absolute_value(std::size_t begin) {
  const Surroundings outer =
      std::exchange(within, {.has_integral = within.has_integral, .is_in_group = true, .is_between_bars = true});
  Node inner = sum();
  expect("|");
  within = outer;
  return make_call("abs", begin, nodes_of(std::move(inner)));
}

Node LatexParser::braces(std::size_t begin) {
  const bool is_visible = take().span.end > begin + 1;
  Node group = enclosed_list(Kind::braces, begin, "}");
  const bool is_repeated = next().is("^") && group.children.size() == 1 && is_signed_number(group.children[0]);
  if (is_visible && within.has_integral && !is_repeated && group.children.size() == 1 &&
      group.children[0].kind != Kind::sum)
    group.fail("this could be a fractional part, which is outside the class; for brackets write round ones");
  return group;
}

Node read_latex(Excerpt text, ReaderContext& context) {
  return with_sum_ranges(LatexParser(text, context).whole(), context);
}

}  // namespace polyzeta::syntax
