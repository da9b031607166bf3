#pragma once

#include <optional>
#include <string>
#include <vector>

#include "polyzeta/syntax/detail/conditions.hpp"
#include "polyzeta/syntax/syntax.hpp"

/// Cuts a text of recurrences into the sides of its equations, so that any reader can take each as an expression.
/// The readers must know the names of the sequences first, since c(n) would otherwise be a product.
namespace polyzeta::syntax {

/// Such as c(n - 1), c[k] or C_{n+1}.
struct IndexedName {
  std::string name;
  std::string_view index;
  SourceSpan span;

  /// The first name in the index; empty if that is a number.
  std::string variable() const;
};

std::vector<IndexedName> indexed_names_in(Excerpt text);

struct WrittenEquation {
  /// Only SymPy may leave a side out: the right one if it is 0, and the left one in a list of first values.
  std::optional<SourceSpan> left{};
  std::optional<SourceSpan> right{};
  /// The left side, if that is one term.
  std::optional<IndexedName> term{};
  /// Whether it stands among SymPy's first values, where a number on the left is an index.
  bool is_listed_value = false;
  std::optional<Condition> condition{};

  /// Whether it gives one value, or with an upper bound a range of them.
  bool is_value() const {
    return is_listed_value || (term && term->variable().empty()) || (condition && condition->upper);
  }
};

struct WrittenRecurrences {
  std::vector<WrittenEquation> equations{};
  std::optional<SourceSpan> expression{};
  /// The sequence that a call of RSolve or rsolve asks for, and the notation of that call.
  std::optional<IndexedName> unknown{};
  Syntax notation = Syntax::automatic;
  /// Only RSolve names it.
  std::string variable{};
};

/// Nothing unless the text has an equation outside all brackets, or is a call of RSolve or rsolve. Throws
/// `SourceError` if such a call has another shape, or if an expression stands before the end.
std::optional<WrittenRecurrences> equations_in(Excerpt text);

}  // namespace polyzeta::syntax
