#pragma once

#include <string>
#include <vector>

#include "polyzeta/syntax/detail/scanner.hpp"
#include "polyzeta/syntax/detail/tree.hpp"
#include "polyzeta/syntax/syntax.hpp"

/// A reader for each notation, all giving the same kind of tree. Each either puts every token in the tree, or
/// throws `SourceError` at the first that it cannot place.
namespace polyzeta::syntax {

struct ReaderContext {
  /// Whether the notation was asked for, or is plain from the text. If it is only being tried, what would have
  /// another meaning in plain text is refused.
  bool is_certain = true;
  /// The names that the user has declared or given values.
  std::vector<std::string> known_names{};
  /// Receives what is read in a way that the writer may not have meant.
  std::vector<std::string> warnings{};
  /// A bracket after one of these holds its index.
  std::vector<std::string> sequence_names{};
};

/// Throws `LimitError` too, beyond `limits::text_length` or `limits::nesting`.
Node read(Excerpt text, Syntax notation, ReaderContext& context);

/// polyzeta's own notation, with the calls and the few LaTeX commands of others that do not collide with it.
Node read_plain(Excerpt text, Dialect dialect, const std::vector<std::string>& sequence_names = {});
/// The languages whose expressions are those of C or Python: gp, ginac, maple, sage and sympy.
Node read_program(Excerpt text, Syntax notation);
Node read_latex(Excerpt text, ReaderContext& context);
Node read_wolfram(Excerpt text, const ReaderContext& context);
Node read_form(Excerpt text);

Tokens wolfram_tokens(Excerpt text);
Tokens form_tokens(Excerpt text);

/// Whether a text has a LaTeX command that `read_plain` does not know, such as \sum.
bool needs_latex_reader(std::string_view text);

}  // namespace polyzeta::syntax
