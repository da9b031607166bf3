#include "polyzeta/solver/detail/relations.hpp"

#include "polyzeta/words/lyndon.hpp"

namespace polyzeta::detail {

using Kind = Relation::Kind;

namespace {

/// One signed relation in this many is a doubling. It adds little to the rank, but from weight 8 on it is
/// indispensable.
constexpr int doubling_period = 12;

/// Double shuffle and doubling reach the Fibonacci dimension through weight 10, and fall short of it at this one.
constexpr int least_duality_weight = 11;
/// From there on, one of the other relations in this many is a duality. By trial, that reaches the rank; a greater
/// share would only fill the rows, since a duality has (5/3)^weight terms on average.
constexpr int duality_period = 12;

}  // namespace

std::vector<ZetaProduct> right_side(const Equation& equation) {
  std::vector<ZetaProduct> products;
  for (const auto& [kind, u, v, multiplier] : equation) {
    if (kind == Kind::euler) {
      for (int i = 2; i < v.weight(); i += 2) products.push_back({2 * multiplier, {i}, {v.weight() - i}});
    } else if (kind == Kind::stuffle || kind == Kind::shuffle) {
      products.push_back({multiplier, u, v});
    }
  }
  return products;
}

std::optional<Relation> defining_stuffle(const YWord& word) {
  const std::size_t length = first_lyndon_factor(word.letters()).first;
  if (length == word.size()) return std::nullopt;
  return Relation{Kind::stuffle, word.prefix(length), word.suffix_from(length)};
}

Equation EquationSampler::draw() {
  if (block_.depth == 1) {
    if (block_.weight % 2 == 1 || block_.weight == 2) return {};
    return {{Kind::euler, {}, {block_.weight}}};
  }
  Equation equation;
  for (int i = 0; i < relations_; ++i) {
    equation.push_back(block_.alternating ? draw_signed_relation() : draw_relation());
    equation.back().multiplier = uniform(1, most_multiplier);
  }
  return equation;
}

bool EquationSampler::widen() {
  if (light_weight_ < block_.weight / 2) {
    light_weight_ = std::min(block_.weight / 2, light_weight_ + 1 + light_weight_ / 3);
    return true;
  }
  if (relations_ == most_relations) return false;
  relations_ *= 2;
  return true;
}

/// A uniform choice among the convergent indices: depth - 1 cuts at the weights 2, ..., weight - 1.
YWord EquationSampler::random_index(int weight, int depth) {
  YWord index;
  int previous_cut = 0;
  int cuts_left = depth - 1;
  for (int cut = 2; cuts_left > 0; ++cut) {
    if (uniform(1, weight - cut) > cuts_left) continue;
    index.push_back(cut - previous_cut);
    previous_cut = cut;
    --cuts_left;
  }
  index.push_back(weight - previous_cut);
  return index;
}

Relation EquationSampler::draw_relation() {
  const int weight = block_.weight;
  const int depth = block_.depth;
  const int light = uniform(1, light_weight_);
  if (light == 1) return {Kind::hoffman, {1}, random_index(weight - 1, depth - 1)};
  const int light_depth = uniform(std::max(1, depth - (weight - light - 1)), std::min(light, depth) - 1);
  return {Kind::shuffle, random_index(light, light_depth), random_index(weight - light, depth - light_depth)};
}

YWord EquationSampler::random_signed_index(int weight) {
  const auto any = [&] { return XLetter{static_cast<std::uint8_t>(uniform(0, 2))}; };
  while (true) {
    XWord word;
    for (int i = 0; i < weight; ++i) word.push_back(any());
    if (word.front() != x1 && word.back() != x0) return to_y_word(word);
  }
}

Relation EquationSampler::draw_signed_relation() {
  const int weight = block_.weight;
  if (uniform(1, doubling_period) == 1) return {Kind::doubling, {}, random_index(weight, uniform(1, weight - 1))};
  if (weight >= least_duality_weight && uniform(1, duality_period) == 1)
    return {Kind::duality, {}, random_signed_index(weight)};
  const int light = uniform(0, light_weight_);
  if (light == 0) return {Kind::hoffman, {1}, random_signed_index(weight - 1)};
  return {Kind::shuffle, random_signed_index(light), random_signed_index(weight - light)};
}

}  // namespace polyzeta::detail
