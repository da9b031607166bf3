#include <cfenv>
#include <chrono>
#include <ctime>
#include <thread>

#include "polyzeta/enumeration.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

using Work = std::function<void()>;

/// Each takes at least several seconds.
const std::map<std::string, Work> long_works{
    {"an exact term", [] { parse_sequence("sum(1/k, k=1..n)")[5'000'000]; }},
    {"exact terms", [] { parse_sequence("sum(1/k^2, k=1..n)").terms(0, 40'000); }},
    {"a decimal term", [] { parse_sequence("binomial(2n,n)").decimal(200'000'000); }},
    {"a residue", [] { parse_sequence("n!").term_modulo(1'000'000'000, 1'000'000'007); }},
    {"closure", [] { parse_sequence("sum(1/k, k=1..n)^6*(n! + 2^n)^3"); }},
    {"guessing",
     [] {
       std::vector<Rational> noise(30'000);
       Random random;
       for (Rational& term : noise) term = random.between(0, 1000);
       guess(noise, 0, {.most_order = 100, .most_degree = 200});
     }},
    {"an algebraic series",
     [] { coefficient_sequence(parse_algebraic_series("y = 1 + x*y^17 + x^3*y^5 + x^2*y^2")); }},
    {"a symmetric product",
     [] { symmetric_product(parse_operator("(n*S+1)^7 + n^3"), parse_operator("(S+n^2)^7 + 1")); }},
    {"a common divisor", [] { gcrd(parse_operator("(n*S+1)^30 + n^3"), parse_operator("(S+n^2)^30 + 1")); }},
    {"alkanes", [] { count_alkanes(3'000'000, 1000); }},
    {"a growth", [] { alcohol_growth(3000); }},
    {"trees by convolution", [] { count_trees(4, 5000, {}, TreeMethod::convolution); }},
    {"trees by Newton", [] { count_trees(12, 5000, {}, TreeMethod::newton); }},
    {"one count of trees", [] { tree_count(4, 3'000'000); }},
    {"a table of walks",
     [] {
       count_walks({-2, 1, 2}, Walk::meander, 10'000, {}, WalkMethod::table);
     }},
    {"telescoped walks",
     [] {
       count_walks({-2, 1, 2}, Walk::excursion, 300'000, 1000);
     }},
    {"an equation for walks",
     [] {
       walk_equation({-8, 1, 2, 8}, Walk::bridge);
     }},
    {"an Apery set",
     [] {
       NumericalSemigroup({30'000'001, 30'000'016, 30'020'012, 37'000'002});
     }},
    {"semigroups", [] { count_semigroups(55); }},
    {"semigroups by decomposition", [] { count_semigroups(50, {.method = SemigroupMethod::decomposition}); }},
    {"a visit of semigroups", [] { visit_semigroups(50, [](const SemigroupNode&) { return true; }); }},
};

}  // namespace

TEST_CASE("long work on sequences and counts stops within a second", "[enumeration]") {
  for (const auto& [name, work] : long_works) {
    INFO(name);
    std::stop_source source;
    // The processor's time, which other programs do not lengthen.
    std::clock_t asked = 0;
    std::jthread stopper([&] {
      std::this_thread::sleep_for(std::chrono::milliseconds(300));
      asked = std::clock();
      source.request_stop();
    });
    const ExecutionScope scope({.threads = 1, .stop = source.get_token()});
    CHECK_THROWS_AS(work(), Cancelled);
    stopper.join();
    CHECK(std::clock() - asked < CLOCKS_PER_SEC);
  }
}

TEST_CASE("long work on sequences and counts is announced, and reports its progress", "[enumeration]") {
  const std::string name =
      GENERATE("a residue", "alkanes", "one count of trees", "a table of walks", "telescoped walks");
  INFO(name);
  std::stop_source source;
  double seconds = 0;
  double fraction = -1;
  const auto report = [&](double done) {
    fraction = done;
    source.request_stop();
  };
  const ExecutionScope scope({.stop = source.get_token(), .progress = report},
                             [&](const Forecast& forecast) { seconds = forecast.seconds; });
  CHECK_THROWS_AS(long_works.at(name)(), Cancelled);
  CHECK(seconds > 5);
  CHECK((fraction > 0 && fraction < 1));
}

TEST_CASE("a count of semigroups is forecast before it starts", "[enumeration]") {
  std::stop_source source;
  double seconds = 0;
  const ExecutionScope scope({.threads = 1, .stop = source.get_token()}, [&](const Forecast& forecast) {
    seconds = forecast.seconds;
    source.request_stop();
  });
  CHECK_THROWS_AS(count_semigroups(60), Cancelled);
  // There are 1.3e13 of them, and no core counts 1e10 a second.
  CHECK(seconds > 1300);
}

TEST_CASE("sequences and counts do not depend on the caller's rounding or range of exponents", "[enumeration]") {
  const auto results = [] {
    const NumericValue term = parse_sequence("n!").decimal(100'000, 20);
    const int digits = is_sanitized ? 100 : 400;
    const Growth growth = alkane_growth(digits);
    return term.real.decimal.digits + " " + std::to_string(term.real.decimal.exponent) + " " +
           growth.constant.real.decimal.digits + " " + tree_growth(5, digits).rate.real.decimal.digits + " " +
           tree_count(4, 3000).get_str() + " " + count_walks({-2, 1, 2}, Walk::excursion, 900).back().get_str() +
           " " + to_string(guess(parse_sequence("n! + 3^n").terms(0, 40)).value());
  };
  const std::string expected = results();
  CHECK_THAT(expected, says("28242294079603478743 456573 "));
  const int mode = GENERATE(FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO);
  const mpfr_exp_t least = mpfr_get_emin();
  const mpfr_exp_t greatest = mpfr_get_emax();
  std::fesetround(mode);
  mpfr_set_emin(-100);
  mpfr_set_emax(100);
  std::string found;
  CHECK_NOTHROW(found = results());
  const bool is_restored = std::fegetround() == mode && mpfr_get_emin() == -100 && mpfr_get_emax() == 100;
  std::fesetround(FE_TONEAREST);
  mpfr_set_emin(least);
  mpfr_set_emax(greatest);
  CHECK(is_restored);
  CHECK(found == expected);
}

}  // namespace polyzeta::testing
