#pragma once

#include "polyzeta/syntax/detail/parser.hpp"
#include "polyzeta/syntax/syntax.hpp"

namespace polyzeta::syntax {

/// The operands of a language in the manner of C or Python:
///
///     primary = number | named | "(" sum ")" | "{" list "}" | "[" list "]"
///     named   = name ["(" list ")"]
///     item    = sum | name "=" sum [".." sum]
///
/// Python and Julia add tuples, `lambda k: f`, `k -> f`, `f for k in a:b`, `range(a, b)`, modules and methods.
class ProgramParser : public Parser {
 public:
  ProgramParser(Tokens tokens, Excerpt text, Syntax notation, bool has_python_forms)
      : Parser(std::move(tokens), text.span.end),
        source_(text.source),
        notation_(notation),
        has_python_forms_(has_python_forms) {}

 protected:
  Node primary() override;
  Node exponent(const Node& base) override;
  void add_item(Nodes& items) override;
  void skip_ending() override;
  /// What starts with this name, which has been taken.
  virtual Node named(const Token& name);

 private:
  Node operand();
  Node tuple_or_parenthesised(std::size_t begin);
  Node brackets(std::size_t begin);
  Node number();
  Node qualified_name();
  Node function_of(const Token& variable, std::size_t begin);
  Node generator_range();

  std::string_view source_;
  Syntax notation_;
  bool has_python_forms_;
};

}  // namespace polyzeta::syntax
