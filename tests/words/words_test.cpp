#include "polyzeta/words/compositions.hpp"
#include "polyzeta/words/lyndon.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

bool is_below_its_suffixes(const XWord& word) {
  for (std::size_t i = 1; i < word.size(); ++i) {
    if (word >= word.suffix_from(i)) return false;
  }
  return !word.empty();
}

}  // namespace

TEST_CASE("Lyndon words are those below their suffixes", "[words]") {
  const int letters = GENERATE(1, 2, 3);
  std::vector<XWord> all(1);
  for (int length = 1; length <= 7; ++length) {
    std::vector<XWord> longer;
    for (const XWord& word : all) {
      for (int rank = 0; rank < letters; ++rank) longer.push_back(word * XWord{{static_cast<std::uint8_t>(rank)}});
    }
    all = longer;
    std::vector<XWord> expected;
    std::ranges::copy_if(all, std::back_inserter(expected), is_below_its_suffixes);
    CHECK(lyndon_words_over_x(length, letters) == expected);
    CHECK(count_lyndon_words_over_x(length, letters) == expected.size());
    for (const XWord& word : all) REQUIRE(is_lyndon(word) == is_below_its_suffixes(word));
  }
}

TEST_CASE("a word is the decreasing product of its Lyndon factors", "[words]") {
  Random random;
  for (int trial = 0; trial < 300; ++trial) {
    const XWord word = random.x_word(random.between(0, 14), random.between(2, 3));
    XWord product;
    XWord previous{{9}};
    for (const auto& [factor, exponent] : lyndon_factorisation(word)) {
      REQUIRE((is_below_its_suffixes(factor) && factor < previous));
      for (int i = 0; i < exponent; ++i) product = product * factor;
      previous = factor;
    }
    REQUIRE(product == word);
  }
}

TEST_CASE("the standard factorisation takes the longest Lyndon suffix", "[words]") {
  for (const XWord& word : lyndon_words_over_x(9)) {
    std::size_t cut = 1;
    while (!is_below_its_suffixes(word.suffix_from(cut))) ++cut;
    CHECK(standard_factorisation(word) == std::pair(word.prefix(cut), word.suffix_from(cut)));
  }
  CHECK_THROWS_AS(standard_factorisation(XWord{x0, x1, x0, x1}), InputError);
}

TEST_CASE("the map from Y to X keeps the order, and duality is an involution", "[words]") {
  Random random;
  for (int trial = 0; trial < 300; ++trial) {
    const YWord u = random.convergent_index(random.between(2, 9));
    const YWord v = random.index(random.between(1, 9));
    REQUIRE(to_y_word(to_x_word(v)) == v);
    REQUIRE((u < v) == (to_x_word(u) < to_x_word(v)));
    REQUIRE(is_lyndon(v) == is_lyndon(to_x_word(v)));
    REQUIRE(dual(dual(u)) == u);
  }
  CHECK(dual(YWord{4}) == YWord{2, 1, 1});
  CHECK(compositions(4, 2) == std::vector<YWord>{{3, 1}, {2, 2}, {1, 3}});
  CHECK_THROWS_AS(compositions(200, 100), LimitError);
}

}  // namespace polyzeta::testing
