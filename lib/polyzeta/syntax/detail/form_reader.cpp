// FORM's expressions. Every product is written, a * in the first column starts a comment, and whatever stands in
// square brackets is one name.

#include "polyzeta/syntax/detail/parser.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {
namespace {

void take_bracketed_name(Scanner& scanner) {
  const std::size_t begin = scanner.position();
  int depth = 0;
  scanner.skip_while([&](char c) { return c != ';' && (depth += c == '[' ? 1 : c == ']' ? -1 : 0) > 0; });
  if (!scanner.skip("]")) return scanner.add(Token::Kind::invalid, begin, "this square bracket is never closed");
  scanner.add(Token::Kind::name, begin);
}

class FormParser final : public Parser {
 public:
  FormParser(Tokens tokens, std::size_t end) : Parser(std::move(tokens), end) {}

 private:
  Node primary() override {
    if (next().kind == Token::Kind::number) return take_number();
    if (accept("(")) return parenthesised();
    if (next().kind != Token::Kind::name) fail_expecting_operand();
    if (!next(1).is("(")) return take_name();
    const Token name = take();
    take();
    return call(name, ")");
  }

  Node exponent(const Node& /*base*/) override {
    Node raised = signed_power();
    if (without_sign(raised).kind == Kind::power && !without_sign(raised).is_parenthesised)
      raised.fail("a power of a power needs brackets in FORM");
    return raised;
  }
};

}  // namespace

Tokens form_tokens(Excerpt text) {
  Scanner scanner(text);
  bool is_between_statements = true;
  while (!scanner.at_end()) {
    const std::size_t begin = scanner.position();
    const char first = scanner.peek();
    if (scanner.skip_blank()) continue;
    if (first == '*' && (scanner.is_in_first_column() || is_between_statements)) {
      scanner.skip_to_line_end();
      scanner.add(Token::Kind::comment, begin);
      continue;
    }
    if (first == '#' ||
        (first == '.' && is_letter(scanner.peek(1)) && (is_between_statements || scanner.is_in_first_column()))) {
      scanner.skip_to_line_end();
      scanner.add(Token::Kind::command, begin);
      continue;
    }
    if (is_letter(first)) {
      scanner.skip_while([](char c) { return is_alphanumeric(c) || c == '_'; });
      scanner.add(Token::Kind::name, begin);
    } else if (first == '[') {
      take_bracketed_name(scanner);
    } else if (!scanner.take_number(true) && !scanner.take_symbol("( ) , ** * + - / ^ ; = !") &&
               !scanner.take_unicode()) {
      scanner.refuse_character();
    }
    is_between_statements = scanner.tokens().back().is(";");
  }
  return std::move(scanner.tokens());
}

Node read_form(Excerpt text) {
  Tokens tokens = form_tokens(text);
  // The text starts inside a statement, so there only a * in the first column starts a comment.
  std::erase_if(tokens, [&](const Token& token) {
    return token.kind == Token::Kind::comment &&
           (token.span.begin == 0 || text.source[token.span.begin - 1] == '\n');
  });
  return FormParser(std::move(tokens), text.span.end).whole();
}

}  // namespace polyzeta::syntax
