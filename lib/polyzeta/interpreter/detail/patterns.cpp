#include "polyzeta/interpreter/detail/patterns.hpp"

#include <algorithm>
#include <array>

#include "polyzeta/interpreter/detail/names.hpp"

namespace polyzeta::detail {
namespace {

std::optional<Slot> slot_of(const Node& node) {
  return node.kind == Node::Kind::name ? slot_named(node.text) : std::nullopt;
}

bool is_run(const Node& pattern) { return slot_of(pattern) >= Slot::positive; }

class Matcher {
 public:
  explicit Matcher(const std::function<bool(const Node&)>& varies) : varies_(varies) {}

  std::vector<Match> matches;

  /// At most one of the patterns is a run, which takes the items that the others leave.
  bool fit_all(std::span<const Node> patterns, std::span<const Node> items) {
    const bool has_run = std::ranges::any_of(patterns, is_run);
    if (has_run ? items.size() + 1 < patterns.size() : items.size() != patterns.size()) return false;
    const std::size_t run_length = items.size() + 1 - patterns.size();
    for (const Node& pattern : patterns) {
      const bool takes_run = is_run(pattern);
      if (takes_run) matches.push_back({pattern.text, *slot_of(pattern), items.first(run_length)});
      if (!takes_run && !fit(pattern, items.front())) return false;
      items = items.subspan(takes_run ? run_length : 1);
    }
    return true;
  }

 private:
  bool admits(Slot slot, const Node& item) const {
    switch (slot) {
      case Slot::variable: return item.kind == Node::Kind::name;
      case Slot::word: return item.kind == Node::Kind::name && is_word_name(item.text);
      case Slot::argument: return mentions(item, "x") || mentions(item, "z");
      case Slot::abscissa: return mentions(item, "x");
      case Slot::varying: return varies_(item);
      default: return true;
    }
  }

  bool fit(const Node& pattern, const Node& item) {
    if (pattern.is_parenthesised && !item.is_parenthesised) return false;
    if (const std::optional<Slot> slot = slot_of(pattern)) {
      matches.push_back({pattern.text, *slot, {&item, 1}});
      return admits(*slot, item);
    }
    if (pattern.kind == Node::Kind::brackets) {
      if (item.kind != Node::Kind::brackets && item.kind != Node::Kind::braces) return false;
    } else if (pattern.kind != item.kind || (pattern.kind != Node::Kind::range && pattern.text != item.text)) {
      return false;
    }
    if (pattern.kind == Node::Kind::range) matches.push_back({pattern.text, Slot::variable, {&item, 1}});
    return fit_all(pattern.children, item.children);
  }

  const std::function<bool(const Node&)>& varies_;
};

void append_instance(const Node& image, const Node& origin, Parts& parts, Nodes& out) {
  if (slot_of(image)) {
    std::ranges::move(parts.take(image.text), std::back_inserter(out));
    return;
  }
  Node node{image.kind, origin.span, image.text};
  if (image.kind == Node::Kind::range) {
    const Node variable = parts.take_one(image.text);
    node = {image.kind, variable.span, variable.text};
  }
  for (const Node& child : image.children) append_instance(child, origin, parts, node.children);
  out.push_back(std::move(node));
}

}  // namespace

std::optional<Slot> slot_named(std::string_view name) {
  static constexpr auto slots = std::to_array<std::pair<std::string_view, Slot>>({{"indices", Slot::indices},
                                                                                  {"x", Slot::value},
                                                                                  {"a", Slot::value},
                                                                                  {"b", Slot::value},
                                                                                  {"k", Slot::variable},
                                                                                  {"t", Slot::variable},
                                                                                  {"argument", Slot::argument},
                                                                                  {"abscissa", Slot::abscissa},
                                                                                  {"point", Slot::point},
                                                                                  {"f", Slot::summand},
                                                                                  {"formula", Slot::formula},
                                                                                  {"limit", Slot::limit},
                                                                                  {"varying", Slot::varying},
                                                                                  {"word", Slot::word},
                                                                                  {"order", Slot::order},
                                                                                  {"positive", Slot::positive},
                                                                                  {"reversed", Slot::reversed},
                                                                                  {"values", Slot::values},
                                                                                  {"anything", Slot::anything}});
  const auto* found = std::ranges::find(slots, name, &decltype(slots)::value_type::first);
  return found == slots.end() ? std::nullopt : std::optional(found->second);
}

std::optional<std::vector<Match>> match(const Node& pattern, const Node& call,
                                        const std::function<bool(const Node&)>& varies) {
  if (pattern.kind != call.kind || (pattern.has_square_brackets && !call.has_square_brackets)) return std::nullopt;
  Matcher matcher(varies);
  if (!matcher.fit_all(pattern.children, call.children)) return std::nullopt;
  return std::move(matcher.matches);
}

Nodes Parts::take(std::string_view name) {
  const auto found = std::ranges::find(parts_, name, &decltype(parts_)::value_type::first);
  if (found == parts_.end())
    throw ComputationError("a meaning uses the slot " + std::string(name) + ", which its form lacks");
  Nodes items = std::move(found->second);
  parts_.erase(found);
  return items;
}

void Parts::require_none_left() const {
  if (!parts_.empty())
    throw ComputationError("a meaning leaves out the slot " + std::string(parts_.front().first) + " of its form");
}

Node instantiate(const Node& image, const Node& origin, Parts& parts) {
  Nodes instance;
  append_instance(image, origin, parts, instance);
  return std::move(instance.at(0));
}

}  // namespace polyzeta::detail
