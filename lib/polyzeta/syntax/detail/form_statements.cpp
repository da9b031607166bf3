// A FORM statement runs to its semicolon. Those that define an expression are read; those that cannot change a
// value are passed over; any other might change every expression before it, and so takes those with it.

#include <utility>

#include "polyzeta/syntax/detail/file_statements.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {
namespace {

// FORM's keywords have no case.
constexpr std::string_view defining_keywords = "l local g global";
constexpr std::string_view declaring_keywords =
    "s symbol symbols c cf cfun cfunction cfunctions f function functions i index indices v vector vectors auto "
    "autodeclare";
constexpr std::string_view idle_keywords =
    "print nprint format on off b bracket brackets ab abracket antibracket drop";
constexpr std::string_view changing_keywords =
    "id identify idnew idold al also multiply repeat if while argument splitarg transform discard inexpression "
    "term "
    "polyratfun polyfun modulus fill normalize symmetrize sum trace4 tracen contract";

/// Whether a comment inside a formula could be a factor whose * slipped into the first column.
bool looks_like_a_factor(std::string_view comment) {
  const Tokens tokens = form_tokens({comment, {1, comment.size()}});
  const auto is_operand = [](const Token& token) {
    return token.kind == Token::Kind::name || token.kind == Token::Kind::number;
  };
  const auto are_words = [&](const Token& a, const Token& b) { return is_operand(a) && is_operand(b); };
  return !tokens.empty() && (is_operand(tokens[0]) || tokens[0].is("(")) &&
         std::ranges::adjacent_find(tokens, are_words) == tokens.end();
}

class FormSplitter {
 public:
  FileStatements split(std::string_view text) {
    const Tokens tokens = form_tokens(Excerpt(text));
    for (const Token& token : tokens) {
      if (token.kind == Token::Kind::comment) {
        if (!open_.empty() && looks_like_a_factor(token.text))
          file_.warnings.push_back(
              {token.span.begin, "as in FORM, the * in the first column makes this line a comment"});
      } else if (has_ended_) {
        file_.warnings.push_back({token.span.begin, "as in FORM, nothing after .end is read"});
        break;
      } else if (token.kind == Token::Kind::command) {
        instruct(token);
      } else if (token.is(";")) {
        finish(token.span.begin, true);
      } else {
        if (token.is("=")) finish_before_next_definition();
        open_.push_back(token);
      }
    }
    finish(open_.empty() ? 0 : open_.back().span.end, false);
    return std::move(file_);
  }

 private:
  void instruct(const Token& line) {
    Scanner scanner({line.text, {1, line.text.size()}});
    scanner.skip_while([](char c) { return c == ' '; });
    const std::string word = in_small_letters(scanner.skip_while(is_letter));
    const bool is_idle = line.text[0] == '.' ? is_word_of(word, "sort store global end")
                                             : is_word_of(word, "define redefine undefine message write") ||
                                                   (word.empty() && is_one_of(scanner.peek(), "-+:"));
    if (!is_idle)
      throw SourceError("FORM's preprocessor is not run, and this line could change what the file means",
                        line.span);
    if (line.text[0] == '.' && !open_.empty()) finish(open_.back().span.end, false);
    has_ended_ = word == "end";
  }

  static bool is_keyword(const Token& token, std::string_view keywords) {
    return token.kind == Token::Kind::name && is_word_of(in_small_letters(token.text), keywords);
  }

  /// After a forgotten semicolon, the next `L name =` at the start of a line is a statement of its own again.
  void finish_before_next_definition() {
    if (open_.size() < 3 || open_.back().kind != Token::Kind::name) return;
    const auto length = is_keyword(open_.end()[-2], defining_keywords) ? 2 : 1;
    if (!open_.end()[-length].starts_line) return;
    const Tokens head(open_.end() - length, open_.end());
    open_.erase(open_.end() - length, open_.end());
    finish(open_.back().span.end, false);
    open_ = head;
  }

  void refuse_all_before(const Token& keyword) {
    for (FileStatement& earlier : file_.statements) {
      if (!earlier.fault)
        earlier.fault =
            SourceError("this statement is not carried out, and could change the formula", keyword.span);
    }
  }

  void finish(std::size_t end, bool has_semicolon) {
    const Tokens tokens = std::exchange(open_, {});
    if (tokens.empty()) return;
    const auto at = [&](std::size_t i) { return i < tokens.size() ? tokens[i] : Token(); };
    FileStatement statement{.begin = tokens[0].span.begin, .formula = {tokens[0].span.begin, end}};
    const bool has_keyword =
        tokens[0].kind == Token::Kind::name && (at(1).kind == Token::Kind::name || at(1).is(","));
    const std::size_t name = has_keyword && is_keyword(tokens[0], defining_keywords) ? (at(1).is(",") ? 2 : 1) : 0;

    if (at(name).kind == Token::Kind::name && at(name + 1).is("=")) {
      statement.name = at(name).text;
      statement.formula.begin = at(name + 1).span.end;
      if (!has_semicolon)
        statement.fault =
            SourceError("the semicolon is missing, so this statement may have been cut short", {end, end});
    } else if (is_keyword(tokens[0], idle_keywords) && (has_keyword || tokens[0].text.size() > 2)) {
      return;
    } else if (has_keyword && is_keyword(tokens[0], declaring_keywords)) {
      const auto restriction = std::ranges::find_if(tokens, [](const Token& token) { return token.is("("); });
      if (restriction != tokens.end())
        throw SourceError(
            "a declaration that restricts powers or symmetries is not read, and could change any formula",
            restriction->span);
      if (is_keyword(tokens[0], "f function functions i index indices v vector vectors")) {
        for (std::size_t i = 1; i < tokens.size(); ++i) file_.other_objects.emplace(tokens[i].text);
      }
      return;
    } else if (is_keyword(tokens[0], changing_keywords)) {
      statement.fault = SourceError("of FORM's statements only definitions are carried out", tokens[0].span);
      refuse_all_before(tokens[0]);
    } else if (name > 0) {
      statement.fault = SourceError("expected a definition, as in L F = ...;",
                                    at(name + 1).kind == Token::Kind::end ? at(name).span : at(name + 1).span);
    }
    file_.statements.push_back(std::move(statement));
  }

  FileStatements file_;
  /// The tokens of the statement that has not ended yet.
  Tokens open_;
  bool has_ended_ = false;
};

}  // namespace

FileStatements form_statements(std::string_view text) { return FormSplitter().split(text); }

}  // namespace polyzeta::syntax
