// The duality of alternating sums. A convergent sum is the iterated integral over 1 > t1 > ... > tn > 0 of its
// X-word, in the forms
//
//     x0 = dt/t,   x1 = dt/(1 - t),   x2 = -dt/(1 + t).
//
// The involution t -> (1 - t)/(1 + t) exchanges 0 with 1, and -1 with infinity, so it permutes the poles of these
// forms. It also runs through the interval backwards, which reverses the word and negates each form. Together:
//
//     zeta(a1 ... an) = zeta(s(an) ... s(a1)),   s(x0) = x1 - x2,   s(x1) = x0 + x2,   s(x2) = x2.
//
// For example zeta(2) = zeta(x0 x1) = zeta((x0 + x2)(x1 - x2)) = zeta(2) - zeta(-2) + zeta(-1,-1) - zeta(-1,1).

#include "polyzeta/solver/detail/signed_duality.hpp"

#include <cassert>

namespace polyzeta::detail {
namespace {

/// Adds the terms of sign * made * s(reverse of `rest`). Leaves `made` as it found it.
void add_dual_terms(std::span<const XLetter> rest, XWord& made, int sign, YPolynomial::Builder& sum) {
  if (rest.empty()) {
    // Only x0 gives x1 and only x1 gives x0, and a convergent word neither ends in x0 nor starts with x1.
    assert(made.front() != x1 && made.back() != x0);
    sum.add(to_y_word(made), sign);
    return;
  }
  const auto go_on_with = [&](XLetter image, int factor) {
    made.push_back(image);
    add_dual_terms(rest.first(rest.size() - 1), made, sign * factor, sum);
    made.pop_back();
  };
  if (rest.back() == x0) go_on_with(x1, 1);
  if (rest.back() == x1) go_on_with(x0, 1);
  go_on_with(x2, rest.back() == x0 ? -1 : 1);
}

}  // namespace

YPolynomial signed_dual(const YWord& index) {
  assert(!index.empty() && is_convergent(index));
  const XWord word = to_x_word(index);
  XWord made;
  YPolynomial::Builder sum;
  add_dual_terms(word.letters(), made, 1, sum);
  return sum.build();
}

}  // namespace polyzeta::detail
