// LaTeX as people write it.
//
//     primary  = number | named | "(" sum ")" | "[" sum "]" | "{" list "}" | \frac argument argument | \sum scripts
//     product named    = name scripts ["(" list ")" | operand] argument = "{" sum "}" | one token
//
// A summand reaches to the next + or - outside brackets. `with_sum_ranges` then gives each \sum its variables.

#include <array>
#include <optional>

#include "polyzeta/syntax/detail/latex_integrals.hpp"
#include "polyzeta/syntax/detail/latex_ranges.hpp"
#include "polyzeta/syntax/detail/latex_tokens.hpp"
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

class LatexParser final : public IntegrandParser {
 public:
  LatexParser(Excerpt text, ReaderContext& context)
      : IntegrandParser(latex_tokens(text, context.known_names), text.span.end), context_(context) {}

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
    const Surroundings outer = std::exchange(within, {.has_integral = within.has_integral, .is_in_group = true});
    Node node = quotient_or_sum();
    within = outer;
    return node;
  }

  Node quotient_or_sum() {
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
    if (has_differential()) return within.is_in_group;
    if (token.is("|")) return !within.is_between_bars;
    if (token.kind == Token::Kind::command) return !is_word_of(token.text, "over choose in");
    return token.kind == Token::Kind::number || token.kind == Token::Kind::name ||
           token.kind == Token::Kind::quoted || token.is("(") || token.is("[") || token.is("{");
  }

  Node unwritten_factor(const Node& before) override {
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
    if (next().kind != Token::Kind::command || is_word_of(next().text, "sum prod int") ||
        next().text.ends_with("overset"))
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
  Node bare_argument(const Token& function) {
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

  /// Whether a variable or a Greek letter comes next.
  bool has_letter() const {
    return !has_differential() && (is_variable(next()) || next().is_name("pi") ||
                                   (within.has_integral && next().kind == Token::Kind::name &&
                                    is_greek_letter(next().text) && !next().is_name("zeta")));
  }

  bool has_bare_argument() const {
    if (next().is("|")) return !within.is_between_bars;
    if (next().is_command("sqrt") || (next().kind == Token::Kind::command && next().text.ends_with("binom")))
      return true;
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
    if (std::ranges::count(context_.sequence_names, name.text) > 0) return subscript.children.empty();
    if (is_word_of(name.text, "H S O zeta"))
      return takes_bracket_as_argument(name.text, subscript) || has_bracketed_numbers();
    if (name.text == "gamma") return has_bracketed_numbers();
    return subscript.children.empty() && (name.text.size() > 1 || name.text == "G") &&
           !is_word_of(name.text, "pi ell") && std::ranges::count(context_.known_names, name.text) == 0 &&
           (!has_power || !is_greek_letter(name.text) || has_braced_brackets());
  }

  /// Whether the bracket of L(4,\chi_{-4}) comes next.
  bool has_order_and_character() const {
    std::size_t comma = 1;
    while (next(comma).kind == Token::Kind::number) ++comma;
    return next().is("(") && comma > 1 && next(comma).is(",") && next(comma + 1).is_name("chi");
  }

  Node l_value(std::size_t begin) {
    expect("(");
    Nodes arguments = nodes_of(number());
    expect(",");
    take();
    expect("_");
    std::ranges::move(script(), std::back_inserter(arguments));
    expect(")");
    return make_call("dirichlet_l", begin, std::move(arguments));
  }

  Node named() {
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

  Node big_product(std::size_t begin) {
    Node node = big_sum(begin);
    node.text = "product";
    return node;
  }

  Node with_summand(std::size_t begin, Nodes below, Nodes above) {
    Nodes parts = nodes_of(make(Kind::list, begin, std::move(below)), make(Kind::list, begin, std::move(above)));
    parts.push_back(product());
    return make(Kind::big_sum, begin, std::move(parts));
  }

  Node absolute_value(std::size_t begin) {
    const Surroundings outer =
        std::exchange(within, {.has_integral = within.has_integral, .is_in_group = true, .is_between_bars = true});
    Node inner = sum();
    expect("|");
    within = outer;
    return make_call("abs", begin, nodes_of(std::move(inner)));
  }

  Node big_integral(std::size_t begin) {
    std::array<Nodes, 2> limits;
    std::string named;
    while ((next().is("_") && limits[0].empty()) || (next().is("^") && limits[1].empty())) {
      const bool is_lower = take().is("_");
      if (is_lower && next().is("{") && next(2).is("=")) {
        take();
        named = take().text;
        take();
        limits[0] = enclosed_list(Kind::list, begin, "}").children;
      } else {
        limits.at(is_lower ? 0 : 1) = script();
      }
    }
    if (limits[0].size() != limits[1].size() || limits[0].size() > 1)
      make(Kind::list, begin).fail("an integral needs a lower and an upper limit, or neither");
    std::ranges::move(limits[1], std::back_inserter(limits[0]));
    return integral(begin, std::move(limits[0]), named);
  }

  /// In an integral, \{x\} is as likely the fractional part, unless it holds a sum and so needs its brackets.
  Node braces(std::size_t begin) {
    const bool is_visible = take().span.end > begin + 1;
    Node group = enclosed_list(Kind::braces, begin, "}");
    const bool is_repeated = next().is("^") && group.children.size() == 1 && is_signed_number(group.children[0]);
    if (is_visible && within.has_integral && !is_repeated && group.children.size() == 1 &&
        group.children[0].kind != Kind::sum)
      group.fail("this could be a fractional part, which is outside the class; for brackets write round ones");
    return group;
  }

  ReaderContext& context_;
};

}  // namespace

Node read_latex(Excerpt text, ReaderContext& context) {
  return with_sum_ranges(LatexParser(text, context).whole(), context);
}

}  // namespace polyzeta::syntax
