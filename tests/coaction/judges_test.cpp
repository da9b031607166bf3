// The coaction against what does not depend on it: the proved tables, known dimensions, GiNaC and theorems.

#include <regex>

#include <fmt/format.h>

#include "polyzeta/coaction/detail/candidates.hpp"
#include "polyzeta/coaction/detail/engine.hpp"
#include "polyzeta/constants/dirichlet.hpp"
#include "polyzeta/iterated/values.hpp"
#include "polyzeta/printing/table_writer.hpp"
#include "polyzeta/reduction/level_table.hpp"
#include "polyzeta/words/compositions.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

using detail::coaction::Core;
using detail::coaction::Decomposer;

Constant decomposed(Decomposer& decomposer, const YWord& index) {
  return decomposer.writer()(decomposer.value_of(detail::to_pole_word(index))) * parity_sign(index.size());
}

/// Those of one weight, in the order in which they were adopted.
std::string generators_of(int level, int weight) {
  Decomposer decomposer({Core::of_level(level)});
  decomposer.add_layers(weight);
  std::vector<std::string> names;
  for (detail::coaction::Variable variable = 0; variable < decomposer.algebra().variable_count(); ++variable) {
    const detail::coaction::Meaning& meaning = decomposer.algebra()[variable];
    if (meaning.role == detail::coaction::Meaning::Role::generator && meaning.symbol.weight() == weight)
      names.push_back(to_string(Constant(ConstantMonomial(meaning.symbol))));
  }
  return std::regex_replace(fmt::to_string(fmt::join(names, " ")), std::regex(R"(1/2\*I\*sqrt\(3\) - 1/2)"), "w");
}

Constant reduced_text(const std::string& text) { return Reducer().reduce(parse_constant(text)); }

std::vector<Surd> random_letters(Random& random, const std::string& alphabet, int length) {
  for (;;) {
    std::vector<Surd> letters;
    for (int i = 0; i < length; ++i) letters.push_back(parse_place(random.one_of(alphabet)).value());
    if (letters.front() != 1 && !letters.back().is_zero()) return letters;
  }
}

}  // namespace

TEST_CASE("without the tables the coaction gives each of their rows", "[coaction]") {
  const TableRange range = GENERATE(TableRange{.first_weight = 2, .last_weight = is_sanitized ? 10 : 12},
                                    TableRange{.last_weight = is_sanitized ? 6 : 7, .alternating = true});
  const Table table = TableStore().table(range.blocks());
  Decomposer decomposer({Core::of_level(range.alternating ? 2 : 1)});
  for (const YWord& index : range.indices()) {
    INFO(index_text(index));
    REQUIRE(decomposed(decomposer, index) == table.block(block_of(index, range.alternating)).value(index));
  }
}

TEST_CASE("beyond the embedded tables it agrees with the solver, in the same basis", "[coaction]") {
  const auto [weight, depth] = GENERATE(std::pair(17, is_sanitized ? 3 : 5), std::pair(is_sanitized ? 18 : 20, 4),
                                        std::pair(27, 3), std::pair(40, 2));
  const Table table = TableStore().table({{weight, depth}});
  Decomposer decomposer({Core::of_polyzetas(weight, depth)});
  Random random;
  for (int trial = 0; trial < 3; ++trial) {
    const YWord index = random.one_of(convergent_indices(weight, depth));
    INFO(index_text(index));
    CHECK(decomposed(decomposer, index) == table.value(index));
  }
}

TEST_CASE("the rule finds the published generators", "[coaction]") {
  CHECK(generators_of(1, 18) ==
        "zeta(16,2) zeta(14,4) zeta(14,2,1,1) zeta(13,3,1,1) zeta(12,4,1,1) zeta(12,3,2,1) zeta(12,3,1,2) "
        "zeta(12,2,1,1,1,1)");
  CHECK(generators_of(2, 9) ==
        "zeta(-7,1,1) zeta(-5,3,1) zeta(-5,1,3) zeta(-5,1,1,1,1) zeta(-3,3,1,1,1) zeta(-3,1,3,1,1) "
        "zeta(-3,1,1,1,1,1,1)");
  CHECK(generators_of(4, 6) ==
        "zeta(-5,1) zeta(-3,1,1,1) Im(Li(6; 1/2*I + 1/2)) Re(Li(4,2; I)) Im(Li(4,1,1; I)) Im(Li(3,2,1; I)) "
        "Im(Li(3,1,2; I)) Re(Li(2,2,1,1; I))");
  CHECK(generators_of(3, 5) ==
        "Im(Li(4,1; w)) Im(Li(3,2; w)) Re(Li(3,1,1; w)) Re(Li(2,2,1; w)) Im(Li(2,1,1,1; w))");
  CHECK_THAT(generators_of(6, 4), says("Li(4; 1/3) Li(4; 2/3) Li(4; -1/2) Im("));
}

TEST_CASE("the values at roots of unity span Deligne's dimensions", "[coaction]") {
  const auto [level, dimensions] =
      GENERATE(table<int, std::vector<int>>({{3, {2, 4, 8, 16, 32}}, {4, {2, 4, 8, 16, 32}}, {6, {3, 8, 21, 55}}}));
  for (int weight = 1; weight <= std::ssize(dimensions) - (is_sanitized ? 1 : 0); ++weight) {
    INFO("level " << level << ", weight " << weight);
    // Gaussian elimination, which keeps a row for each leading monomial.
    std::map<ConstantMonomial, Constant> rows;
    std::set<ConstantMonomial> monomials;
    const int expected = dimensions.at(static_cast<std::size_t>(weight - 1));
    for_each_value({level, weight, weight}, Reducer(), [&](const YWord& /*index*/, Constant value) {
      for (const auto& term : value) monomials.insert(term.key);
      while (std::ssize(rows) < expected && !value.is_zero()) {
        const auto [row, is_new] = rows.try_emplace(value.front().key, value / value.front().coefficient);
        value -= row->second * value.front().coefficient;
      }
    });
    CHECK(std::ssize(rows) == expected);
    CHECK(std::ssize(monomials) == expected);
  }
}

TEST_CASE("the reference identities reduce to 0, and evaluate to 0", "[coaction]") {
  const auto rows = reference_rows("identities.tsv");
  REQUIRE(rows.size() == 16);
  for (const auto& row : rows) {
    const std::string difference = row.at("left") + " - (" + row.at("right") + ")";
    INFO(difference);
    CHECK(reduced_text(difference).is_zero());
    CHECK(to_string(Interpreter().evaluate(difference)) == "0");
    CHECK(!reduced_text(difference + " + Li(2; 1/3)/10^50").is_zero());
  }
}

TEST_CASE("random instances of the five-term relation reduce to 0", "[coaction]") {
  Random random;
  const auto small_number = [&](const Surd& root) {
    for (;;) {
      Surd x = (root * random.between(-2, 2) + random.between(-3, 3)) / random.between(2, 9);
      if (!x.is_zero() && (x.norm() - Rational(1, 5)).sign() < 0) return x;
    }
  };
  for (int trial = 0; trial < (is_sanitized ? 6 : 18); ++trial) {
    const Surd root = Surd::square_root(std::array{1, -1, 2, -3, 5, -7}.at(static_cast<std::size_t>(trial % 6)));
    const Surd x = small_number(root);
    const Surd y = small_number(trial < 12 ? root : Surd::square_root(3));
    INFO(x.to_string() << " and " << y.to_string());
    const auto dilogarithm = [](const Surd& z) { return multiple_polylog_at({2}, z); };
    // Abel's form, which holds for small x and y.
    const Constant sum = dilogarithm(x / (1 - y)) + dilogarithm(y / (1 - x)) - dilogarithm(x) - dilogarithm(y) -
                         dilogarithm(x * y / ((1 - x) * (1 - y))) - surd_logarithm(1 - x) * surd_logarithm(1 - y);
    CHECK(Reducer().reduce(sum).is_zero());
  }
}

TEST_CASE("random shuffle products reduce to 0, and reduction keeps a value", "[coaction]") {
  const std::string alphabet =
      GENERATE("0 1 -1 I -I", "0 1 2 1/2 3", "0 1/3 2/3 -2", "0 1 (1+sqrt(5))/2 (1-sqrt(5))/2",
               "0 1 exp(I*pi/3) exp(-I*pi/3)", "0 1+I 2*I 1/2", "0 1 sqrt(2) -sqrt(2) I");
  Random random;
  for (int trial = 0; trial < (is_sanitized ? 1 : 3); ++trial) {
    const std::vector<Surd> a = random_letters(random, alphabet, 2);
    const std::vector<Surd> b = random_letters(random, alphabet, trial == 2 ? 2 : 1);
    Constant sum = -goncharov_at(a, 1) * goncharov_at(b, 1);
    for (const auto& [word, count] : QuasiShuffle<detail::Pole>()(detail::word_of(a), detail::word_of(b))) {
      std::vector<Surd> letters;
      for (const detail::Pole pole : word) letters.push_back(pole.point());
      sum += goncharov_at(letters, 1) * count;
    }
    INFO(sum);
    CHECK(Reducer().reduce(sum).is_zero());
    const Constant value = ConstantMonomial(sum.front().key);
    CHECK(digits_of(Reducer().reduce(value) + 1 + imaginary_unit(), 80) ==
          digits_of(value + 1 + imaginary_unit(), 80));
  }
  CHECK(reduced_text("Li(2; 1/3)*Li(1; -2/5) - Li(2,1; 1/3,-2/5) - Li(1,2; -2/5,1/3) - Li(3; -2/15)").is_zero());
}

TEST_CASE("random reduced values agree with GiNaC", "[ginac]") {
  if (!can_run("ginsh")) return;
  Random random;
  std::string script = "Digits=30:\n";
  std::size_t count = 0;
  for (const char* alphabet : {"0 1 -1 I -I", "0 1 -1 2 3", "0 1 2+I -2*I", "0 -2 3 -4 1/3"}) {
    for (int length = 2; length <= 4; ++length, ++count) {
      const std::vector<Surd> letters = random_letters(random, alphabet, length);
      std::vector<std::string> texts;
      for (const Surd& letter : letters) texts.push_back(letter.to_string());
      const Constant reduced = Reducer().reduce(goncharov_at(letters, 1));
      CHECK(Reducer().unreduced(reduced).empty());
      script +=
          fmt::format("is(evalf(abs(G({{{}}},1) - ({}))) < 1/10^24);\n", fmt::join(texts, ","), digits_of(reduced));
    }
  }
  const ScratchFolder folder;
  folder.write("script", script);
  CHECK(split(run_shell("ginsh < script", folder.path()).output, '\n') == std::vector<std::string>(count, "1"));
}

TEST_CASE("L-values agree with PARI/GP, before and after reduction", "[gp]") {
  if (!can_run("gp")) return;
  std::string script = "default(realprecision, 60); worst = 0;\n";
  for (const long discriminant : {-3, -4, 5, -7, 8, -8, 12, 13, -20, -23, 229}) {
    for (long order = 1; order <= 5; ++order) {
      const Constant value = dirichlet_l(order, discriminant);
      script +=
          fmt::format("x = lfun({}, {}); worst = vecmax([worst, abs(x - {}), abs(x - ({}))]);\n", discriminant,
                      order, digits_of(value, 45), to_string(Reducer().reduce(value), Format::gp));
    }
  }
  CHECK(run_gp(script + "print(worst < 1e-43)").output == "1\n");
}

TEST_CASE("a planted error in the digits is caught", "[coaction]") {
  // In the value itself or in a lighter one, in either part, and however far behind the point.
  const auto [text, weight] = GENERATE(table<const char*, std::size_t>({{"zeta(3,2)", 5},
                                                                        {"zeta(4,3,2)", 3},
                                                                        {"Li(2,1; I,-1)", 3},
                                                                        {"Li(3; (sqrt(5)-1)/2)", 3},
                                                                        {"Li(2; 1/9)", 2}}));
  const long bits = GENERATE(10, 150);
  const bool is_imaginary = GENERATE(false, true);
  const detail::PoleWord word = detail::coaction::word_of_symbol(symbols_of(parse_constant(text)).front());
  const auto plant = [&, weight = weight](const detail::PoleWord& own, detail::Ball& ball) {
    // An error that differs from word to word, as a fault would.
    detail::Ball error =
        log(detail::Ball(Rational(101 + std::ranges::count(own, detail::Pole())), ball.precision()));
    if (is_imaginary) acb_mul_onei(error, error);
    if (own.size() == weight) ball += error * pow(Rational(2), -bits);
  };
  INFO(text << " off by 2^-" << bits);
  detail::coaction::Engine engine({.tampering = plant});
  CHECK_THROWS_WITH(engine.run(detail::coaction::Field::of({&word, 1}, {}), static_cast<int>(word.size()), 100,
                               [&](Decomposer& decomposer) { decomposer.value_of(word); }),
                    says("no fractions agree"));
}

}  // namespace polyzeta::testing
