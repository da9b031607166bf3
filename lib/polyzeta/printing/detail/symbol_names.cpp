#include "polyzeta/printing/detail/symbol_names.hpp"

#include <algorithm>
#include <map>

#include "polyzeta/syntax/detail/characters.hpp"

namespace polyzeta::detail {
namespace {

bool is_alphanumeric(std::string_view text) {
  return !text.empty() && std::ranges::all_of(text, syntax::is_alphanumeric);
}

std::string latex_word(const std::string& word) {
  if (word.size() == 1 || std::ranges::all_of(word, syntax::is_digit)) return word;
  return syntax::is_greek_letter(word) ? "\\" + word : "\\mathit{" + word + "}";
}

}  // namespace

std::string latex_name(const std::string& name) {
  if (is_alphanumeric(name)) return latex_word(name);
  const std::string head = name.substr(0, name.find('_'));
  const std::string subscript = name.substr(std::min(head.size() + 1, name.size()));
  if (is_alphanumeric(head) && is_alphanumeric(subscript))
    return latex_word(head) + "_{" + latex_word(subscript) + "}";
  std::string text;
  for (const char c : name) text += c == '^' ? "\\^{}" : c == '_' ? "\\_" : std::string(1, c);
  return "\\text{" + text + "}";
}

std::string identifier_for(const std::string& name, std::string_view taken) {
  static const std::map<char, const char*> words{
      {'+', "_plus_"}, {'-', "_minus_"}, {'*', "_times_"}, {'/', "_over_"}, {'^', "_to_"}, {'.', "_dot_"},
      {',', "_and_"},  {'(', "_open_"},  {')', "_shut_"},  {'[', "_"},      {']', "_"}};
  std::string identifier = name.starts_with('[') ? "s" : "";
  for (const char c : name) identifier += words.contains(c) ? words.at(c) : std::string(1, c);
  return syntax::is_word_of(name, taken) ? identifier + "_" : identifier;
}

std::string quoted_if_odd(const std::string& name, std::string_view taken, char open, char close) {
  return is_alphanumeric(name) && !syntax::is_word_of(name, taken) ? name : open + name + close;
}

}  // namespace polyzeta::detail
