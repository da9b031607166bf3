// Products of words, their bases and their series.

#include <vector>

#include <polyzeta/algebra/group_like.hpp>
#include <polyzeta/algebra/hopf.hpp>
#include <polyzeta/algebra/lie.hpp>
#include <polyzeta/algebra/products.hpp>
#include <polyzeta/algebra/quasi_symmetric.hpp>
#include <polyzeta/algebra/radford.hpp>
#include <polyzeta/algebra/series.hpp>
#include <polyzeta/algebra/symmetric_functions.hpp>
#include <polyzeta/algebra/taylor.hpp>
#include <polyzeta/printing/print_words.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(static_cast<int>(Nesting::strict) == 0 && static_cast<int>(Nesting::non_strict) == 1);
static_assert(opposite(Nesting::strict) == Nesting::non_strict);
static_assert(static_cast<int>(Basis::lie) == 0 && static_cast<int>(Basis::pbw) == 1 &&
              static_cast<int>(Basis::dual_pbw) == 2);

void products() {
  const XPolynomial p = XWord{x0, x1};
  const YPolynomial y1 = YWord{1};
  const WordPolynomial<YLetter> y2 = YWord{2};
  EXPECT_TEXT(to_string(shuffle(p, p)), "4*x0x0x1x1 + 2*x0x1x0x1");
  EXPECT(shuffle(y1, y2) == y1 * y2 + y2 * y1 && stuffle(YWord{2}, YWord{1}) - YWord{3} == shuffle(y1, y2));
  EXPECT(minus_stuffle(y1, y1) == 2 * y1 * y1 - y2 && stuffle_product(3)(y1, y1) == 2 * y1 * y1 + 3 * y2);
  EXPECT(QuasiShuffle<XLetter>().is_shuffle() && QuasiShuffle<XLetter>().power(p, 2) == shuffle(p, p));

  using Product = QuasiShuffle<YLetter>;
  const Product::Bracket merged = [](YLetter a, YLetter b) { return Product::Letters{{merge(a, b), 1}}; };
  const Product mine(merged, "mine");
  const Product::Polynomial square = mine(y1, y1);
  EXPECT(square == stuffle_product()(y1, y1) && mine.name() == "mine" && !mine.is_shuffle());
  EXPECT(mine.bracket(1, 2).at(0).first == YLetter(3));
}

void coproducts() {
  const XWord a{x0};
  const XWord b{x1};
  const WordPair<XLetter> pair = WordPair<XLetter>{a, {}} * WordPair<XLetter>{.left = {}, .right = b};
  const auto& [left, right] = pair;
  EXPECT(left == a && right == b && pair < WordPair<XLetter>{b, a});
  const XPolynomial ab = a * b;
  const Tensor<XLetter> cuts = deconcatenation(ab);
  EXPECT(cuts[pair] == 1 && unshuffle(ab) - cuts == Tensor<XLetter>(WordPair<XLetter>{b, a}));
  EXPECT_TEXT(to_string(cuts, Format::text, Alphabet("ab")), "tensor(1,ab) + tensor(a,b) + tensor(ab,1)");
  EXPECT(unstuffle(YWord{2}).size() == 3 && unstuffle(YWord{2}, 5)[{YWord{1}, YWord{1}}] == 5);
  EXPECT(antipode(ab) == XPolynomial(b * a));
  EXPECT_TEXT(to_string(antipode(YPolynomial(YWord{1, 2}), stuffle_product())), "y3 + y2y1");
}

void bases() {
  const XWord w{x0, x1};
  const XPolynomial a = XWord{x0};
  const XPolynomial b = XWord{x1};
  const XPolynomial lie = bracket(a, b);
  EXPECT(lie == a * b - b * a && is_lie(lie) && !is_lie(a * b) && right_bracketing(a * b) == lie);
  PbwBases<XLetter> elements;
  EXPECT(elements.pbw(w) == lie && elements.dual_pbw(w.reversed()) == shuffle(a, b));
  EXPECT(elements.element(Basis::lie, w) == lie);
  const Coordinates<Basis::lie, XLetter> coordinates = to_basis<Basis::lie>(lie);
  const auto& [word] = coordinates.front().key;
  EXPECT(word == w && coordinates[BasisElement<Basis::lie, XLetter>{w}] == 1 && to_words(coordinates) == lie);
  EXPECT(BasisElement<Basis::pbw, XLetter>{.word = w} < BasisElement<Basis::pbw, XLetter>{w.reversed()});
  EXPECT_TEXT(to_string(coordinates), "[x0,x1]");
  EXPECT_TEXT(to_string(to_basis<Basis::pbw>(a * b)), "P(x0x1) + P(x1x0)");
  EXPECT_TEXT(to_string(to_basis<Basis::dual_pbw>(YPolynomial(YWord{1, 2}))), "-S(y2y1) + S(y1y2)");
}

void decompositions() {
  const YPolynomial p = YWord{1, 2};
  const Decomposition<YLetter> radford = radford_decomposition(p, stuffle_product());
  EXPECT_TEXT(to_string(radford), "-y3 + stuffle(y2,y1) - y2y1");
  const auto& [product, terms] = radford;
  const Decomposition<YLetter>::Terms twice = 2 * terms;
  EXPECT(to_words(Decomposition<YLetter>{product, terms}) == p);
  EXPECT(to_words(Decomposition<YLetter>{.product = product, .terms = twice}) == 2 * p);
  const std::vector<YPolynomial> taylor = taylor_decomposition(p, stuffle_product());
  EXPECT(taylor.size() == 2 && to_words(power_series_in(YLetter(1), taylor, product)) == p);
  EXPECT(stuffle_regularisation(p) == taylor[0]);
  EXPECT_TEXT(to_string(stuffle_regularisation(p, stuffle_product(-1))), "y3 - y2y1");

  const XPolynomial q = XWord{x1, x0, x1};
  EXPECT(to_words(radford_decomposition(q)) == q &&
         to_words(power_series_in(x1, taylor_decomposition(q, x1))) == q);
  EXPECT_TEXT(to_string(shuffle_regularisation(q)), "-2*x0x1x1");
}

void noncommutative_series() {
  using XSeries = Series<XLetter>;
  const XSeries::Polynomial a = XWord{x0};
  const XSeries x(a, 3);
  const XSeries y(XWord{x1}, 3);
  const XSeries one(1, 3);
  XSeries s = exp(x) * exp(y);
  EXPECT(s.weight() == 3 && s.part(1) == (x + y).polynomial() && s[XWord{x0, x0, x1}] == Rational(1, 2));
  EXPECT(is_group_like(s) && !is_primitive(s) && is_primitive(log(s)) && inverse(s) * s == one);
  EXPECT(product_of_exponentials(schuetzenberger_factorisation(s), 3) == s);
  s += s;
  EXPECT((s - one * 2).part(0).is_zero());
  EXPECT(generating_series<Rational>(3, [](const XWord&) { return Rational(1); }) == inverse(one - x - y));
}

void symmetric_functions() {
  const YPolynomial p = YWord{2, 1};
  EXPECT(change_nesting(p, Nesting::non_strict) == p + YWord{3});
  EXPECT(product_of(Nesting::non_strict)(p, p) == minus_stuffle(p, p));
  EXPECT(quasi_symmetric_function(p, Nesting::strict, std::vector<Rational>{2, 3}) == 18);
  std::vector<std::size_t> levels;
  for_each_level(2, Nesting::non_strict, [&](std::size_t level) { levels.push_back(level); });
  EXPECT(levels == std::vector<std::size_t>{1, 0});

  const auto [number] = Variable{2};
  EXPECT(number == 2 && Variable::weight() == 1 && Variable{.number = 1} < Variable{2});
  const CommutativePolynomial t2 = Monomial<Variable>(Variable{2});
  EXPECT(bell_polynomial(2, 1) == t2);
  EXPECT_TEXT(to_string(bell_polynomial(3)), "t1^3 + 3*t1*t2 + t3");
  EXPECT_TEXT(to_string(quasi_symmetric_polynomial(p, Nesting::strict, 2), Format::gp), "t1*t2^2");
  EXPECT(to_words(waring_formula(3)) == YWord{1, 1, 1} && to_words(newton_formula(3)) == YWord{3});
  EXPECT(to_words(waring_formula(2, Nesting::non_strict)) == YWord{1, 1});
  EXPECT(to_words(newton_formula(2, Nesting::non_strict)) == YWord{2});
  EXPECT_TEXT(to_string(std::vector<YWord>{{2, 1}, {1, 2}}, Format::gp), "[[2,1], [1,2]]");
}

}  // namespace

void use_algebra() {
  products();
  coproducts();
  bases();
  decompositions();
  noncommutative_series();
  symmetric_functions();
}

}  // namespace released
