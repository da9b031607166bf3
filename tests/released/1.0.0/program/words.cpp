// Letters, words and Lyndon words.

#include <type_traits>
#include <utility>
#include <vector>

#include <polyzeta/words/alphabet.hpp>
#include <polyzeta/words/compositions.hpp>
#include <polyzeta/words/lyndon.hpp>
#include <polyzeta/words/word.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(x0.rank == 0 && x1.rank == 1 && x2.rank == 2 && XLetter::weight() == 1);
static_assert(std::is_same_v<XWord, Word<XLetter>> && std::is_same_v<YWord::Letter, YLetter>);

void letters() {
  const auto [rank] = XLetter{7};
  EXPECT(rank == 7 && XLetter{.rank = 1} == x1 && x0 < x1);
  const YLetter letter = -3;
  EXPECT(letter.weight() == 3 && letter.sign() == -1 && letter.index() == -3 && YLetter().index() == 1);
  EXPECT(YLetter(-2) < YLetter(2) && YLetter(2) < YLetter(-1) && YLetter(-1) < YLetter(1));
  EXPECT(merge(letter, YLetter(-1)) == YLetter(4));
  EXPECT_THROWS(InputError, YLetter(0));
  EXPECT(Alphabet().name(x1) == "x1" && Alphabet("cba").name(x1) == "b" && Alphabet("cba").characters() == "cba");
}

void sequences_of_letters() {
  YWord w{2, 2, -1};
  EXPECT(w.size() == 3 && !w.empty() && YWord().empty() && w.weight() == 5 && w.leading(2) == 2);
  EXPECT(w[1].index() == 2 && w.front().index() == 2 && w.back().index() == -1 && w.letters().size() == 3);
  EXPECT(YWord(std::vector<YLetter>(w.begin(), w.end())) == w && w.reversed() == YWord{-1, 2, 2});
  EXPECT(w.prefix(2) == YWord::repeat(2, 2) && w.subword(1, 3) == w.suffix_from(1) && w.prefix(2) < w);
  EXPECT(has_signs(w) && is_convergent(w) && !is_convergent(YWord{1, 2}));
  EXPECT(with_first_sign_changed(w) == YWord{-2, 2, -1});
  EXPECT_TEXT(index_text(w), "2,2,-1");
  check_index(w);
  w.pop_back();
  w.push_back(1);
  EXPECT(w == YWord{2} * YWord{2, 1} && dual(w) == YWord{3, 2} && hoffman_dual(YWord{1, 3}) == YWord{2, 1, 1});
  EXPECT(to_x_word(YWord{2, -1}) == XWord{x0, x1, x2} && to_y_word(XWord{x0, x1, x1}) == YWord{2, 1});
  EXPECT(swap_letters(XWord{x0, x0, x1}) == XWord{x1, x1, x0} && dual(XWord{x0, x0, x1}) == XWord{x0, x1, x1});

  EXPECT(compositions(4, 2) == std::vector<YWord>{{3, 1}, {2, 2}, {1, 3}});
  EXPECT(convergent_indices(4, 2) == std::vector<YWord>{{3, 1}, {2, 2}});
  EXPECT(with_all_signs(w).size() == 8 && signed_convergent_indices(2, 2) == std::vector<YWord>{{-1, -1}, {-1, 1}});
}

void lyndon_words() {
  const XWord ab{x0, x1};
  const XWord w = ab * ab * XWord{x0};
  EXPECT(is_lyndon(ab) && !is_lyndon(w));
  EXPECT(first_lyndon_factor(w.letters()) == std::pair<std::size_t, std::size_t>(2, 2));
  const std::vector<LyndonPower<XLetter>> factors = lyndon_factorisation(w);
  const auto& [word, exponent] = factors.at(0);
  EXPECT(word == ab && exponent == 2 && factors[0] == LyndonPower<XLetter>{ab, 2});
  EXPECT(factors.at(1) == LyndonPower<XLetter>{.word = {x0}, .exponent = 1});
  const auto [left, right] = standard_factorisation(XWord{x0} * ab);
  EXPECT(left == XWord{x0} && right == ab);
  EXPECT(lyndon_words_over_x(2) == std::vector<XWord>{ab} && lyndon_words_over_x(2, 3).size() == 3);
  EXPECT(lyndon_words_over_y(3) == std::vector<YWord>{YWord{3}, YWord{2, 1}});
  EXPECT(count_lyndon_words_over_x(6) == 9 && count_lyndon_words_over_x(3, 3) == 8);
  EXPECT(count_lyndon_words_over_y(6) == 9);
}

}  // namespace

void use_words() {
  letters();
  sequences_of_letters();
  lyndon_words();
}

}  // namespace released
