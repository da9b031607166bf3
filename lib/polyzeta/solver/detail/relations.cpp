#include "polyzeta/solver/detail/relations.hpp"

#include <cassert>

#include "polyzeta/words/lyndon.hpp"

namespace polyzeta::detail {

using Kind = Relation::Kind;

namespace {

/// The index of each suffix of an X-word, from the whole word to its last letter.
std::vector<YWord> integral_suffixes(const YWord& index) {
  std::vector<YWord> suffixes;
  int pole = 1;
  for (std::size_t i = 0; i < index.size(); ++i) {
    pole *= index[i].sign();
    for (int first = index[i].weight(); first > 0; --first) {
      std::vector<YLetter> letters(index.begin() + static_cast<std::ptrdiff_t>(i), index.end());
      letters.front() = pole * first;
      suffixes.emplace_back(std::move(letters));
    }
  }
  return suffixes;
}

/// The cuts with two nonempty parts. A reversed prefix is a suffix of the reversed word. The powers of x1 are
/// regularised to 0, and so left out.
void add_antipode_products(const YWord& index, int multiplier, std::vector<ZetaProduct>& products) {
  std::vector<YWord> suffixes = integral_suffixes(index);
  std::vector<YWord> reversed_prefixes = integral_suffixes(reversed_integral(index));
  const auto vanishes = [](const YWord& factor) { return factor.leading(1) == factor.size(); };
  for (std::size_t cut = 1; cut < suffixes.size(); ++cut) {
    YWord& u = reversed_prefixes[suffixes.size() - cut];
    YWord& v = suffixes[cut];
    if (!vanishes(u) && !vanishes(v))
      products.push_back({cut % 2 == 1 ? multiplier : -multiplier, std::move(u), std::move(v)});
  }
}

}  // namespace

std::vector<ZetaProduct> right_side(const Equation& equation) {
  std::vector<ZetaProduct> products;
  for (const auto& [kind, u, v, multiplier] : equation) {
    if (kind == Kind::euler) {
      for (int i = 2; i < v.weight(); i += 2) products.push_back({2 * multiplier, {i}, {v.weight() - i}});
    } else if (kind == Kind::stuffle || kind == Kind::shuffle) {
      products.push_back({multiplier, u, v});
    } else if (kind == Kind::antipode) {
      add_antipode_products(v, multiplier, products);
    }
  }
  return products;
}

std::optional<Relation> defining_stuffle(const YWord& word) {
  const std::size_t length = first_lyndon_factor(word.letters()).first;
  if (length == word.size()) return std::nullopt;
  return Relation{Kind::stuffle, word.prefix(length), word.suffix_from(length)};
}

std::optional<Relation> euler_relation(int weight) {
  if (weight % 2 == 1 || weight < 4) return std::nullopt;
  return Relation{Kind::euler, {}, {weight}};
}

/// The poles are the running products of the signs. In reverse, the first is the product of all, and the other
/// letters keep their signs.
YWord reversed_integral(const YWord& index) {
  assert(index.front().weight() == 1);
  std::vector<YLetter> letters(index.size());
  std::reverse_copy(index.begin() + 1, index.end(), letters.begin() + 1);
  int pole = 1;
  for (const YLetter letter : index) pole *= letter.sign();
  letters.front() = pole;
  return YWord(std::move(letters));
}

/// The partial sums are depth - 1 of the weights least_first, ..., weight - 1.
YWord RandomChoices::composition(int weight, int depth, int least_first) {
  YWord index;
  int previous_cut = 0;
  int cuts_left = depth - 1;
  for (int cut = least_first; cuts_left > 0; ++cut) {
    if (between(1, weight - cut) > cuts_left) continue;
    index.push_back(cut - previous_cut);
    previous_cut = cut;
    --cuts_left;
  }
  index.push_back(weight - previous_cut);
  return index;
}

YWord RandomChoices::signed_index(int weight, int depth) {
  while (true) {
    YWord index;
    for (const YLetter letter : composition(weight, depth, 1))
      index.push_back(between(0, 1) == 0 ? letter.weight() : -letter.weight());
    if (is_convergent(index)) return index;
  }
}

/// The factors are complementary subsequences of the X-word.
std::optional<Relation> shuffle_with_term(const YWord& word, int light_weight, RandomChoices& random) {
  constexpr int most_tries = 16;
  const XWord letters = to_x_word(word);
  const auto converges = [](const XWord& factor) { return factor.front() != x1 && factor.back() != x0; };
  for (int tries = 0; tries < most_tries && word.size() > 1; ++tries) {
    XWord u;
    XWord v;
    int wanted = random.between(1, light_weight);
    int left = letters.weight();
    for (const XLetter letter : letters) {
      const bool is_taken = wanted > 0 && random.between(1, left--) <= wanted;
      (is_taken ? u : v).push_back(letter);
      if (is_taken) --wanted;
    }
    if (converges(v) && (converges(u) || u == XWord{x1}))
      return Relation{converges(u) ? Kind::shuffle : Kind::hoffman, to_y_word(u), to_y_word(v)};
  }
  return std::nullopt;
}

}  // namespace polyzeta::detail
