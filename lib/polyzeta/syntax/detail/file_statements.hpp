#pragma once

#include <optional>
#include <set>
#include <string>
#include <vector>

#include "polyzeta/syntax/detail/scanner.hpp"

/// Files of formulas, cut into their statements. The text must have \n for its line ends.
namespace polyzeta::syntax {

struct FileStatement {
  /// Empty for a formula that stands by itself.
  std::string name{};
  /// The n of f[n_] := ...
  std::vector<std::string> parameters{};
  /// Whether the names in it mean what they do where it is used, as after Wolfram's :=.
  bool is_delayed = false;
  std::size_t begin = 0;
  SourceSpan formula{};
  /// Why it cannot be read, if that is plain without parsing its formula.
  std::optional<SourceError> fault{};
  /// Other names that it could assign to, as Do[a = a + 1, {3}] does. Such a statement is never read.
  std::set<std::string> changed_names{};
};

struct FileWarning {
  std::size_t position = 0;
  std::string text{};
};

struct FileStatements {
  std::vector<FileStatement> statements{};
  std::vector<FileWarning> warnings{};
  /// Whether it has S[...], but never with a name among the arguments.
  bool leaves_variable_out = false;
  /// The names that FORM's declarations make vectors, indices or functions that do not commute.
  std::set<std::string> other_objects{};
};

/// Declarations and instructions for printing leave no statement. Throws `SourceError` at an instruction to the
/// preprocessor that could change any part of the file.
FileStatements form_statements(std::string_view text);

FileStatements wolfram_statements(std::string_view text);

/// An expression or a definition on each line. `text` is without comments and without blanks round its lines, and
/// `as_written` has the same lines with them. A warning marks the first line that may go on with the one before it.
FileStatements line_statements(std::string_view text, std::string_view as_written);

/// The length of the `name =`, `name :=` or `name[...] =` with which a line starts; 0 if there is none.
std::size_t length_of_assignment(std::string_view line);
/// Whether the line ends in + - * or /, and so lacks an operand. The subscript of `(f)_+` lacks none.
bool ends_in_sign(std::string_view line);
/// Whether some line ends in a sign, or leaves a bracket open.
bool has_open_line(std::string_view text);

}  // namespace polyzeta::syntax
