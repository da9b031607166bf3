#pragma once

#include <algorithm>
#include <string>
#include <string_view>

/// Classes of characters and of words. Unlike those of <cctype>, they do not depend on the locale.
namespace polyzeta::syntax {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }
inline bool is_capital(char c) { return c >= 'A' && c <= 'Z'; }
inline bool is_letter(char c) { return is_small_letter(c) || is_capital(c); }
inline bool is_alphanumeric(char c) { return is_letter(c) || is_digit(c); }
inline bool is_one_of(char c, std::string_view set) { return set.find(c) != std::string_view::npos; }
/// Whether a byte continues a UTF-8 character.
inline bool is_continuation(char byte) { return (static_cast<unsigned char>(byte) & 0xC0U) == 0x80; }

inline std::string in_small_letters(std::string_view word) {
  std::string small(word);
  for (char& c : small) c = is_capital(c) ? static_cast<char>(c - 'A' + 'a') : c;
  return small;
}

/// Calls `visit` on each word of a list with spaces between them.
template <class Visit>
void for_each_word(std::string_view words, Visit visit) {
  while (!words.empty()) {
    const std::string_view word = words.substr(0, words.find(' '));
    visit(word);
    words.remove_prefix(std::min(words.size(), word.size() + 1));
  }
}

inline bool is_word_of(std::string_view word, std::string_view words) {
  bool is_found = false;
  for_each_word(words, [&](std::string_view listed) { is_found = is_found || listed == word; });
  return is_found;
}

/// Whether LaTeX has a Greek letter of this name.
inline bool is_greek_letter(std::string_view name) {
  return is_word_of(
      name,
      "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi pi rho "
      "sigma tau upsilon phi varphi chi psi omega Gamma Delta Theta Lambda Xi Sigma Upsilon Phi Psi Omega");
}

}  // namespace polyzeta::syntax
