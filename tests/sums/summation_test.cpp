#include "polyzeta/sums/summation.hpp"

#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/sums/normal_form.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

SumPolynomial random_summand(Random& random, bool has_signs) {
  const RationalFunction k = RationalFunction::variable();
  SumPolynomial f;
  for (int terms = random.between(1, 2); terms > 0; --terms) {
    SumPolynomial term = (pow(k, random.between(0, 3)) + random.fraction()) /
                         pow(k + random.between(-2, 3), random.between(0, 3)) / pow(k, random.between(0, 1));
    for (int sums = random.between(0, 2); sums > 0; --sums) {
      term *= harmonic_sum(random.signed_index(random.between(1, 3), has_signs),
                           static_cast<Nesting>(random.between(0, 1)), {1, random.between(-2, 2)});
    }
    f += has_signs && random.between(0, 1) == 0 ? term * alternating_sign() : term;
  }
  return f;
}

}  // namespace

TEST_CASE("closed forms of random summands agree with direct summation", "[sums]") {
  const bool has_signs = GENERATE(false, true);
  Random random;
  for (int trial = 0; trial < 60; ++trial) {
    const SumPolynomial f = random_summand(random, has_signs);
    const long first = first_defined(f) + random.between(0, 2);
    INFO(f << " from " << first);
    const ClosedForm form = partial_sum(f, first);
    REQUIRE(form.valid_from <= std::max(first, 4L));
    Constant direct;
    for (long n = first - 1; n < first + 8; direct += value_at(f, ++n)) {
      if (n >= form.valid_from) REQUIRE(value_at(form.value, n) == direct);
    }
  }
}

TEST_CASE("every basis keeps the values, with shifted and multiplied limits", "[sums]") {
  const SumBasis basis = GENERATE(SumBasis::strict, SumBasis::non_strict, SumBasis::lyndon);
  Random random;
  for (int trial = 0; trial < (is_sanitized ? 4 : 20); ++trial) {
    const SumPolynomial p = random_summand(random, trial % 2 == 0) *
                            harmonic_sum({-1, 2}, Nesting::non_strict, {2, random.between(-3, 3)});
    const SumPolynomial form = normal_form(p, basis);
    REQUIRE(value_at(form, 7) == value_at(p, 7));
    REQUIRE(normal_form(form - p).is_zero());
    REQUIRE(value_at(with_argument(p, {3, -1}), 4) == value_at(p, 11));
  }
}

TEST_CASE("the Euler transform agrees with its definition", "[sums]") {
  Random random;
  for (int trial = 0; trial < 40; ++trial) {
    const int power = random.between(-2, 2);
    const SumPolynomial f =
        harmonic_sum(random.index(random.between(0, 4))) * pow(RationalFunction::variable(), power);
    const ClosedForm form = euler_transform(f);
    for (long n = form.valid_from; n < 7; ++n) {
      Constant direct;
      for (long k = power < 0 ? 1 : 0; k <= n; ++k) direct += value_at(f, k) * (binomial(n, k) * parity_sign(k));
      REQUIRE(value_at(form.value, n) == direct);
    }
  }
}

}  // namespace polyzeta::testing
