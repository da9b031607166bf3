// LaTeX as people write it.
//
//     primary  = number | named | "(" sum ")" | "[" sum "]" | "{" list "}" | \frac argument argument | \sum scripts
//     product named    = name scripts ["(" list ")" | operand] argument = "{" sum "}" | one token
//
// A summand reaches to the next + or - outside brackets. `with_sum_ranges` then gives each \sum its variables.

#include <optional>

#include "polyzeta/syntax/detail/latex_ranges.hpp"
#include "polyzeta/syntax/detail/latex_tokens.hpp"
#include "polyzeta/syntax/detail/parser.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::syntax {
namespace {

class LatexParser final : public Parser {
 public:
  LatexParser(Excerpt text, ReaderContext& context)
      : Parser(latex_tokens(text, context.known_names), text.span.end), context_(context) {}

 private:
  void skip_ending() override {
    const auto is_ending = [](const Token& token) {
      return token.is("$") || token.is(".") || token.is(",") || token.is(";");
    };
    std::size_t count = 0;
    while (is_ending(next(count))) ++count;
    if (next(count).kind != Token::Kind::end) return;
    while (count-- > 0) take();
  }

  Node expression() override {
    const std::size_t begin = next().span.begin;
    Node top = sum();
    if (!next().is_command("over") && !next().is_command("choose")) return top;
    const bool is_fraction = take().text == "over";
    Node bottom = sum();
    return is_fraction ? make_quotient(begin, std::move(top), std::move(bottom))
                       : make_call("binomial", begin, nodes_of(std::move(top), std::move(bottom)));
  }

  bool has_unwritten_product() const override {
    const Token& token = next();
    if (token.kind == Token::Kind::command) return !is_word_of(token.text, "over choose in");
    return token.kind == Token::Kind::number || token.kind == Token::Kind::name ||
           token.kind == Token::Kind::quoted || token.is("(") || token.is("[") || token.is("{");
  }

  Node unwritten_factor(const Node& before) override {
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

  /// Whether such as (2), (2,1) or (3.4) comes next.
  bool has_bracketed_numbers() const {
    std::size_t ahead = 1;
    while (next(ahead).kind == Token::Kind::number || next(ahead).is(".") || next(ahead).is(",")) ++ahead;
    return next().is("(") && ahead > 1 && next(ahead).is(")");
  }

  /// Whether {(...)} comes next, which is how SymPy writes the arguments of a function.
  bool has_braced_brackets() const {
    if (!next().is("{") || !next(1).is("(")) return false;
    std::size_t ahead = 2;
    for (int depth = 1; depth > 0 && next(ahead).kind != Token::Kind::end; ++ahead)
      depth += next(ahead).is("(") ? 1 : next(ahead).is(")") ? -1 : 0;
    return next(ahead).is("}");
  }

  bool has_digit(std::size_t ahead = 0) const {
    return next(ahead).kind == Token::Kind::number && !next(ahead).follows_blank;
  }

  Node number() {
    const std::size_t begin = next().span.begin;
    std::string digits(take().text);
    while (has_digit() || (next().is(".") && has_digit(1) && digits.find('.') == std::string::npos))
      digits += take().text;
    return make(Kind::number, begin, {}, digits);
  }

  Node primary() override {
    const std::size_t begin = next().span.begin;
    if (next().kind == Token::Kind::number || (next().is(".") && has_digit(1))) return number();
    if (next().kind == Token::Kind::name) return named();
    if (next().kind == Token::Kind::command) return structure();
    if (next().kind == Token::Kind::quoted) return name_in_text();
    if (accept("{")) return enclosed_list(Kind::braces, begin, "}");
    if (accept("[")) return parenthesised("]");
    if (!accept("(")) fail_expecting_operand();
    if (!next().is("-") || !next(1).is(")")) return parenthesised();
    take();  // (-)^n is (-1)^n
    take();
    if (!next().is("^")) fail_expecting("'^'");
    return make(Kind::negation, begin, nodes_of(make(Kind::number, begin, {}, "1")));
  }

  Node name_in_text() {
    Node name = take_name();
    std::erase_if(name.text, [](char c) { return is_one_of(c, "\\{}"); });
    return name;
  }

  /// A group in braces, or else one token.
  Node argument() {
    const Level level(*this);
    if (accept("{")) {
      Node inner = expression();
      expect("}");
      return inner;
    }
    if (next().kind == Token::Kind::number) return take_number();
    if (next().kind == Token::Kind::name) return take_name();
    if (next().kind != Token::Kind::command || next().is_command("sum") || next().text.ends_with("overset"))
      fail_expecting_operand();
    return structure();
  }

  /// One digit as in TeX; or, in a text that may not be TeX at all, a whole number that nothing could continue.
  Node digits_of_script() {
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

  /// The items of a subscript or a superscript.
  Nodes script() {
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

  Node single_script() {
    Nodes items = script();
    if (items.size() > 1) items[1].fail("a list cannot stand here");
    if (next().is("^")) refuse_next("a power of a power needs braces");
    return std::move(items[0]);
  }

  Node exponent(const Node& /*base*/) override { return single_script(); }

  /// The 2 of \ln 2 or the fraction of \ln\frac12, unless what follows could be a part of it.
  Node bare_argument() {
    const bool is_group = next().is("{");
    Node operand = next().kind == Token::Kind::number ? number() : argument();
    const bool could_go_on = is_variable(next()) || next().is_name("pi") || next().kind == Token::Kind::number ||
                             next().is(operand.kind == Kind::number ? "/" : "(");
    if (!is_group && ((could_go_on && !next().follows_thin_space) || next().is("^") || next().is("!") ||
                      next().kind == Token::Kind::superscript))
      refuse_next("this could be a part of the argument or not; use brackets");
    return operand;
  }

  bool has_bare_argument() const {
    return next().kind == Token::Kind::number || next().kind == Token::Kind::name || next().is("{") ||
           (next().kind == Token::Kind::command && next().text.ends_with("frac"));
  }

  /// The bracket after a function.
  std::optional<Nodes> bracketed_arguments(const Token& name) {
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

  /// In \ln^22 the first digit is the power and the second the argument, however other scripts are read.
  bool has_power_and_argument(const Token& name) const {
    return (name.text == "ln" || name.text == "log") && next().kind == Token::Kind::number && has_digit(1) &&
           !has_digit(2) && !next(2).is("(");
  }

  /// Whether a bracket after a name that needs no argument holds one.
  bool is_called(const Token& name, const Node& subscript, bool has_power) const {
    if (next().follows_thin_space || (next().is("{") && !has_braced_brackets())) return false;
    if (is_word_of(name.text, "H S O zeta"))
      return takes_bracket_as_argument(name.text, subscript) || has_bracketed_numbers();
    if (name.text == "gamma") return has_bracketed_numbers();
    return subscript.children.empty() && name.text.size() > 1 && !is_word_of(name.text, "pi ell") &&
           std::ranges::count(context_.known_names, name.text) == 0 &&
           (!has_power || !is_greek_letter(name.text) || has_braced_brackets());
  }

  Node named() {
    const Token name = take();
    const std::size_t begin = name.span.begin;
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
        is_word_of(name.text, "ln log Li exp sin cos tan cot arcsin arccos arctan sinh cosh tanh") ||
        (name.text == "zeta" && !has_subscript);
    const bool takes_arguments = is_operator || is_called(name, parts[0], has_scripts);
    if (std::optional<Nodes> lists = takes_arguments ? bracketed_arguments(name) : std::nullopt) {
      if (!has_scripts) return make(Kind::call, begin, std::move(*lists), name.text);
      if (!takes_bracket_as_argument(name.text, parts[0]))
        lists->front().fail("this could be a factor, an order or an upper limit; write * or H(2; n)");
      if (lists->size() > 1) (*lists)[1].fail("a function with scripts takes no semicolon");
      parts[2] = std::move(lists->front());
    } else if (is_operator && has_bare_argument()) {
      parts[2].children = nodes_of(bare_argument());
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

  /// A name that is no function, with its power. n_1 is one name, so that a sum can run over it.
  Node variable(const Token& name, Nodes parts) {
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

  Node structure() {
    const std::size_t begin = next().span.begin;
    const std::string_view name = next().text;
    if (name == "int") refuse_next("integrals are not supported");
    if (name == "prod" || name == "lim") refuse_next("products and limits are not supported");
    if (is_word_of(name, "over choose substack in mathbb Bbb")) fail_expecting_operand();
    take();
    if (name == "sum") return big_sum(begin);
    if (name.ends_with("overset")) return stacked_sum(begin);
    if (name.ends_with("underset")) fail_expecting("a sum with both its limits");
    if (name == "sqrt" && next().is("[")) refuse_next("roots are not supported");
    Node first = argument();
    if (name.ends_with("frac")) return make_quotient(begin, std::move(first), argument());
    if (name.ends_with("binom")) return make_call("binomial", begin, nodes_of(std::move(first), argument()));
    Node node = make_call(name, begin, nodes_of(std::move(first)));
    if (next().is("_")) node.fail("a bar over a sum has several meanings; write the alternating sum as H(-1; N)");
    return node;
  }

  /// N^*, N_0, Z^+, Z_{>0} and Z_{\ge 0}, as the relation and the bound that say the same.
  void add_number_set(Nodes& parts) {
    const std::size_t begin = next().span.begin;
    std::string set;
    for (int depth = 0; next().kind != Token::Kind::end &&
                        (depth > 0 || !(next().is("}") || next().is("\\\\") || next().is(",")));) {
      const Token token = take();
      depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
      if (!token.is("{") && !token.is("}") && token.kind != Token::Kind::command) set += token.text;
    }
    const bool is_positive = is_word_of(set, "N^* N^+ N_+ N_>0 N_>=1 N_1 Z^+ Z_+ Z_>0 Z_>=1");
    if (!is_positive && !is_word_of(set, "N_0 N_>=0 Z_>=0"))
      make(Kind::list, begin).fail("it is not clear where this set starts; write the range, as in n \\ge 1");
    parts.push_back(make(Kind::relation, begin, {}, ">="));
    parts.push_back(make(Kind::number, begin, {}, is_positive ? "1" : "0"));
  }

  /// Adds the terms below a \sum, with a node for each sign between them.
  void add_conditions(Nodes& parts) {
    const Level level(*this);
    expect("{");
    if (next().is_command("substack")) {
      take();
      add_conditions(parts);
      return expect("}");
    }
    for (bool expects_term = true; !accept("}"); expects_term = !expects_term) {
      if (expects_term && !next().is("...")) {
        parts.push_back(sum());
      } else if (next().is_command("in")) {
        take();
        add_number_set(parts);
        expects_term = true;
      } else if (next().kind == Token::Kind::symbol && is_word_of(next().text, "= < > <= >= , \\\\ ...")) {
        const Token sign = take();
        parts.push_back(make(Kind::relation, sign.span.begin, {}, sign.text));
      } else {
        fail_expecting("'}'");
      }
    }
  }

  /// Maple's \overset{b}{\underset{k=a}{\sum}}, after the first command.
  Node stacked_sum(std::size_t begin) {
    Nodes above = nodes_of(argument());
    expect("{");
    if (next().kind != Token::Kind::command || !next().text.ends_with("underset")) fail_expecting("\\underset");
    take();
    Nodes below;
    add_conditions(below);
    int open_braces = 1;
    while (accept("{")) ++open_braces;
    if (!next().is_command("sum")) fail_expecting("\\sum");
    take();
    while (open_braces-- > 0) expect("}");
    return with_summand(begin, std::move(below), std::move(above));
  }

  Node big_sum(std::size_t begin) {
    Nodes below;
    Nodes above;
    while ((next().is("_") && below.empty()) || (next().is("^") && above.empty())) {
      if (take().is("^")) {
        above = nodes_of(single_script());
      } else if (next().is("{")) {
        add_conditions(below);
      } else {
        below = script();
      }
    }
    return with_summand(begin, std::move(below), std::move(above));
  }

  Node with_summand(std::size_t begin, Nodes below, Nodes above) {
    Nodes parts = nodes_of(make(Kind::list, begin, std::move(below)), make(Kind::list, begin, std::move(above)));
    parts.push_back(product());
    return make(Kind::big_sum, begin, std::move(parts));
  }

  ReaderContext& context_;
};

}  // namespace

Node read_latex(Excerpt text, ReaderContext& context) {
  return with_sum_ranges(LatexParser(text, context).whole(), context);
}

}  // namespace polyzeta::syntax
