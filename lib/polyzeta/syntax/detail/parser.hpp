#pragma once

#include <string>

#include "polyzeta/syntax/detail/scanner.hpp"
#include "polyzeta/syntax/detail/tree.hpp"

namespace polyzeta::syntax {

/// Recursive descent over the arithmetic that all notations share. Each supplies its own operands.
///
///     sum     = product {("+" | "-") product}
///     product = factor {["*" | "/"] factor}
///     factor  = ("+" | "-") factor | primary ["!"] ["^" exponent]
///     list    = [item {"," item}]
///
/// A sum or a product is one flat node, so that a long one nests no deeper than a short one.
class Parser {
 public:
  /// `end` is where the text ends.
  Parser(Tokens tokens, std::size_t end);
  virtual ~Parser() = default;

  /// All the tokens, as one expression.
  Node whole();

 protected:
  using Kind = Node::Kind;

  virtual Node primary() = 0;
  virtual Node expression() { return sum(); }
  virtual Node factor() { return signed_power(); }
  virtual Node exponent(const Node& /*base*/) { return signed_power(); }
  /// Whether the next token starts a factor, though no sign of multiplication comes before it.
  virtual bool has_unwritten_product() const { return false; }
  virtual Node unwritten_factor(const Node& /*before*/) { return factor(); }
  /// Adds the next item of a list.
  virtual void add_item(Nodes& items) { items.push_back(expression()); }
  /// Skips what may close a text.
  virtual void skip_ending() { accept(";"); }

  Node sum();
  Node product();
  Node signed_power();
  /// The operand, under the one or two ! that follow it.
  Node with_factorial(std::size_t begin, Node operand);
  Node list();
  /// The rest of a list whose opening bracket has been taken, as a node of this kind.
  Node enclosed_list(Kind kind, std::size_t begin, std::string_view close);
  /// The rest of an expression whose opening bracket has been taken.
  Node parenthesised(std::string_view close = ")");
  /// The rest of a call whose opening bracket has been taken. Semicolons may part its lists if `has_semicolons`.
  Node call(const Token& name, std::string_view close, bool has_semicolons = false);

  const Token& next(std::size_t ahead = 0) const {
    return tokens_[std::min(position_ + ahead, tokens_.size() - 1)];
  }
  Token take();
  bool accept(std::string_view symbol);
  void expect(std::string_view symbol);
  /// Whether nothing stands between the next token and the last one taken.
  bool is_adjacent() const { return next().span.begin == taken_end_; }
  [[noreturn]] void refuse_next(const std::string& message, Remedy remedy = Remedy::none) const;
  [[noreturn]] void fail_expecting(const std::string& expected) const;
  [[noreturn]] void fail_expecting_operand() const;

  /// A node from `begin` to the last token taken.
  Node make(Kind kind, std::size_t begin, Nodes children = {}, std::string_view text = {}) const;
  Node make_call(std::string_view name, std::size_t begin, Nodes arguments) const;
  Node make_quotient(std::size_t begin, Node top, Node bottom) const;
  Node take_number();
  Node take_name();

  /// Counts a level of recursion against `limits::nesting` while it exists.
  class Level {
   public:
    explicit Level(Parser& parser);
    Level(const Level&) = delete;
    Level& operator=(const Level&) = delete;
    ~Level() { --depth_; }

   private:
    int& depth_;
  };

 private:
  /// The operand, or for a bracket or a fraction with the subscript + its plus distribution.
  Node with_plus_subscript(std::size_t begin, Node operand);

  Tokens tokens_;
  std::size_t position_ = 0;
  std::size_t taken_end_ = 0;
  int depth_ = 0;
};

inline const Node& without_sign(const Node& node) {
  return node.kind == Node::Kind::negation ? node.children[0] : node;
}
inline bool is_signed_number(const Node& node) { return without_sign(node).kind == Node::Kind::number; }

/// Whether a token is N or one small letter, which no function is called.
inline bool is_variable(const Token& token) {
  return token.kind == Token::Kind::name && token.text.size() == 1 &&
         (token.text == "N" || is_small_letter(token.text[0]));
}

/// Whether a bracket after a name with this subscript holds its argument: in H_2(n+1) it does, and in H_n (n+1) it
/// is a factor.
inline bool takes_bracket_as_argument(std::string_view name, const Node& subscript) {
  using Kind = Node::Kind;
  return is_word_of(name, "S Li log") || std::ranges::all_of(subscript.children, [](const Node& item) {
           return item.kind == Kind::number || item.kind == Kind::negation || item.kind == Kind::power ||
                  item.kind == Kind::call;
         });
}

}  // namespace polyzeta::syntax
