#pragma once

#include <string_view>
#include <vector>

#include "polyzeta/core/error.hpp"
#include "polyzeta/syntax/detail/characters.hpp"

namespace polyzeta::syntax {

/// A part of a source text. Positions count from the start of the whole.
struct Excerpt {
  explicit Excerpt(std::string_view whole) : source(whole), span{0, whole.size()} {}
  Excerpt(std::string_view whole, SourceSpan part) : source(whole), span(part) {}

  std::string_view source;
  SourceSpan span;

  std::string_view view() const { return source.substr(span.begin, span.end - span.begin); }
};

struct Token {
  enum class Kind {
    number,
    superscript,  ///< a number in raised Unicode digits
    name,
    quoted,   ///< `text` is what stands between the quotes
    command,  ///< of LaTeX without its backslash, or a line for FORM's preprocessor
    comment,  ///< of FORM
    symbol,
    invalid,  ///< `text` says why; it is an error once a parser reaches it
    end,
  };

  Kind kind = Kind::end;
  std::string_view text{};
  SourceSpan span{};
  bool starts_line = false;
  bool follows_blank = false;
  /// Whether a space that LaTeX prints comes before it, as between factors.
  bool follows_thin_space = false;

  bool is(std::string_view symbol) const { return kind == Kind::symbol && text == symbol; }
  bool is_name(std::string_view name) const { return kind == Kind::name && text == name; }
  bool is_command(std::string_view name) const { return kind == Kind::command && text == name; }
};

using Tokens = std::vector<Token>;

/// The steps that the notations share in cutting a text into tokens. Each `take` adds a token and returns true, or
/// leaves the position as it is.
class Scanner {
 public:
  explicit Scanner(Excerpt text) : source_(text.source.substr(0, text.span.end)), position_(text.span.begin) {}

  bool at_end() const { return position_ == source_.size(); }
  std::size_t position() const { return position_; }
  std::string_view rest() const { return source_.substr(position_); }
  std::string_view since(std::size_t begin) const { return source_.substr(begin, position_ - begin); }
  char peek(std::size_t ahead = 0) const {
    return position_ + ahead < source_.size() ? source_[position_ + ahead] : '\0';
  }
  bool is_in_first_column() const { return position_ == 0 || source_[position_ - 1] == '\n'; }

  void advance(std::size_t count = 1) { position_ = std::min(position_ + count, source_.size()); }
  bool skip(std::string_view text);
  template <class Predicate>
  std::string_view skip_while(Predicate holds) {
    const std::size_t begin = position_;
    while (!at_end() && holds(peek())) ++position_;
    return since(begin);
  }
  void skip_to_line_end() {
    skip_while([](char c) { return c != '\n'; });
  }
  /// Skips one space of any kind, or a line end.
  bool skip_blank();
  /// Records that the next token follows a blank, or a thin space.
  void note_blank(bool is_thin = false);
  /// Digits, which a backslash at the end of a line continues if `may_continue`.
  void skip_digits(bool may_continue = false);

  /// Adds the token from `begin` to here. Its text is that of the source unless another is given.
  void add(Token::Kind kind, std::size_t begin) { add(kind, begin, since(begin)); }
  void add(Token::Kind kind, std::size_t begin, std::string_view text);

  /// Such as 12, 0.5 or 1e-3; the 1 of 1..N too.
  bool take_number(bool may_continue = false);
  bool take_quoted(char quote);
  /// The first that comes next of some symbols with spaces between them.
  bool take_symbol(std::string_view symbols);
  /// A Unicode operator, Greek letter or superscript, as its ASCII spelling would give it.
  bool take_unicode();
  /// Makes the next character an invalid token.
  void refuse_character();

  Tokens& tokens() { return tokens_; }

 private:
  std::string_view source_;
  std::size_t position_;
  Token next_{.starts_line = true};
  Tokens tokens_;
};

/// A number token in the form that `Rational::parse` reads.
std::string number_text(const Token& token);

}  // namespace polyzeta::syntax
