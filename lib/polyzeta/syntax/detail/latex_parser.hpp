#pragma once

#include <optional>

#include "polyzeta/syntax/detail/latex_integrals.hpp"
#include "polyzeta/syntax/detail/latex_tokens.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {

class LatexParser final : public IntegrandParser {
 public:
  LatexParser(Excerpt text, ReaderContext& context)
      : IntegrandParser(latex_tokens(text, context.known_names), text.span.end), context_(context) {}

 private:
  // latex_reader.cpp
  void skip_ending() override;
  Node expression() override;
  Node quotient_or_sum();
  bool has_unwritten_product() const override;
  Node unwritten_factor(const Node& before) override;
  /// Whether such as (2), (2,1) or (3.4) comes next.
  bool has_bracketed_numbers() const;
  /// Whether {(...)} comes next, which is how SymPy writes the arguments of a function.
  bool has_braced_brackets() const;
  bool has_digit(std::size_t ahead = 0) const;
  Node number();
  Node primary() override;
  Node name_in_text();
  /// A group in braces, or else one token.
  Node argument();
  /// One digit as in TeX; or, in a text that may not be TeX at all, a whole number that nothing could continue.
  Node digits_of_script();
  /// The items of a subscript or a superscript.
  Nodes script();
  Node single_script();
  Node exponent(const Node& base) override;
  Node structure();
  Node absolute_value(std::size_t begin);
  /// In an integral, \{x\} is as likely the fractional part, unless it holds a sum and so needs its brackets.
  Node braces(std::size_t begin);

  // latex_reader_names.cpp
  /// The 2 of \ln 2 or the fraction of \ln\frac12, unless what follows could be a part of it.
  Node bare_argument(const Token& function);
  /// Whether a variable or a Greek letter comes next.
  bool has_letter() const;
  bool has_bare_argument() const;
  /// The bracket after a function.
  std::optional<Nodes> bracketed_arguments(const Token& name);
  /// In \ln^22 the first digit is the power and the second the argument, however other scripts are read.
  bool has_power_and_argument(const Token& name) const;
  /// Whether a bracket after a name that needs no argument holds one.
  bool is_called(const Token& name, const Node& subscript, bool has_power) const;
  /// Whether the bracket of L(4,\chi_{-4}) comes next.
  bool has_order_and_character() const;
  Node l_value(std::size_t begin);
  Node named();
  /// A name that is no function, with its power. n_1 is one name, so that a sum can run over it.
  Node variable(const Token& name, Nodes parts);

  // latex_reader_limits.cpp
  /// N^*, N_0, Z^+, Z_{>0} and Z_{\ge 0}, as the relation and the bound that say the same.
  void add_number_set(Nodes& parts);
  /// Adds the terms below a \sum, with a node for each sign between them.
  void add_conditions(Nodes& parts);
  /// Maple's \overset{b}{\underset{k=a}{\sum}}, after the first command.
  Node stacked_sum(std::size_t begin);
  Node big_sum(std::size_t begin);
  Node big_product(std::size_t begin);
  Node with_summand(std::size_t begin, Nodes below, Nodes above);
  Node big_integral(std::size_t begin);

  ReaderContext& context_;
};

}  // namespace polyzeta::syntax
