#include "polyzeta/interpreter/detail/names.hpp"

#include "polyzeta/syntax/detail/characters.hpp"

namespace polyzeta::detail {

std::string plain_name(std::string_view written) {
  std::string name(written);
  std::erase_if(name, [&](char c) { return syntax::is_one_of(c, written.starts_with('[') ? " \t\n" : "\\{}"); });
  if (name.size() < 3 || name.front() != '[' || name.back() != ']') return name;
  const std::string inside = name.substr(1, name.size() - 2);
  const bool is_identifier = syntax::is_letter(inside[0]) && std::ranges::all_of(inside, [](char c) {
                               return syntax::is_alphanumeric(c) || c == '_';
                             });
  return is_identifier && inside.find('_') != std::string::npos ? inside : name;
}

bool is_reserved_name(std::string_view name) {
  return syntax::is_word_of(
             name, "N I pi Pi gamma Euler EulerGamma euler_gamma inf Infinity zeta zetastar log ln Li H S sum O") ||
         name.ends_with('_');
}

std::optional<int> abbreviated_zeta(std::string_view name) {
  constexpr int heaviest = 20;
  const std::size_t letters = name.find_first_of("123456789");
  if (letters == std::string_view::npos || !syntax::is_word_of(name.substr(0, letters), "z zeta Zeta"))
    return std::nullopt;
  const std::string digits(name.substr(letters));
  if (digits.size() > 2 || !syntax::is_digit(digits.back())) return std::nullopt;
  const int weight = std::stoi(digits);
  return weight >= 2 && weight <= heaviest ? std::optional(weight) : std::nullopt;
}

bool is_word_name(std::string_view name) {
  return name.size() > 1 && name[0] == 'x' && name.find_first_not_of("x0123456789") == std::string_view::npos;
}

}  // namespace polyzeta::detail
