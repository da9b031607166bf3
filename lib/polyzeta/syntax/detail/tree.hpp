#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "polyzeta/core/error.hpp"

namespace polyzeta::syntax {

/// An expression as it was written. It has no meaning yet: `H` and `zeta` are just names here.
struct Node {
  enum class Kind {
    number,      ///< `text` has the digits
    name,        ///< `text`
    symbol,      ///< a name that is known to be a free symbol; no reader gives it
    label,       ///< the name of a sequence, in one of its terms; no reader gives it either
    call,        ///< `text` is the name; each child is a `list`, and semicolons stand between them
    decorated,   ///< `text` with three lists, any of them empty: a subscript, a superscript and arguments
    list,        ///< the children, with commas between them
    braces,      ///< a list in { }
    brackets,    ///< a list in [ ], or a tuple; with one item, `text` may have all of it as written
    range,       ///< `text` = first child .. second child, or without the second
    sum,         ///< of all children
    product,     ///< of all children
    negation,    ///< of the one child
    reciprocal,  ///< of the one child
    power,       ///< the first child to the second
    /// Within the LaTeX reader: a list of what is below \sum, one of what is above it, and the summand. For \prod,
    /// `text` is "product".
    big_sum,
    relation,      ///< within that first list: the sign `text`
    differential,  ///< within the LaTeX reader: that of the variable `text`
  };

  Kind kind;
  SourceSpan span;
  std::string text{};
  std::vector<Node> children{};
  bool is_parenthesised = false;
  bool has_square_brackets = false;  ///< of a call
  /// Whether a bracket follows that is read as a factor, but that could have been meant for its argument.
  bool is_before_bracket = false;
  /// Whether this name directly follows a number, as the j of 0.25j does.
  bool is_suffix = false;
  /// Whether a sum over this range changes its sign when the limits are the wrong way round, in place of being 0.
  bool is_signed_range = false;

  bool is_name(std::string_view name) const { return kind == Kind::name && text == name; }
  [[noreturn]] void fail(const std::string& message, Remedy remedy = Remedy::none) const {
    throw SourceError(message, span, remedy);
  }
};

using Nodes = std::vector<Node>;

/// Unlike a list in braces, it moves its nodes.
template <class... Children>
Nodes nodes_of(Children... children) {
  Nodes list;
  list.reserve(sizeof...(children));
  (list.push_back(std::move(children)), ...);
  return list;
}

/// What is being read. That decides where two operands side by side are a product.
enum class Dialect {
  numbers,    ///< nowhere, so that a forgotten comma cannot pass unnoticed
  sequences,  ///< 2n and (n+1)u(n), but a name before a bracket is a function
  sums,       ///< k(k+1) too, since no function is called N or by one small letter
  words,      ///< a[a,b] too, with a Lie bracket
};

/// Reads polyzeta's own notation. Throws `SourceError` on bad syntax, and `LimitError` beyond `limits::text_length`
/// or `limits::nesting`.
Node parse(std::string_view source, Dialect dialect = Dialect::numbers);

}  // namespace polyzeta::syntax
