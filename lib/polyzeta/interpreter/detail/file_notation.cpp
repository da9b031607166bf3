// A file whose every line is an expression is a list, whatever its name. So is a list with a few bad lines, whose
// other lines must still run. It takes a mark that no list has, such as a comment or a definition, to make it a
// formula file; and the brackets of its calls then tell FORM from Wolfram.

#include "polyzeta/interpreter/detail/file_notation.hpp"

#include "polyzeta/interpreter/detail/resolver.hpp"

namespace polyzeta::detail {
namespace {

bool has_extension(std::string_view file_name, std::string_view extensions) {
  const std::size_t point = file_name.rfind('.');
  return point != std::string_view::npos &&
         syntax::is_word_of(syntax::in_small_letters(file_name.substr(point + 1)), extensions);
}

std::optional<syntax::WrittenRecurrences> recurrences_in(std::string_view text) try {
  std::optional<syntax::WrittenRecurrences> written = syntax::equations_in(syntax::Excerpt(text));
  return written && !sequence_names_in(*written, text).empty() ? written : std::nullopt;
} catch (const InputError&) {
  return std::nullopt;
}

bool is_expression(std::string_view line) {
  if (line.starts_with("{\"")) return true;
  if (line.find("(*") != std::string_view::npos) return false;
  try {
    parse_in_some_notation(syntax::Excerpt(line));
    return true;
  } catch (const InputError&) {
    return syntax::length_of_assignment(line) == 0 && recurrences_in(line);
  }
}

struct FileMarks {
  std::size_t lines = 0;
  std::size_t lines_ending_in_a_sign = 0;
  bool has_only_expressions = true;
  bool has_definition = false;
  bool has_form_definition = false;
  bool has_form_comment = false;
  bool has_final_semicolon = false;
  bool has_round_calls = false;
  bool has_square_calls = false;
  /// A range 1..N, or a semicolon inside round brackets.
  bool has_own_notation = false;

  void add_line(std::string_view line) {
    ++lines;
    lines_ending_in_a_sign += syntax::ends_in_sign(line) ? 1U : 0U;
    has_only_expressions = has_only_expressions && is_expression(line);
    if (has_only_expressions) return;
    has_definition = has_definition || syntax::length_of_assignment(line) > 0;
    has_form_comment = has_form_comment || line[0] == '*' || line.starts_with(".end") || line.starts_with(".sort");
    const std::size_t blank = std::min(line.find_first_of(" \t,"), line.size());
    const std::size_t name = std::min(line.find_first_not_of(" \t,", blank), line.size());
    has_form_definition =
        has_form_definition ||
        (syntax::is_word_of(syntax::in_small_letters(line.substr(0, blank)), "l local g global") &&
         syntax::length_of_assignment(line.substr(name)) > 0);
  }

  void add_calls(std::string_view text) {
    const syntax::Tokens tokens = syntax::wolfram_tokens(syntax::Excerpt(text));
    long depth = 0;
    for (std::size_t i = 0; i < tokens.size(); ++i) {
      const syntax::Token& token = tokens[i];
      depth = token.is("(") ? depth + 1 : token.is(")") && depth > 0 ? depth - 1 : token.starts_line ? 0 : depth;
      has_own_notation =
          has_own_notation || (token.is(";") && depth > 0) || text.substr(token.span.end).starts_with("..") ||
          (token.kind == syntax::Token::Kind::invalid && text.substr(token.span.end).starts_with('.'));
      has_definition = has_definition || (i > 1 && token.is("=") && tokens[i - 2].is(";"));
      if (i == 0 || token.follows_blank) continue;
      const syntax::Token& before = tokens[i - 1];
      const bool is_name = before.kind == syntax::Token::Kind::name;
      has_square_calls = has_square_calls || (is_name && token.is("["));
      has_round_calls =
          has_round_calls || (token.is("(") && (before.is("_") || (is_name && is_function(before.text))));
    }
    has_final_semicolon = text.ends_with(';');
  }

  static bool is_function(std::string_view name) {
    return std::ranges::any_of(entries_for(name),
                               [](const FunctionEntry* entry) { return entry->row.form.starts_with('('); });
  }
};

}  // namespace

bool is_one_system_of_recurrences(std::string_view lines) {
  const std::optional<syntax::WrittenRecurrences> written = recurrences_in(lines);
  if (!written) return false;
  const auto line_of = [&](const syntax::WrittenEquation& equation) {
    return lines.rfind('\n', equation.left.value_or(SourceSpan()).begin);
  };
  std::set<std::size_t> with_recurrences;
  for (const syntax::WrittenEquation& equation : written->equations) {
    if (!equation.is_value()) with_recurrences.insert(line_of(equation));
  }
  return !with_recurrences.empty() && std::ranges::any_of(written->equations, [&](const auto& equation) {
    return !with_recurrences.contains(line_of(equation));
  });
}

bool has_wolfram_extension(std::string_view file_name) { return has_extension(file_name, "m wl wls"); }

Syntax notation_of_file(std::string_view lines, std::string_view file_name) {
  FileMarks marks;
  for (std::string_view rest = lines; !rest.empty();) {
    const std::string_view line = rest.substr(0, rest.find('\n'));
    if (!line.empty()) marks.add_line(line);
    rest.remove_prefix(std::min(rest.size(), line.size() + 1));
  }
  if (marks.has_only_expressions) return Syntax::automatic;
  if (lines.find("Notebook[{") != std::string_view::npos)
    throw InputError("this is a Wolfram notebook; save its formulas as a package, a .m file");
  marks.add_calls(lines);

  const bool has_wolfram_comment =
      lines.starts_with("(*") || (!marks.has_form_comment && lines.find("(*") != std::string_view::npos);
  if (marks.has_form_definition && !has_wolfram_comment) return Syntax::form;
  const bool is_broken = marks.lines_ending_in_a_sign > 1 || 2 * marks.lines_ending_in_a_sign >= marks.lines;
  const bool has_semicolon = lines.find(';') != std::string_view::npos;
  if (marks.has_form_comment && has_semicolon && !marks.has_square_calls && !has_wolfram_comment)
    return Syntax::form;
  if (marks.has_own_notation) return Syntax::automatic;

  const bool is_named_wolfram = has_wolfram_extension(file_name);
  const bool is_named_form = has_extension(file_name, "h hh frm prc sav");
  if (!marks.has_round_calls && !is_named_form) {
    const bool is_long_formula =
        is_broken ? marks.has_square_calls || is_named_wolfram : is_named_wolfram && syntax::has_open_line(lines);
    if (has_wolfram_comment || marks.has_definition || is_long_formula) return Syntax::wolfram;
  }
  if (is_named_wolfram && has_wolfram_comment) return Syntax::wolfram;
  const bool has_statements = marks.has_definition ? has_semicolon
                                                   : marks.has_final_semicolon && syntax::has_open_line(lines) &&
                                                         lines.find(';') + 1 == lines.size();
  return !marks.has_square_calls && (has_statements || (is_named_form && is_broken)) ? Syntax::form
                                                                                     : Syntax::automatic;
}

}  // namespace polyzeta::detail
