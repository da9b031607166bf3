// The Wolfram Language, as InputForm and packages have it. Operands side by side are a product wherever they stand,
// so 1/2 n is n/2 and f(x) is f times x.

#include <array>

#include "polyzeta/syntax/detail/parser.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {
namespace {

/// Comments nest.
void skip_wolfram_comment(Scanner& scanner) {
  const std::size_t begin = scanner.position();
  int depth = 0;
  do {
    if (scanner.skip("(*")) {
      ++depth;
    } else if (scanner.skip("*)")) {
      --depth;
    } else {
      scanner.advance();
    }
  } while (depth > 0 && !scanner.at_end());
  if (depth > 0) return scanner.add(Token::Kind::invalid, begin, "this comment is never closed");
  scanner.note_blank();
}

/// Such as 12, 1.5`20 and 1.5*^-3. There 2e3 is a product.
void take_wolfram_number(Scanner& scanner) {
  const std::size_t begin = scanner.position();
  scanner.skip_digits(true);
  if (scanner.skip(".")) scanner.skip_digits(true);
  if (scanner.peek() == '`') scanner.skip_while([](char c) { return is_digit(c) || c == '.' || c == '`'; });
  const std::size_t sign = is_one_of(scanner.peek(2), "+-") ? 1 : 0;
  if (scanner.rest().starts_with("*^") && is_digit(scanner.peek(2 + sign))) {
    scanner.advance(2 + sign);
    scanner.skip_digits();
  }
  if (scanner.peek() == '.') return scanner.add(Token::Kind::invalid, begin, "this number has two points");
  scanner.add(Token::Kind::number, begin);
}

/// \[Pi] and its kin.
void take_named_character(Scanner& scanner, std::size_t begin) {
  static constexpr auto names =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"Pi", "Pi"},
                                                                    {"Infinity", "Infinity"},
                                                                    {"ImaginaryI", "I"},
                                                                    {"Alpha", "alpha"},
                                                                    {"Beta", "beta"},
                                                                    {"Gamma", "gamma"},
                                                                    {"Delta", "delta"},
                                                                    {"Epsilon", "epsilon"},
                                                                    {"CurlyEpsilon", "varepsilon"},
                                                                    {"Eta", "eta"},
                                                                    {"Theta", "theta"},
                                                                    {"Kappa", "kappa"},
                                                                    {"Lambda", "lambda"},
                                                                    {"Mu", "mu"},
                                                                    {"Nu", "nu"},
                                                                    {"Xi", "xi"},
                                                                    {"Rho", "rho"},
                                                                    {"Sigma", "sigma"},
                                                                    {"Tau", "tau"},
                                                                    {"Phi", "phi"},
                                                                    {"Chi", "chi"},
                                                                    {"Omega", "omega"}});
  const auto* found = std::ranges::find(names, scanner.skip_while(is_letter), &decltype(names)::value_type::first);
  const bool is_closed = scanner.skip("]");
  const bool touches_name = !scanner.tokens().empty() && scanner.tokens().back().kind == Token::Kind::name &&
                            scanner.tokens().back().span.end == begin;
  if (found == names.end() || !is_closed)
    return scanner.add(Token::Kind::invalid, begin, "this named character is not read");
  if (touches_name || is_alphanumeric(scanner.peek()))
    return scanner.add(Token::Kind::invalid, begin,
                       "a name with a named character in it is not read; rename it in letters");
  scanner.add(Token::Kind::name, begin, found->second);
}

class WolframParser final : public Parser {
 public:
  WolframParser(Excerpt text, bool is_certain)
      : Parser(wolfram_tokens(text), text.span.end), is_certain_(is_certain) {}

 private:
  bool has_unwritten_product() const override {
    if (next().kind == Token::Kind::number) return is_certain_;  // elsewhere 2 3 has lost a comma or is one number
    return next().kind == Token::Kind::name || next().kind == Token::Kind::quoted || next().is("(");
  }

  Node unwritten_factor(const Node& before) override {
    if (!is_certain_ && is_adjacent() &&
        (before.kind == Kind::reciprocal || without_sign(before).kind == Kind::power ||
         (next().is("(") && without_sign(before).text == "S"))) {
      refuse_next("this could be a factor or belong to what stands before it; write * or use brackets",
                  Remedy::choose_syntax);
    }
    return factor();
  }

  Node primary() override {
    const std::size_t begin = next().span.begin;
    if (next().kind == Token::Kind::number) return take_number();
    if (next().kind == Token::Kind::quoted) return take_name();
    if (accept("{")) return enclosed_list(Kind::braces, begin, "}");
    if (accept("(")) return parenthesised();
    if (next().kind != Token::Kind::name) fail_expecting_operand();
    const Token name = take();
    if (accept("[")) return call(name, "]");
    Node node = make(Kind::name, begin, {}, name.text);
    node.is_before_bracket = !is_certain_ && next().is("(");
    return node;
  }

  bool is_certain_;
};

}  // namespace

Tokens wolfram_tokens(Excerpt text) {
  Scanner scanner(text);
  while (!scanner.at_end()) {
    const std::size_t begin = scanner.position();
    const char first = scanner.peek();
    if (scanner.skip_blank()) continue;
    if (is_letter(first)) {
      scanner.skip_while(is_alphanumeric);
      const bool is_broken = scanner.rest().starts_with("\\\n") && is_alphanumeric(scanner.peek(2));
      scanner.add(is_broken ? Token::Kind::invalid : Token::Kind::name, begin,
                  is_broken ? "this name is broken over two lines; join it" : scanner.since(begin));
    } else if (is_digit(first) || (first == '.' && is_digit(scanner.peek(1)))) {
      take_wolfram_number(scanner);
    } else if (scanner.rest().starts_with("(*")) {
      skip_wolfram_comment(scanner);
    } else if (scanner.skip("\\\n")) {
      scanner.note_blank();
    } else if (scanner.skip("\\[")) {
      take_named_character(scanner, begin);
    } else if (scanner.skip("++") || scanner.skip("--")) {
      scanner.add(Token::Kind::invalid, begin, "there this changes a name by 1, which is not read");
    } else if (scanner.skip("/.") || scanner.skip("//") || scanner.skip("->") || scanner.skip("/;")) {
      scanner.add(Token::Kind::invalid, begin, "rules, conditions and postfix functions are not read");
    } else if (!scanner.take_symbol(", [ ] == := += -= *= /= * + - / ^ ( ) { } ; = _ !") &&
               !scanner.take_quoted('"') && !scanner.take_unicode()) {
      scanner.refuse_character();
    }
  }
  return std::move(scanner.tokens());
}

Node read_wolfram(Excerpt text, const ReaderContext& context) {
  return WolframParser(text, context.is_certain).whole();
}

}  // namespace polyzeta::syntax
