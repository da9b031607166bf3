// polyzeta's own notation. It is that of a programming language, with what people add when they type a formula:
// products without a sign, H_n^{(2)}, Wolfram's brackets and a few LaTeX commands. What has two readings is
// refused.

#include "polyzeta/syntax/detail/program_reader.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {
namespace {

constexpr std::string_view plain_spaces = "left right bigl bigr Bigl Bigr big Big quad allowbreak";
constexpr std::string_view plain_wrappers = "operatorname mathrm text";
constexpr std::string_view plain_fractions = "frac dfrac tfrac";
constexpr std::string_view plain_commands = "zeta gamma pi kappa log ln Li star bar overline cdot times infty";

/// After a name of one or two letters, or before a brace, an underscore starts a subscript: H_n, but maxima_mean.
/// FORM ends its own names in one, so before a bracket it does so only after one letter: a_(n-1), but ln_(2).
void take_plain_name(Scanner& scanner) {
  const std::size_t begin = scanner.position();
  for (; is_alphanumeric(scanner.peek()) || scanner.peek() == '_'; scanner.advance()) {
    const std::size_t length = scanner.position() - begin;
    const char after = scanner.peek(1);
    const bool has_subscript =
        after == '{' || (length == 1 && after == '(') || (length <= 2 && is_alphanumeric(after));
    if (scanner.peek() == '_' && has_subscript) break;
  }
  scanner.add(Token::Kind::name, begin);
}

void take_plain_command(Scanner& scanner) {
  const std::size_t begin = scanner.position();
  scanner.advance();
  if (const char c = scanner.peek(); is_one_of(c, "{}, !;")) {
    scanner.advance();
    return c == '{' || c == '}' ? scanner.add(Token::Kind::symbol, begin, c == '{' ? "{" : "}")
                                : scanner.note_blank(c == ',');
  }
  std::string_view name = scanner.skip_while(is_letter);
  if (is_word_of(name, plain_spaces)) return scanner.note_blank();
  if (name == "cdot" || name == "times") return scanner.add(Token::Kind::symbol, begin, "*");
  if (is_word_of(name, plain_wrappers) && scanner.skip("{")) {
    name = scanner.skip_while(is_letter);
    if (!scanner.skip("}")) name = {};
  }
  if (name.empty()) return scanner.add(Token::Kind::invalid, begin, "this part of LaTeX cannot be read");
  scanner.add(Token::Kind::name, begin, name);
}

/// A thin space between two operands is a sign of multiplication.
void mark_thin_product(Tokens& tokens) {
  if (tokens.size() < 2 || !tokens.back().follows_thin_space) return;
  const Token& before = tokens[tokens.size() - 2];
  const Token after = tokens.back();
  const bool ends_operand =
      before.kind == Token::Kind::name || before.kind == Token::Kind::number || before.is(")") || before.is("}");
  if (!ends_operand || (after.kind != Token::Kind::name && !after.is("("))) return;
  tokens.insert(tokens.end() - 1, {Token::Kind::symbol, "*", {after.span.begin, after.span.begin}});
}

Tokens plain_tokens(Excerpt text) {
  Scanner scanner(text);
  while (!scanner.at_end()) {
    if (is_letter(scanner.peek())) {
      take_plain_name(scanner);
    } else if (scanner.peek() == '\\') {
      take_plain_command(scanner);
    } else if (scanner.skip_blank() || scanner.skip("$") || scanner.skip("~")) {
      continue;
    } else if (!scanner.take_number() && !scanner.take_symbol("( ) , ** * + -> - // / ^ [ ] { } ; = _ ! : .. .") &&
               !scanner.take_unicode() && !scanner.take_quoted('\'') && !scanner.take_quoted('"')) {
      scanner.refuse_character();
    }
    mark_thin_product(scanner.tokens());
  }
  return std::move(scanner.tokens());
}

/// Whether LaTeX writes this name's power before its argument.
bool is_operator_name(std::string_view name) { return name == "log" || name == "ln" || name == "zeta"; }

///     named = name ["(" list {";" list} ")" | "[" list "]" | "{" list "}"]
///           | name ["_" script] ["^" script] ["(" list ")"] | "frac" "{" sum "}" "{" sum "}"
class PlainParser final : public ProgramParser {
 public:
  PlainParser(Excerpt text, Dialect dialect, const std::vector<std::string>& sequence_names)
      : ProgramParser(plain_tokens(text), text, Syntax::automatic, dialect == Dialect::sums),
        dialect_(dialect),
        sequence_names_(sequence_names) {}

 private:
  bool is_sequence(std::string_view name) const { return std::ranges::count(sequence_names_, name) > 0; }

  /// Whether a lone number in brackets comes next. It is no factor: z(3), 0.(3) and 1.23(4) all mean something
  /// else.
  bool has_bracketed_number() const {
    return next().is("(") && next(1).kind == Token::Kind::number && next(2).is(")");
  }

  bool has_unwritten_product() const override {
    if (dialect_ == Dialect::numbers || (dialect_ == Dialect::sums && next().is_name("for"))) return false;
    return next().kind == Token::Kind::name || (next().is("(") && !has_bracketed_number()) ||
           (next().is("[") && dialect_ == Dialect::words);
  }

  /// 1/2N and S(2,1)(N) have two readings.
  Node unwritten_factor(const Node& before) override {
    if (before.kind == Kind::reciprocal)
      refuse_next("this could be above or below the line; write * or use brackets");
    const Node& last = without_sign(before);
    if (dialect_ == Dialect::sums && next().is("(") && last.kind == Kind::call && last.children.size() == 1 &&
        !last.is_parenthesised && !is_operator_name(last.text) && !is_sequence(last.text)) {
      refuse_next("this could be a factor or an argument; write * or a semicolon, as in H(2; N)");
    }
    const bool is_suffix = last.kind == Kind::number && !last.is_parenthesised && is_adjacent();
    Node node = factor();
    node.is_suffix = is_suffix && node.kind == Kind::name && !node.is_parenthesised;
    return node;
  }

  /// Julia's 1//2. After anything but a number, // is more likely Python's division, which rounds.
  Node factor() override {
    Node top = signed_power();
    if (dialect_ != Dialect::sums || !next().is("//")) return top;
    if (!is_signed_number(top))
      refuse_next("this could be Julia's exact division or Python's, which rounds; write /");
    take();
    const std::size_t begin = top.span.begin;
    Node quotient = make_quotient(begin, std::move(top), signed_power());
    if (has_unwritten_product()) refuse_next("this could be above or below the line; write * or use brackets");
    return quotient;
  }

  /// Plain text has H_2n for H_{2n} and 2^2n for 2^{2n}, which TeX reads otherwise.
  void refuse_unclear_script(const Node& script) const {
    if (script.kind == Kind::number && !script.is_parenthesised && dialect_ != Dialect::words &&
        is_variable(next()) && is_adjacent()) {
      refuse_next("this could be a factor or belong to the " + script.text + "; write * or use brackets");
    }
  }

  Node exponent(const Node& base) override {
    Node raised = signed_power();
    if (is_signed_number(base)) refuse_unclear_script(without_sign(raised));
    return raised;
  }

  Node in_braces() {
    expect("{");
    Node inner = sum();
    expect("}");
    return inner;
  }

  Node script() { return next().kind == Token::Kind::name ? take_name() : primary(); }

  bool has_bare_operand() const { return next().kind == Token::Kind::number || next().kind == Token::Kind::name; }

  /// The 2 of \ln 2 or the N! of \log N!, unless what follows could be a part of it.
  Node bare_argument() {
    const std::size_t begin = next().span.begin;
    Node argument = with_factorial(begin, script());
    if (is_variable(next()) || next().text == "pi" || next().is("^") || next().kind == Token::Kind::superscript ||
        next().is(argument.kind == Kind::number ? "/" : "(")) {
      refuse_next("this could be a part of the argument or not; use brackets");
    }
    return argument;
  }

  Node decorated(const Token& name) {
    const std::size_t begin = name.span.begin;
    Nodes parts(3, make(Kind::list, begin));
    const auto read_script = [&](Node& part) {
      Node written = script();
      if (written.kind == Kind::braces && written.children.empty()) written.fail("this script is empty");
      part.children = written.kind == Kind::braces ? std::move(written.children) : nodes_of(std::move(written));
    };
    if (accept("_")) {
      read_script(parts[0]);
      if (is_adjacent() && parts[0].children[0].span.end == next().span.begin)
        refuse_unclear_script(parts[0].children[0]);
    }
    if (accept("^")) read_script(parts[1]);
    // In a recurrence, S_n (n+1) is a sequence of the user's times a factor.
    if (!is_sequence(name.text) &&
        takes_bracket_as_argument(dialect_ == Dialect::sums ? name.text : "", parts[0]) && accept("(")) {
      parts[2] = enclosed_list(Kind::list, begin, ")");
    } else if (is_operator_name(name.text) && (parts[0].children.empty() || name.text != "zeta") &&
               has_bare_operand()) {
      parts[2].children = nodes_of(bare_argument());
    }
    Node node = make(Kind::decorated, begin, std::move(parts), name.text);
    node.is_before_bracket = node.children[2].children.empty() && next().is("(");
    return node;
  }

  /// Maple's log[2](x), which would otherwise be a product.
  Node with_base(Node base) {
    const std::size_t begin = base.span.begin;
    Node argument = enclosed_list(Kind::list, begin, ")");
    return make(Kind::decorated, begin,
                nodes_of(std::move(base.children[0]), make(Kind::list, begin), std::move(argument)), base.text);
  }

  Node named(const Token& name) override {
    const std::size_t begin = name.span.begin;
    if (is_word_of(name.text, plain_fractions)) {
      Node top = in_braces();
      return make_quotient(begin, std::move(top), in_braces());
    }
    if (next().is("_") || (is_operator_name(name.text) && (next().is("^") || has_bare_operand())))
      return decorated(name);

    // Wolfram's brackets, but not a word times a Lie bracket; and LaTeX's braces.
    if ((dialect_ != Dialect::words || is_capital(name.text[0])) && accept("[")) {
      Node node = call(name, "]");
      return (name.text == "log" || name.text == "ln") && accept("(") ? with_base(std::move(node)) : node;
    }
    if (accept("{")) return call(name, "}");
    const bool is_factor =
        dialect_ == Dialect::sums && is_variable(name) && has_unwritten_product() && !is_sequence(name.text);
    if (!is_factor && accept("(")) return call(name, ")", true);
    Node node = make(Kind::name, begin, {}, name.text);
    node.is_before_bracket = next().is("(");
    return node;
  }

  Dialect dialect_;
  const std::vector<std::string>& sequence_names_;
};

}  // namespace

Node read_plain(Excerpt text, Dialect dialect, const std::vector<std::string>& sequence_names) {
  return PlainParser(text, dialect, sequence_names).whole();
}

bool needs_latex_reader(std::string_view text) {
  if (text.find("∑") != std::string_view::npos || text.find("∫") != std::string_view::npos) return true;
  Scanner scanner{Excerpt(text)};
  const auto skip_group = [&] {
    scanner.skip_while([](char c) { return c == ' '; });
    if (scanner.peek() != '{') return false;
    int depth = 0;
    scanner.skip_while([&](char c) { return (depth += c == '{' ? 1 : c == '}' ? -1 : 0) > 0; });
    scanner.advance();
    return true;
  };
  for (std::size_t at = text.find('\\'); at != std::string_view::npos; at = text.find('\\', at + 1)) {
    scanner = Scanner({text, {at + 1, text.size()}});
    const std::string_view name = scanner.skip_while(is_letter);
    if (is_word_of(name, plain_fractions)) {
      const bool has_numerator = skip_group();
      if (!has_numerator || !skip_group()) return true;
    } else if (!name.empty() && !is_word_of(name, plain_spaces) && !is_word_of(name, plain_wrappers) &&
               !is_word_of(name, plain_commands)) {
      return true;
    }
  }
  return false;
}

}  // namespace polyzeta::syntax
