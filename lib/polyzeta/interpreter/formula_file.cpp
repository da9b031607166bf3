#include "polyzeta/interpreter/formula_file.hpp"

#include "polyzeta/interpreter/detail/file_notation.hpp"
#include "polyzeta/interpreter/detail/names.hpp"
#include "polyzeta/interpreter/detail/resolver.hpp"
#include "polyzeta/syntax/annotate.hpp"
#include "polyzeta/system/text_lines.hpp"

namespace polyzeta {
namespace {

/// The lines that say something, each on the line that it had.
std::string without_comments(const std::string& text) {
  std::string cleaned;
  std::size_t number = 1;
  for (const detail::TextLine& line : detail::content_lines(text)) {
    cleaned.append(line.number - std::exchange(number, line.number), '\n');
    cleaned += line.text;
  }
  return cleaned;
}

}  // namespace

struct FormulaFile::Contents {
  detail::Source source;
  /// Where each line starts in the text of the source.
  std::vector<std::size_t> line_starts{0};
  std::vector<Note> notes{};

  void adopt(std::string text) {
    source.text = std::move(text);
    for (std::size_t at = source.text.find('\n'); at != std::string::npos; at = source.text.find('\n', at + 1))
      line_starts.push_back(at + 1);
  }

  const syntax::FileStatement& statement_at(std::size_t position) const {
    if (position >= source.statements.size()) throw InputError("the file has fewer statements than that");
    return source.statements[position];
  }

  std::size_t line_at(std::size_t position) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(line_starts, position) - line_starts.begin());
  }

  std::string annotate(const SourceError& error) const {
    const std::size_t start = line_starts[line_at(error.span().begin) - 1];
    const std::string_view line =
        std::string_view(source.text).substr(start, source.text.find('\n', start) - start);
    return polyzeta::annotate({error.what(), {error.span().begin - start, error.span().end - start}}, line);
  }

  void warn_at(std::size_t position, const std::string& text, Remedy remedy) {
    notes.push_back({Note::Level::warning, "line " + std::to_string(line_at(position)) + ": " + text, remedy});
  }

  syntax::FileStatements split(bool is_by_lines, const std::string& text) const {
    try {
      if (is_by_lines && detail::is_one_system_of_recurrences(source.text))
        return {.statements = {{.formula = {0, source.text.size()}}}};
      if (is_by_lines) return syntax::line_statements(source.text, text);
      return source.notation == Syntax::form ? syntax::form_statements(source.text)
                                             : syntax::wolfram_statements(source.text);
    } catch (const SourceError& error) {
      throw InputError("line " + std::to_string(line_at(error.span().begin)) + ": " + annotate(error));
    }
  }
};

FormulaFile::FormulaFile(std::string bytes, const ReadOptions& options, std::string_view file_name) {
  std::string text = detail::with_plain_line_ends(detail::decode_text(std::move(bytes)));
  std::string lines = without_comments(text);
  const Syntax notation =
      options.syntax() == Syntax::automatic ? detail::notation_of_file(lines, file_name) : options.syntax();
  const bool is_by_lines = notation != Syntax::form && notation != Syntax::wolfram;

  auto contents = std::make_shared<Contents>(Contents{{.options = options, .notation = notation}});
  detail::Source& source = contents->source;
  contents->adopt(is_by_lines ? std::move(lines) : std::exchange(text, {}));
  syntax::FileStatements file = contents->split(is_by_lines, text);
  source.statements = std::move(file.statements);
  for (std::size_t i = 0; i < source.statements.size(); ++i) {
    std::string& name = source.statements[i].name;
    name = detail::plain_name(name);
    if (!name.empty()) source.definitions[name].push_back(i);
    for (const std::string& changed : source.statements[i].changed_names) source.definitions[changed].push_back(i);
  }
  source.other_objects = std::move(file.other_objects);
  source.is_formula_file = !is_by_lines || !source.definitions.empty();
  source.is_n_understood = !is_by_lines && file.leaves_variable_out && !source.definitions.contains("S");

  for (const syntax::FileWarning& warning : file.warnings)
    contents->warn_at(warning.position, warning.text, is_by_lines ? Remedy::join_lines : Remedy::none);
  if (source.is_n_understood)
    contents->notes.push_back({Note::Level::note, "no S names a variable, so each runs to N: S[2,1] is S(2,1; N)"});
  if (is_by_lines && detail::has_wolfram_extension(file_name) &&
      syntax::wolfram_statements(source.text).leaves_variable_out) {
    contents->notes.push_back(
        {Note::Level::warning,
         "each line is an expression, so the last number in S[...] is its upper limit, and N is not understood",
         Remedy::join_lines});
  }
  detail::warn_of_unused_values(source, contents->notes);
  contents_ = std::move(contents);
}

std::size_t FormulaFile::size() const { return contents_->source.statements.size(); }
const std::string& FormulaFile::name(std::size_t statement) const {
  return contents_->statement_at(statement).name;
}
std::size_t FormulaFile::line(std::size_t statement) const {
  return contents_->line_at(contents_->statement_at(statement).begin);
}
bool FormulaFile::has_automatic_symbols() const { return contents_->source.is_formula_file; }
const std::vector<Note>& FormulaFile::notes() const { return contents_->notes; }

std::size_t FormulaFile::find(std::string_view name) const {
  std::set<std::string> all;
  for (std::size_t i = size(); i-- > 0;) {
    if (this->name(i).empty()) continue;
    if (this->name(i) == detail::plain_name(name)) return i;
    all.insert(this->name(i));
  }
  constexpr std::size_t most_names_shown = 30;
  std::string names;
  for (std::size_t count = 0; const std::string& other : all) {
    if (++count <= most_names_shown + 1)
      names += (names.empty() ? "" : ", ") + (count > most_names_shown ? "..." : other);
  }
  throw InputError("no statement is named '" + std::string(name) + "'; the file has " +
                   (names.empty() ? "no names" : names));
}

Expression FormulaFile::expression(std::size_t statement) const {
  const detail::Source& source = contents_->source;
  const std::string_view text = syntax::Excerpt(source.text, contents_->statement_at(statement).formula).view();
  if (text.starts_with("{\"") && source.notation == Syntax::automatic) return Expression(text, source.options);
  return Expression(detail::resolve(source, statement));
}

std::string FormulaFile::annotate(const SourceError& error, std::size_t statement) const {
  const std::size_t at = contents_->line_at(error.span().begin);
  return (at == line(statement) ? "" : "at line " + std::to_string(at) + ", ") + contents_->annotate(error);
}

}  // namespace polyzeta
