#include <boost/algorithm/string/classification.hpp>
#include <boost/algorithm/string/replace.hpp>
#include <boost/algorithm/string/split.hpp>

#include "polyzeta/holonomic/reader.hpp"
#include "polyzeta/system/text_lines.hpp"

namespace polyzeta {
namespace {

[[noreturn]] void refuse_line(const detail::TextLine& line, const std::string& reason) {
  throw InputError("line " + std::to_string(line.number) + ": " + reason);
}

std::vector<Rational> numbers_on(const detail::TextLine& line) {
  std::string text = line.text;
  boost::replace_all(text, "−", "-");
  for (const char* blank : {"\u00A0", "…", "..."}) boost::replace_all(text, blank, " ");
  std::vector<std::string> words;
  boost::split(words, text, boost::is_any_of(" \t,;[]{}\""));
  std::vector<Rational> numbers;
  for (const std::string& word : words) {
    if (word.empty()) continue;
    if (word.find_first_of("eE") != std::string::npos && word.find('.') != std::string::npos)
      refuse_line(line, word + " has been rounded, and guessing needs exact terms");
    try {
      numbers.push_back(Rational::parse(word));
    } catch (const InputError& error) {
      refuse_line(line, error.what());
    }
  }
  return numbers;
}

}  // namespace

TermList read_terms(std::string bytes) {
  const std::vector<detail::TextLine> lines = detail::content_lines(std::move(bytes));
  std::vector<std::vector<Rational>> rows;
  std::ranges::transform(lines, std::back_inserter(rows), numbers_on);
  const bool is_b_file = rows.size() > 2 && rows[0].size() == 2 && rows[0][0].is_integer() && !rows[1].empty() &&
                         rows[1][0] == rows[0][0] + 1;
  TermList list;
  if (is_b_file) list.first_index = std::max(0L, rows[0][0].to_long());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (is_b_file && (rows[i].size() != 2 || rows[i][0] != rows[0][0] + i))
      refuse_line(lines[i], "expected the index " + (rows[0][0] + i).to_string() + " and its term");
    if (is_b_file && rows[i][0] < 0) continue;
    list.terms.insert(list.terms.end(), rows[i].begin() + (is_b_file ? 1 : 0), rows[i].end());
  }
  if (list.terms.empty()) throw InputError("there are no terms");
  return list;
}

}  // namespace polyzeta
