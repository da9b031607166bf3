#pragma once

#include <map>
#include <string>
#include <vector>

#include "polyzeta/interpreter/expression.hpp"
#include "polyzeta/syntax/detail/file_statements.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::detail {

/// A text with all that is known of how to read it: one expression, or a file of statements.
struct Source {
  std::string text{};
  ReadOptions options = ReadOptions();
  /// That of the options, or the one that a file has been recognised to have.
  Syntax notation = Syntax::automatic;
  /// Whether it has the habits of FORM's and Wolfram's files, in which any unknown name is a symbol.
  bool is_formula_file = false;
  bool is_n_understood = false;
  /// Names that cannot be free symbols.
  std::set<std::string> other_objects{};
  std::vector<syntax::FileStatement> statements{};
  /// The positions among those of the statements that define or change each name, in increasing order.
  std::map<std::string, std::vector<std::size_t>> definitions{};
};

/// One way to read a text.
struct Attempt {
  Syntax reader = Syntax::automatic;
  /// Whether the text is taken to be in that notation, rather than in polyzeta's own with some of that one's
  /// habits.
  bool is_certain = true;
};

/// The ways to try in turn. Where no notation is named, polyzeta's own comes first, so that what it can read keeps
/// that meaning; only a LaTeX command that it lacks, such as \sum, puts LaTeX before it, and only a mark of Python
/// puts SymPy there.
std::vector<Attempt> attempts_for(std::string_view text, Syntax notation);

/// The tree from the first of those whose grammar fits.
syntax::Node parse_in_some_notation(syntax::Excerpt text, Syntax notation = Syntax::automatic);

/// Adds a warning for each name that has a value and is nowhere in the text, since it is likely to be misspelt.
void warn_of_unused_values(const Source& source, std::vector<Note>& notes);

}  // namespace polyzeta::detail
