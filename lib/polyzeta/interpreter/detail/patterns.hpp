#pragma once

#include <functional>
#include <optional>
#include <span>

#include "polyzeta/syntax/detail/trees.hpp"

/// The forms of the table of functions. A form is a call whose names are slots, such as zetamult([positive], 1).
///
/// Nothing of what is written can be lost here. A form matches only if each part of the call falls in a slot or
/// equals a literal, and a meaning is accepted only if it has taken every slot.
namespace polyzeta::detail {

using syntax::Node;
using syntax::Nodes;

enum class Slot {
  value,     ///< `a`, `b`, `x`: one expression
  variable,  ///< `k`, `t`: the name that a sum or an integral runs over
  summand,   ///< `f`: an expression in that name
  point,     ///< `point`: that name again, as it is meant outside an indefinite integral
  formula,   ///< `formula`: an expression whose N is a variable of its own
  limit,     ///< `limit`: an expression that is not the x of a harmonic polylogarithm
  varying,   ///< `varying`: the same, and no number
  argument,  ///< `argument`: an expression that has such an x, or a z
  abscissa,  ///< `abscissa`: an expression that has an x
  word,      ///< `word`: a name such as x0x1
  order,     ///< `order`: one index, which may be negative only under a bar
  // The rest take any number of the items of a list.
  positive,  ///< `positive`: such indices
  reversed,  ///< `reversed`: the same, from the last to the first
  indices,   ///< `indices`: indices of either sign
  values,    ///< `values`: expressions
  anything,  ///< `anything`: for a form that is refused or regrouped
};

std::optional<Slot> slot_named(std::string_view name);

/// What a slot matched, as it was written. For the variable of a range it is the range.
struct Match {
  std::string_view name;
  Slot slot;
  std::span<const Node> items;
};

/// Fits a call to a form, whatever the names of the two. Square brackets in the form ask for them in the call, and
/// round ones for any; a list in square brackets fits any list.
std::optional<std::vector<Match>> match(const Node& pattern, const Node& call,
                                        const std::function<bool(const Node&)>& varies);

/// The contents of the slots once they are resolved.
class Parts {
 public:
  void add(std::string_view name, Nodes items) { parts_.emplace_back(name, std::move(items)); }
  /// Each part can be taken once. Throws `ComputationError` otherwise, which is a fault in the table.
  Nodes take(std::string_view name);
  Node take_one(std::string_view name) { return std::move(take(name).at(0)); }
  /// Throws `ComputationError` if a part has not been taken.
  void require_none_left() const;

 private:
  std::vector<std::pair<std::string_view, Nodes>> parts_;
};

/// The image with each slot filled. Its own nodes take the position of `origin`.
Node instantiate(const Node& image, const Node& origin, Parts& parts);

}  // namespace polyzeta::detail
