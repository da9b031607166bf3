#include "polyzeta/syntax/detail/program_reader.hpp"

#include "polyzeta/syntax/detail/readers.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::syntax {
namespace {

bool is_python(Syntax notation) { return notation == Syntax::sage || notation == Syntax::sympy; }

Tokens program_tokens(Excerpt text, Syntax notation) {
  Scanner scanner(text);
  while (!scanner.at_end()) {
    const std::size_t begin = scanner.position();
    if (scanner.skip_blank()) continue;
    if (scanner.skip(notation == Syntax::gp ? "\\\\" : notation == Syntax::ginac ? "//" : "#")) {
      scanner.skip_to_line_end();
    } else if (is_letter(scanner.peek())) {
      scanner.skip_while([](char c) { return is_alphanumeric(c) || c == '_'; });
      scanner.add(Token::Kind::name, begin);
    } else if (!scanner.take_number() && !scanner.take_symbol("** .. // + - * / ^ ( ) [ ] { } , ; : = ! .") &&
               !scanner.take_quoted(notation == Syntax::maple ? '`' : '\'') && !scanner.take_quoted('"') &&
               !scanner.take_unicode()) {
      scanner.refuse_character();
    }
  }
  return std::move(scanner.tokens());
}

}  // namespace

Node ProgramParser::primary() {
  Node node = operand();
  // These methods keep the value.
  while (has_python_forms_ && accept(".")) {
    if (next().kind != Token::Kind::name || !is_word_of(next().text, "doit simplify expand") || !next(2).is(")"))
      refuse_next("of the methods only doit(), simplify() and expand() are read");
    take();
    expect("(");
    expect(")");
  }
  return node;
}

Node ProgramParser::operand() {
  const std::size_t begin = next().span.begin;
  if (next().kind == Token::Kind::number) return number();
  if (next().kind == Token::Kind::name) return qualified_name();
  if (next().kind == Token::Kind::quoted && notation_ == Syntax::maple) return take_name();
  if (next().kind == Token::Kind::quoted && has_python_forms_) {  // as in mpf('0.1') and Rational('1/3')
    if (next().text.empty() || next().text.find_first_not_of("0123456789./eE+-") != std::string_view::npos)
      refuse_next("only a number may stand in quotes");
    return take_number();
  }
  if (accept("{")) return enclosed_list(Kind::braces, begin, "}");
  if (accept("[")) return brackets(begin);
  if (!accept("(")) fail_expecting_operand();
  return has_python_forms_ ? tuple_or_parenthesised(begin) : parenthesised();
}

Node ProgramParser::number() {
  Node digits = take_number();
  if (!is_python(notation_) || !is_adjacent() || !(next().is_name("j") || next().is_name("J"))) return digits;
  const std::size_t begin = digits.span.begin;
  return make(Kind::product, begin, nodes_of(std::move(digits), name_node(take_name(), "I")));
}

Node ProgramParser::brackets(std::size_t begin) {
  Node node = enclosed_list(Kind::brackets, begin, "]");
  if (node.children.size() == 1 && notation_ == Syntax::automatic) node.text = Excerpt(source_, node.span).view();
  return node;
}

Node ProgramParser::tuple_or_parenthesised(std::size_t begin) {
  Node first = expression();
  if (accept(")")) {
    first.is_parenthesised = true;
    return first;
  }
  if (!accept(",")) fail_expecting("')'");
  Node tuple = enclosed_list(Kind::brackets, begin, ")");
  tuple.children.insert(tuple.children.begin(), std::move(first));
  return tuple;
}

Node ProgramParser::qualified_name() {
  constexpr std::string_view modules = "sp sym sympy mp mpmath math Base MathConstants SpecialFunctions S";
  Token name = take();
  while (has_python_forms_ && next().is(".") && next(1).kind == Token::Kind::name &&
         is_word_of(name.text, modules)) {
    take();
    const Token member = take();
    name.text = member.text;
    name.span.end = member.span.end;
  }
  return named(name);
}

Node ProgramParser::named(const Token& name) {
  if (accept("(")) return call(name, ")");
  if (notation_ != Syntax::maple || !accept("[")) return make(Kind::name, name.span.begin, {}, name.text);
  // An indexed name, as in log[2](x).
  Nodes parts = nodes_of(enclosed_list(Kind::list, name.span.begin, "]"), make(Kind::list, name.span.begin));
  parts.push_back(accept("(") ? enclosed_list(Kind::list, name.span.begin, ")")
                              : make(Kind::list, name.span.begin));
  return make(Kind::decorated, name.span.begin, std::move(parts), name.text);
}

Node ProgramParser::exponent(const Node& /*base*/) {
  Node raised = signed_power();
  const Node& last = without_sign(raised);
  if ((notation_ == Syntax::maple || notation_ == Syntax::ginac) && last.kind == Kind::power &&
      !last.is_parenthesised)
    raised.fail("a power of a power needs brackets there");
  return raised;
}

void ProgramParser::skip_ending() {
  if (!accept(";") && notation_ == Syntax::maple) accept(":");
}

Node ProgramParser::function_of(const Token& variable, std::size_t begin) {
  take();  // the colon or the arrow
  Node body = expression();
  return make_call("lambda", begin,
                   nodes_of(Node{Kind::name, variable.span, std::string(variable.text)}, std::move(body)));
}

/// The `k in a:b` of Julia, or the `k in range(a, b)` of Python, which leaves out b.
Node ProgramParser::generator_range() {
  if (next().kind != Token::Kind::name || !(next(1).is_name("in") || next(1).is("="))) fail_expecting("'k in'");
  const Token variable = take();
  take();
  Node first = expression();
  Nodes ends;
  if (accept(":")) {
    ends = nodes_of(std::move(first), expression());
  } else if (first.kind == Kind::call && first.text == "range" && first.children.size() == 1) {
    ends = std::move(first.children[0].children);
    if (ends.size() == 1) ends.insert(ends.begin(), number_node(first, Rational(0)));
    if (ends.size() == 2) ends[1] = plus(std::move(ends[1]), -1);
  }
  if (ends.size() != 2)
    throw SourceError("expected a:b or range(a, b)", make(Kind::list, variable.span.begin).span);
  return make(Kind::range, variable.span.begin, std::move(ends), variable.text);
}

void ProgramParser::add_item(Nodes& items) {
  const std::size_t begin = next().span.begin;
  if (has_python_forms_ && next().is_name("lambda") && next(1).kind == Token::Kind::name && next(2).is(":")) {
    take();
    return items.push_back(function_of(take(), begin));
  }
  if (has_python_forms_ && next().kind == Token::Kind::name && next(1).is("->"))
    return items.push_back(function_of(take(), begin));

  Node item = expression();
  if (item.kind == Kind::name && accept("=")) {
    Nodes ends = nodes_of(expression());
    if (accept("..")) ends.push_back(expression());
    item = make(Kind::range, begin, std::move(ends), item.text);
  } else if (has_python_forms_ && accept(":")) {
    item = make_call("colon", begin, nodes_of(std::move(item), expression()));
  } else if (has_python_forms_ && next().is_name("for")) {
    take();
    items.push_back(std::exchange(item, generator_range()));
  }
  items.push_back(std::move(item));
}

Node read_program(Excerpt text, Syntax notation) {
  return ProgramParser(program_tokens(text, notation), text, notation, is_python(notation)).whole();
}

}  // namespace polyzeta::syntax
