#pragma once

#include <mutex>
#include <span>
#include <variant>

#include "polyzeta/interpreter/detail/patterns.hpp"
#include "polyzeta/sums/sum_polynomial.hpp"
#include "polyzeta/syntax/syntax.hpp"

/// The one table that gives each name its forms, and each form its meaning.
namespace polyzeta::detail {

class SumDomain;

/// A set of notations, with a bit for each.
using Notations = unsigned;
constexpr Notations only(Syntax notation) { return 1U << static_cast<unsigned>(notation); }
/// Holds beside the notation's own bit in a file whose sums leave out their variable.
inline constexpr Notations n_understood = 1U << 15U;
/// Holds likewise where x is not bound, declared or given a value.
inline constexpr Notations x_is_free = 1U << 16U;
inline constexpr Notations every_notation = n_understood - 1;

/// Computes one of the language's own functions. The node has the form of the row, with every part resolved.
using Evaluator = SumPolynomial (SumDomain::*)(const Node& call);
/// The same thing in the language's own functions. It must use each slot of the form once.
struct Rewriting {
  std::string_view text;
};
/// Builds that tree where a text cannot say it. It must take every part.
using Translator = Node (*)(const Node& call, Parts& parts);
/// Gives another call as it might have been written, which is then read instead.
using Regrouping = Node (*)(Node call);
struct Refusal {
  std::string_view reason;
  Remedy remedy = Remedy::none;
};

struct FunctionRow {
  /// With spaces between them.
  std::string_view names;
  /// What follows the name, with slots as patterns.hpp describes them. Empty for a name that stands alone.
  std::string_view form;
  std::variant<Evaluator, Rewriting, Translator, Regrouping, Refusal> meaning;
  Notations notations = every_notation;
};

/// A row with its texts parsed, which is done when it is first needed.
class FunctionEntry {
 public:
  explicit FunctionEntry(const FunctionRow& its_row) : row(its_row) {}

  const FunctionRow& row;

  const Node& pattern() const { return parsed().first; }
  /// What a match becomes, if the meaning is an `Evaluator` or a `Rewriting`.
  const Node& image() const { return parsed().second; }

 private:
  const std::pair<Node, Node>& parsed() const;

  mutable std::once_flag once_;
  mutable std::pair<Node, Node> trees_{{Node::Kind::name, {}}, {Node::Kind::name, {}}};
};

std::span<const FunctionRow> function_table();

/// The rows for a name in every notation, in the order in which they are tried.
std::span<const FunctionEntry* const> entries_for(std::string_view name);

/// The meaning of a call in a resolved tree.
Evaluator evaluator_for(const Node& call);

}  // namespace polyzeta::detail
