#include "polyzeta/syntax/detail/scanner.hpp"

#include <array>
#include <string>
#include <utility>

namespace polyzeta::syntax {
namespace {

/// LaTeX output has this inside very long numbers.
constexpr std::string_view break_in_number = "\\allowbreak ";

constexpr auto raised_digits = std::to_array<std::string_view>({"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"});

}  // namespace

bool Scanner::skip(std::string_view text) {
  if (!rest().starts_with(text)) return false;
  position_ += text.size();
  return true;
}

bool Scanner::skip_blank() {
  // The last is a byte-order mark, which concatenated files have in their middle.
  static constexpr auto wide_spaces =
      std::to_array<std::string_view>({"\u00A0", "\u2002", "\u2003", "\u2009", "\u200B", "\u202F", "\uFEFF"});
  if (is_one_of(peek(), " \t\r\n\f")) {
    next_.starts_line |= peek() == '\n';
    ++position_;
  } else if (static_cast<unsigned char>(peek()) < 0x80 ||
             std::ranges::none_of(wide_spaces, [&](std::string_view space) { return skip(space); })) {
    return false;
  }
  note_blank();
  return true;
}

void Scanner::note_blank(bool is_thin) {
  next_.follows_blank = true;
  next_.follows_thin_space |= is_thin;
}

void Scanner::skip_digits(bool may_continue) {
  while (is_digit(peek())) {
    ++position_;
    if (peek() != '\\' || skip(break_in_number) || !may_continue || peek(1) != '\n') continue;
    const std::size_t next = source_.find_first_not_of(" \t", position_ + 2);
    if (next != std::string_view::npos && is_digit(source_[next])) position_ = next;
  }
}

void Scanner::add(Token::Kind kind, std::size_t begin, std::string_view text) {
  Token& token = tokens_.emplace_back(std::exchange(next_, {}));
  token.kind = kind;
  token.text = text;
  token.span = {begin, position_};
}

bool Scanner::take_number(bool may_continue) {
  if (!is_digit(peek()) && !(peek() == '.' && is_digit(peek(1)))) return false;
  const std::size_t begin = position_;
  skip_digits(may_continue);
  if (peek() == '.' && peek(1) != '.') {
    ++position_;
    skip_digits(may_continue);
  }
  const std::size_t sign = is_one_of(peek(1), "+-") ? 1 : 0;
  if (is_one_of(peek(), "eE") && is_digit(peek(1 + sign))) {
    position_ += 1 + sign;
    skip_digits();
  }
  add(Token::Kind::number, begin);
  return true;
}

bool Scanner::take_quoted(char quote) {
  if (peek() != quote) return false;
  const std::size_t begin = position_++;
  const std::string_view text = skip_while([&](char c) { return c != quote && c != '\n'; });
  if (skip({&quote, 1})) {
    add(Token::Kind::quoted, begin, text);
  } else {
    add(Token::Kind::invalid, begin, "this quotation is never closed");
  }
  return true;
}

bool Scanner::take_symbol(std::string_view symbols) {
  const std::size_t begin = position_;
  for (std::size_t at = symbols.find(peek()); at != std::string_view::npos; at = symbols.find(peek(), at + 1)) {
    if (peek() == ' ' || (at > 0 && symbols[at - 1] != ' ')) continue;
    const std::string_view symbol = symbols.substr(at, symbols.find(' ', at) - at);
    if (!skip(symbol)) continue;
    add(Token::Kind::symbol, begin, symbol == "**" ? "^" : symbol);
    return true;
  }
  return false;
}

bool Scanner::take_unicode() {
  static constexpr auto respellings = std::to_array<std::pair<std::string_view, std::string_view>>({{"−", "-"},
                                                                                                    {"–", "-"},
                                                                                                    {"‐", "-"},
                                                                                                    {"×", "*"},
                                                                                                    {"·", "*"},
                                                                                                    {"⋅", "*"},
                                                                                                    {"∗", "*"},
                                                                                                    {"÷", "/"},
                                                                                                    {"⁄", "/"},
                                                                                                    {"≤", "<="},
                                                                                                    {"≥", ">="},
                                                                                                    {"ζ", "zeta"},
                                                                                                    {"γ", "gamma"},
                                                                                                    {"π", "pi"},
                                                                                                    {"κ", "kappa"},
                                                                                                    {"∞", "inf"}});
  const std::size_t begin = position_;
  for (const auto& [written, meant] : respellings) {
    if (!skip(written)) continue;
    add(is_letter(meant[0]) ? Token::Kind::name : Token::Kind::symbol, begin, meant);
    return true;
  }
  while (std::ranges::any_of(raised_digits, [&](std::string_view digit) { return skip(digit); })) continue;
  if (position_ > begin) add(Token::Kind::superscript, begin);
  return position_ > begin;
}

void Scanner::refuse_character() {
  const std::size_t begin = position_++;
  skip_while(is_continuation);
  add(Token::Kind::invalid, begin, "unexpected character");
}

std::string number_text(const Token& token) {
  std::string text;
  for (Scanner scanner{Excerpt(token.text)}; !scanner.at_end();) {
    if (token.kind == Token::Kind::superscript) {
      const auto* digit =
          std::ranges::find_if(raised_digits, [&](std::string_view raised) { return scanner.skip(raised); });
      text += static_cast<char>('0' + (digit - raised_digits.begin()));
    } else if (scanner.skip("*^")) {  // Wolfram's exponent
      text += 'e';
    } else if (scanner.skip("`")) {  // Wolfram's mark of precision
      scanner.skip_while([](char c) { return is_digit(c) || c == '.' || c == '`'; });
    } else if (!scanner.skip(break_in_number)) {
      if (!is_one_of(scanner.peek(), "\\ \t\n")) text += scanner.peek();
      scanner.advance();
    }
  }
  return text;
}

}  // namespace polyzeta::syntax
