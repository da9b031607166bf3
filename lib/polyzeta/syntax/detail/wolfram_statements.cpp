// A Wolfram statement ends at a semicolon, or at the end of a line on which it is complete. Where the next line
// then starts with a sign, Wolfram itself would silently drop that line from the formula; here it brings a warning.

#include <utility>

#include "polyzeta/syntax/detail/file_statements.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta::syntax {
namespace {

bool opens_bracket(const Token& token) { return token.is("(") || token.is("[") || token.is("{"); }
bool closes_bracket(const Token& token) { return token.is(")") || token.is("]") || token.is("}"); }
bool assigns(const Token& token) {
  return token.kind == Token::Kind::symbol && token.text.ends_with('=') && token.text != "==";
}

class WolframSplitter {
 public:
  explicit WolframSplitter(std::string_view text)
      : text_(text), tokens_(wolfram_tokens(Excerpt(text))), partners_(tokens_.size()) {
    std::vector<std::size_t> open;
    for (std::size_t i = 0; i < tokens_.size(); ++i) {
      if (opens_bracket(tokens_[i])) open.push_back(i);
      if (!closes_bracket(tokens_[i]) || open.empty()) continue;
      partners_[open.back()] = i;
      open.pop_back();
    }
  }

  FileStatements split() {
    for (std::size_t first = 0; first < tokens_.size();) {
      if (tokens_[first].is(";")) {
        ++first;
        continue;
      }
      FileStatement& statement = file_.statements.emplace_back();
      const std::size_t body = read_head(first, statement);
      const std::size_t end = end_of_statement(body, !statement.name.empty());
      statement.begin = tokens_[first].span.begin;
      statement.formula = {body > first ? tokens_[body - 1].span.end : statement.begin, tokens_[end - 1].span.end};
      statement.changed_names = names_changed_in(body, end);
      defined_.insert(statement.name);
      if (is_idle(first, end) && statement.changed_names.empty()) file_.statements.pop_back();
      first = end;
    }
    file_.leaves_variable_out = leaves_variable_out();
    return std::move(file_);
  }

 private:
  Token at(std::size_t i) const { return i < tokens_.size() ? tokens_[i] : Token(); }

  /// The position of the sign in `name = ` or `name[...] := `, or 0 if no definition starts here.
  std::size_t assignment_at(std::size_t first) const {
    if (at(first).kind != Token::Kind::name) return 0;
    const std::size_t sign =
        at(first + 1).is("[") && partners_[first + 1] != 0 ? partners_[first + 1] + 1 : first + 1;
    return assigns(at(sign)) ? sign : 0;
  }

  /// Reads `name =`, `name[1,2] =` or `name[n_, m_] :=`, and returns where the formula starts.
  std::size_t read_head(std::size_t first, FileStatement& statement) const {
    const std::size_t sign = assignment_at(first);
    if (sign == 0) return first;
    statement.name = tokens_[first].text;
    std::string written;
    std::string shape;
    for (std::size_t i = first + 1; i < sign; ++i) {
      written += tokens_[i].text;
      shape += tokens_[i].kind == Token::Kind::name     ? "x"
               : tokens_[i].kind == Token::Kind::number ? "1"
                                                        : tokens_[i].text;
      if (tokens_[i].kind == Token::Kind::name && at(i + 1).is("_"))
        statement.parameters.emplace_back(tokens_[i].text);
    }
    std::string with_patterns = "[";
    for (std::size_t i = 0; i < statement.parameters.size(); ++i)
      with_patterns += i + 1 < statement.parameters.size() ? "x_," : "x_]";
    const SourceSpan head{tokens_[first].span.begin, tokens_[sign].span.end};
    if (shape.find('1') != std::string::npos && shape.find_first_not_of("[]1,-") == std::string::npos) {
      statement.name += written;
    } else if (!shape.empty() && shape != with_patterns) {
      statement.fault = SourceError("a definition is read only as f = ..., f[1] = ... or f[n_] := ...", head);
    }
    if (!tokens_[sign].is("=") && !tokens_[sign].is(":="))
      statement.fault = SourceError("write this as f = f + ...", head);
    statement.is_delayed = tokens_[sign].is(":=");
    return sign + 1;
  }

  /// Whether the statement goes on at a token that starts a line, though it is complete before it.
  bool goes_on_at(std::size_t i, bool is_named) {
    const Token& token = tokens_[i];
    if (token.kind != Token::Kind::symbol || opens_bracket(token)) return false;
    const bool is_indented = text_[token.span.begin - 1] != '\n';
    const bool is_own_formula = token.is("-") && !is_named && !is_indented && !at(i + 1).follows_blank;
    bool& has_warned = is_own_formula ? has_warned_of_parting_ : has_warned_of_joining_;
    if ((token.is("+") || token.is("-")) && !std::exchange(has_warned, true)) {
      file_.warnings.push_back(
          {token.span.begin, is_own_formula ? "as in Wolfram, a line that starts with - is a formula of its own; "
                                              "if it goes on with the one before, put brackets round the whole"
                                            : "a line that starts with a sign is read as going on with the formula "
                                              "before it, though Wolfram would end that there"});
    }
    return !is_own_formula;
  }

  /// The position after the last token of the formula that starts at `first`.
  std::size_t end_of_statement(std::size_t first, bool is_named) {
    bool has_unclosed_bracket = false;
    for (std::size_t i = first; i < tokens_.size(); ++i) {
      const Token& token = tokens_[i];
      if (token.is(";")) return i;
      if (token.starts_line && (i > first || is_named)) {
        const Token& before = tokens_[i - 1];
        const bool is_complete = !has_unclosed_bracket &&
                                 (before.kind != Token::Kind::symbol || closes_bracket(before) || before.is("!"));
        if (assignment_at(i) != 0 || (is_complete && !goes_on_at(i, is_named))) return i;
      }
      if (!opens_bracket(token)) continue;
      has_unclosed_bracket = has_unclosed_bracket || partners_[i] == 0;
      i = std::max(i, partners_[i]);
    }
    return tokens_.size();
  }

  /// Whether it only opens or closes a package, or clears names.
  bool is_idle(std::size_t first, std::size_t end) const {
    return is_word_of(tokens_[first].text, "BeginPackage EndPackage Begin End Clear ClearAll") &&
           at(first + 1).is("[") && partners_[first + 1] + 1 == end;
  }

  /// It errs on the side of too many, which costs only a refusal.
  std::set<std::string> names_changed_in(std::size_t first, std::size_t end) const {
    std::set<std::string> names;
    std::size_t unseen = first;
    const auto add_names_before = [&](std::size_t last, bool must_be_defined) {
      for (; unseen < last; ++unseen) {
        const std::string name(tokens_[unseen].text);
        if (tokens_[unseen].kind == Token::Kind::name && (!must_be_defined || defined_.contains(name)))
          names.insert(name);
      }
    };
    for (std::size_t i = first; i < end; ++i) {
      const Token& token = tokens_[i];
      const bool is_step =
          token.kind == Token::Kind::invalid && is_word_of(Excerpt(text_, token.span).view(), "++ --");
      if (assigns(token) && i > first && tokens_[i - 1].kind == Token::Kind::name) {
        names.emplace(tokens_[i - 1].text);
      } else if (assigns(token)) {
        add_names_before(i, !tokens_[first].is("{"));
      } else if (is_step ||
                 (token.kind == Token::Kind::name &&
                  is_word_of(token.text, "Clear ClearAll Remove Set SetDelayed Unset AddTo Increment"))) {
        add_names_before(end, true);
      } else if (token.kind == Token::Kind::quoted && is_word_of(tokens_[first].text, "Clear ClearAll Remove")) {
        names.insert(defined_.begin(), defined_.end());  // as for "Global`*"
      }
    }
    names.erase("");
    return names;
  }

  bool leaves_variable_out() const {
    bool has_sums = false;
    for (std::size_t i = 0; i + 1 < tokens_.size(); ++i) {
      if (!tokens_[i].is_name("S") || !tokens_[i + 1].is("[")) continue;
      has_sums = true;
      for (std::size_t inner = i + 2; inner < partners_[i + 1]; ++inner) {
        if (tokens_[inner].kind == Token::Kind::name) return false;
      }
    }
    return has_sums;
  }

  std::string_view text_;
  Tokens tokens_;
  /// For an opening bracket, the position of the one that closes it; 0 if there is none.
  std::vector<std::size_t> partners_;
  FileStatements file_;
  std::set<std::string> defined_;
  bool has_warned_of_joining_ = false;
  bool has_warned_of_parting_ = false;
};

}  // namespace

FileStatements wolfram_statements(std::string_view text) { return WolframSplitter(text).split(); }

}  // namespace polyzeta::syntax
