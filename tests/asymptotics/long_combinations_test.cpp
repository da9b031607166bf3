#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("a long combination expands as its terms do one by one", "[asymptotics]") {
  const Nesting nesting = GENERATE(Nesting::strict, Nesting::non_strict);
  Random random(18);
  const Reducer reducer(TableStore({.budget_seconds = 0}));
  const std::array cofactors{parse_expression("1"), parse_expression("zeta(3)*(-1)^N*H(1)*(N^2 + 1)/(N + 2)")};
  SumPolynomial whole;
  LogSeries<Constant> by_terms;
  for (std::size_t i = 0; i < 80; ++i) {
    // The first two are beyond the tables.
    const YWord index = i < 2 ? YWord{-7, 1, 1} : random.signed_index(random.between(2, 6));
    const SumPolynomial term = cofactors.at(i % 2) *
                               harmonic_sum(index, nesting, {i % 2 == 0 ? 1 : 2, i % 2 == 0 ? 0 : -1}) *
                               random.fraction();
    whole += term;
    by_terms += expand(term, {.order = 1}, reducer).terms;
  }
  CHECK(expand(whole, {.order = 1}, reducer).terms == by_terms);
}

TEST_CASE("many words change their nesting as each does alone", "[asymptotics]") {
  const Nesting from = GENERATE(Nesting::strict, Nesting::non_strict);
  Random random(19);
  YPolynomial words = YPolynomial(1) + YWord{-30, -1};
  YPolynomial one_by_one = change_nesting(words, from);
  for (int i = 0; i < 60; ++i) {
    const YPolynomial word(random.signed_index(random.between(1, 9)), random.fraction());
    words += word;
    one_by_one += change_nesting(word, from);
  }
  CHECK(change_nesting(words, from) == one_by_one);
}

}  // namespace polyzeta::testing
