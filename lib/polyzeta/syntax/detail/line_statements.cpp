// A file that is read a line at a time. Only a display of LaTeX may take several.

#include <array>

#include "polyzeta/syntax/detail/file_statements.hpp"

namespace polyzeta::syntax {
namespace {

std::vector<std::string_view> lines_of(std::string_view text) {
  std::vector<std::string_view> lines;
  for (std::size_t begin = 0; begin <= text.size(); begin += lines.back().size() + 1)
    lines.push_back(text.substr(begin, text.find('\n', begin) - begin));
  return lines;
}

bool is_open(std::string_view line) {
  const auto count = [&](std::string_view set) {
    return std::ranges::count_if(line, [&](char c) { return is_one_of(c, set); });
  };
  return ends_in_sign(line) || line.ends_with('^') || line.ends_with(',') || count("([{") > count(")]}");
}

/// The last line of the display that starts on a line, or else that line itself.
std::size_t end_of_display(const std::vector<std::string_view>& lines, std::size_t first) {
  static constexpr auto delimiters = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"$$", "$$"}, {"\\[", "\\]"}, {"\\begin{", "\\end{"}});
  for (const auto& [open, close] : delimiters) {
    if (!lines[first].starts_with(open) || lines[first].starts_with("\\[Pi]") ||
        lines[first].find(close, open.size()) != std::string_view::npos)
      continue;
    long depth = 1;
    for (std::size_t last = first + 1; last < lines.size(); ++last) {
      if (open == close && lines[last].starts_with(open) && lines[last] != close) break;
      if (open != close && lines[last].find(open) != std::string_view::npos) ++depth;
      if (lines[last].find(close) != std::string_view::npos && --depth == 0) return last;
    }
  }
  return first;
}

}  // namespace

std::size_t length_of_assignment(std::string_view line) {
  Scanner scanner{Excerpt(line)};
  if (!is_letter(scanner.peek()) && scanner.peek() != '[') return 0;
  scanner.skip_while([](char c) { return is_alphanumeric(c) || c == '_'; });
  if (scanner.skip("[")) {
    scanner.skip_while([](char c) { return c != ']'; });
    scanner.advance();
  }
  while (scanner.skip_blank()) continue;
  return (scanner.skip(":=") || scanner.skip("=")) && scanner.peek() != '=' ? scanner.position() : 0;
}

bool ends_in_sign(std::string_view line) {
  return !line.empty() && is_one_of(line.back(), "+-*/") && !line.ends_with("_+");
}

bool has_open_line(std::string_view text) { return std::ranges::any_of(lines_of(text), is_open); }

FileStatements line_statements(std::string_view text, std::string_view as_written) {
  const std::vector<std::string_view> lines = lines_of(text);
  const std::vector<std::string_view> written_lines = lines_of(as_written);
  const auto position_of = [&](std::string_view line) {
    return static_cast<std::size_t>(line.data() - text.data());
  };
  FileStatements file;
  std::string_view before;
  for (std::size_t i = 0; i < lines.size(); ++i) {
    const std::string_view line = lines[i];
    if (line.empty()) continue;
    const bool is_indented = i < written_lines.size() && written_lines[i].find_first_not_of(" \t") > 0;
    const bool follows_definition = !file.statements.empty() && !file.statements.back().name.empty();
    const bool has_sign = is_one_of(line[0], "+*/") ||
                          (line[0] == '-' && (is_indented || follows_definition || line.starts_with("- ")));
    if (file.warnings.empty() && !before.empty() && (has_sign || is_open(before)))
      file.warnings.push_back(
          {position_of(line),
           "this is read as an expression of its own, but it may be one formula with the line before"});

    const std::size_t head = length_of_assignment(line);
    FileStatement& statement = file.statements.emplace_back();
    if (head > 0) statement.name = line.substr(0, line.find_last_not_of(" \t:=", head - 1) + 1);
    statement.begin = position_of(line);
    const std::size_t last = end_of_display(lines, i);
    statement.formula = {statement.begin + head, position_of(lines[last]) + lines[last].size()};
    before = last == i ? line : "";
    i = last;
  }
  return file;
}

}  // namespace polyzeta::syntax
