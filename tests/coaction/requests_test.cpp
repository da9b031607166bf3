// What a caller sees of the coaction: what is said of a result, the budget, the cache, and the derivations.

#include <thread>

#include <fmt/core.h>

#include "polyzeta/calculator/calculator.hpp"
#include "polyzeta/coaction/detail/layer_format.hpp"
#include "polyzeta/constants/dirichlet.hpp"
#include "polyzeta/iterated/detail/batch.hpp"
#include "polyzeta/iterated/values.hpp"
#include "polyzeta/maxima/maxima.hpp"
#include "polyzeta/numeric/detail/constant_balls.hpp"
#include "polyzeta/report/report.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

Reduction reduction_of(const std::string& text, const Reducer& reducer = Reducer()) {
  return reducer.reduction(parse_constant(text));
}

Reducer with_budget(double seconds) { return Reducer(TableStore({.budget_seconds = seconds})); }

}  // namespace

TEST_CASE("a result says whether it rests on recognised rationals", "[coaction]") {
  for (const char* proved : {"zeta(5,3)", "Li(4; 1/2)", "Li(2; 1/3)", "Li(2; 3)", "atan(1/2) + atan(1/3)",
                             "zeta(18,3)", "dirichlet_l(3,-4)"}) {
    INFO(proved);
    CHECK(reduction_of(proved).is_proved);
    CHECK(Calculator().reduce(proved).notes().empty());
  }
  for (const char* recognised : {"Li(2; I)", "zeta({2}^15)", "Li(2; 1/9)"}) {
    INFO(recognised);
    const Calculator calculator;
    // The second time it is remembered.
    for (int time = 0; time < 2; ++time) {
      CHECK(!reduction_of(recognised, calculator.reducer()).is_proved);
      const Result result = calculator.expand(fmt::format("{}*H(1)", recognised));
      CHECK(result.is_recognised());
      CHECK(result.notes() == std::vector{recognition_note()});
      CHECK(to_string(result, Format::json).ends_with(R"("recognised":true})"));
    }
    CHECK(!calculator.reduce("zeta(3,1)").is_recognised());
    CHECK(!calculator.evaluate(recognised).is_recognised());
    CHECK(reduction_of(recognised, Reducer(TableStore().proved_only())).is_proved);
  }
  CHECK(!Interpreter().evaluate("Li(2; I) - I*catalan + pi^2/48").is_proved);
  CHECK(Interpreter().evaluate("Im(Li(2; I)) - catalan + 1/10^200").is_proved);

  Report report;
  report.add_expression("zeta(3,1)");
  CHECK_THAT(report.document(), !says("Not proved"));
  report.add_expression("Li(2; I)");
  CHECK_THAT(report.document(), says("Not proved") && says("Catalan's constant"));
}

TEST_CASE("relations between logarithms are found, and the simplest stay", "[coaction]") {
  const auto [text, expected] = GENERATE(table<const char*, const char*>({
      {"4*atan(1/5) - atan(1/239)", "1/4*pi"},
      {"44*atan(1/57) + 7*atan(1/239) - 12*atan(1/682) + 24*atan(1/12943)", "1/4*pi"},
      {"log(3 + sqrt(2)) + log(3 - sqrt(2))", "log(7)"},
      {"log(1 + sqrt(3)) + log(2 + sqrt(3))", "1/2*log(2) + 3/2*log(sqrt(3) + 2)"},
      {"log(((1 + sqrt(5))/2)^500) - asinh(1/2)", "499*log(1/2*sqrt(5) + 1/2)"},
      {"log((2^89 - 1)*(2^107 - 1)) - log(2^89 - 1) - log(2^107 - 1)", "0"},
      {"log((1 + sqrt(2)/10^80)^2) - 2*log(1 + sqrt(2)/10^80)", "0"},
      {"sum(atan(1/(k^2 + k + 1)), k=1..60) + atan(1/61)", "1/4*pi"},
      {"sum(log(k + sqrt(2)) + log(k - sqrt(2)) - log(k^2 - 2), k=2..40)", "0"},
      {"2*atan(sqrt(2)) + atan(2*sqrt(2))", "pi"},
  }));
  const Reduction reduction = reduction_of(text);
  CHECK(to_string(reduction.value) == expected);
  CHECK(reduction.is_proved);
}

TEST_CASE("a value of a core prints the same whatever else is asked for", "[coaction]") {
  const std::string text = GENERATE("Li(2,1,1; -1,I,I)", "Li(2,2; exp(2*I*pi/3))", "Li(3; 3/4)");
  const Constant alone = reduction_of(text).value;
  for (const std::string other : {"Li(2,1; 2/7)", "Li(3; I*sqrt(3)/5)", "Li(4; (1+2*I)/3)"}) {
    const Constant both = reduction_of(text + " + gamma*" + other).value;
    const auto lacks_gamma = [](const ConstantMonomial& monomial) {
      return std::ranges::count(symbols_of(monomial), symbols_of(euler_gamma()).front()) == 0;
    };
    CHECK(both.filter(lacks_gamma) == alone);
  }
}

TEST_CASE("the coefficients of a function share their generators", "[coaction]") {
  const Calculator calculator;
  CHECK(to_string(calculator.reduce("(Li(2; 1/3) - Li(2; 1/9)/6 + log(3)^2/6)*H(1)")) == "1/3*zeta(2)*H(1)");
  CHECK(to_string(calculator.expand("(Li(2; 2/7) + Li(2; 5/7) + log(2/7)*log(5/7) - zeta(2))*H(1) + 1/N")) ==
        "1/N");
  CHECK(to_string(calculator.reduce("Li(2; z) + Li(2; 1 - z) + log(z)*log(1 - z) + Li(2; I)*z")) ==
        to_string(calculator.reduce("zeta(2) + (I*catalan - pi^2/48)*z")));
}

TEST_CASE("the budget governs the coaction, and what is over it stays with a warning", "[coaction]") {
  const std::string random_word = "zeta(3,1,2,1,4,2,1,3,2,1,2)";
  CHECK(reduction_of(random_word, with_budget(0.1)).value == parse_constant(random_word));
  CHECK(to_string(reduction_of("Li(2; I)", with_budget(0)).value) == "I*Im(Li(2; I)) - 1/8*zeta(2)");
  // Values whose derivatives vanish need no generators.
  CHECK(reduction_of("zeta({3,1}^7) - 2*pi^28/30!").value.is_zero());
  CHECK(reduction_of("zeta({2}^40) - pi^80/81!").value.is_zero());
  CHECK(reduction_of("Im(Li(30; I))").value == dirichlet_l(30, -4));

  const auto [text, reason] = GENERATE(table<const char*, const char*>({
      {"Li(40; 1/3)", "would take hours"},
      {"Li(18; 1/3)", "would take about"},
      {"Li(101; 1/3)", "the weight of a value for the coaction is 101"},
      {"Li(2; sqrt(10007)/200)", "the discriminant"},
      {"Re(G(I,sqrt(2),sqrt(3),sqrt(5),sqrt(7),sqrt(11); 1))", "the degree of the field"},
  }));
  const Calculator calculator;
  const Result result = calculator.reduce(std::string(text) + " + Li(1,1; 1/2,1)");
  REQUIRE(result.notes().size() == 1);
  CHECK_THAT(result.notes().front().text, says("is not reduced, since") && says(reason));
  CHECK(calculator.reducer().unreduced(reduction_of(text).value).size() == 1);
}

TEST_CASE("lighter values are reduced beside one that is too heavy", "[coaction]") {
  CHECK(to_string(reduction_of("Li(40; 1/3) + Im(Li(2; I))").value) == "Li(40; 1/3) + catalan");
}

#if POLYZETA_SANITIZED == 0
TEST_CASE("polyzetas, kappa and expansions go beyond the tables", "[coaction]") {
  const Reducer reducer;
  for (const Constant& value :
       {parse_constant("zeta(3,1,2,1,4,2,1,3,2,1,2)"), parse_constant("zeta(-3,2,-2,1,1,2,1)"), kappa(21)}) {
    const Reduction reduction = reducer.reduction(value);
    CHECK(!reduction.is_proved);
    CHECK(reducer.unreduced(reduction.value).empty());
    CHECK(digits_of(reduction.value, 300) == digits_of(value, 300));
  }
  const Result expansion = Calculator(ReadOptions(), {}, reducer).expand("H(1,3,1,2,1,4,2,1,3,2)", {.order = 0});
  CHECK(expansion.notes() == std::vector{recognition_note()});
}

TEST_CASE("costly generators are cached, and a faulty file costs only a warning", "[coaction]") {
  const ScratchFolder folder;
  const auto run = [&](const std::string& options) {
    return run_shell("polyzeta reduce 'G(exp(I*pi/3),-1,0,1,exp(2*I*pi/3); 1)' --cache " + options, folder.path())
        .output;
  };
  const std::string answer = run("none");
  const std::filesystem::path file = folder.path() / "cache/level-6-weight-5.pzg";
  CHECK(run("cache") == answer);
  const std::string bytes = read_file(file);
  CHECK(run("cache") == answer);

  std::string flipped = bytes;
  flipped[bytes.size() / 2] ^= 1;
  // The last has the right checksum, and the generators of another field.
  const std::string foreign = detail::coaction::layer_file("level-6-weight-5.pzg", "\x01\x02");
  for (const std::string& damaged : {flipped, bytes.substr(0, 100), std::string(), foreign}) {
    folder.write("cache/level-6-weight-5.pzg", damaged);
    const std::string output = run("cache");
    CHECK_THAT(output, says("warning: ignoring"));
    CHECK(output.ends_with(answer));
    CHECK(read_file(file) == bytes);
  }
  folder.write("plain", "");
  CHECK_THAT(run("plain/cache"), says("going on without the cache") && says(answer));
}
#endif

TEST_CASE("threads may share a reducer, and a stop leaves it usable", "[coaction]") {
  const Constant value = parse_constant("Li(3,1,1; -I,-1,I) + Li(2,1; 2/5)");
  const Constant expected = Reducer().reduce(value);
  const Reducer shared;
  std::stop_source stop;
  stop.request_stop();
  const auto stopped = [&] {
    const ExecutionScope scope({.stop = stop.get_token()});
    return shared.reduce(value);
  };
  CHECK_THROWS_AS(stopped(), Cancelled);
  std::array<Constant, 3> results;
  {
    std::vector<std::jthread> threads;
    for (Constant& result : results) threads.emplace_back([&] { result = shared.reduce(value); });
  }
  for (const Constant& result : results) CHECK(result == expected);
}

TEST_CASE("the image of a product is the shuffle of the images", "[coaction]") {
  const auto [a, b] = GENERATE(table<const char*, const char*>(
      {{"zeta(5,3)", "zeta(3,2)"}, {"Li(2,1; I,-1)", "Li(2; 1+I)"}, {"Li(3; 2/3)", "Li(2; 1/3) + gamma"}}));
  // By the names of the primitives, since each result numbers its own.
  const auto image_of = [](const Constant& value) {
    static std::vector<Constant> primitives;
    const Coaction coaction = coaction_of(value);
    return coaction.image.map_keys([&](const XWord& word) {
      XWord renamed;
      for (const XLetter letter : word) {
        const Constant& primitive = coaction.primitives[letter.rank].value;
        if (std::ranges::count(primitives, primitive) == 0) primitives.push_back(primitive);
        renamed.push_back(
            {static_cast<std::uint8_t>(std::ranges::find(primitives, primitive) - primitives.begin())});
      }
      return renamed;
    });
  };
  WordPolynomial<XLetter, Constant> shuffled;
  for (const auto& [u, x] : image_of(parse_constant(a))) {
    for (const auto& [v, y] : image_of(parse_constant(b))) {
      for (const auto& [word, count] : QuasiShuffle<XLetter>()(u, v))
        shuffled += {word, Reducer().reduce(x * y * count)};
    }
  }
  CHECK(shuffled == image_of(parse_constant(a) * parse_constant(b)));
}

TEST_CASE("images agree with those in SageMath's manual", "[coaction]") {
  // Its indices run the other way, and its generator of weight 8 differs from ours by products and a power of pi.
  const auto phi = [](const char* text) {
    return split(to_string(coaction_of(parse_constant(text))), '\n').back();
  };
  CHECK(phi("zeta(3)^2") == "phi = 2*f3f3");
  CHECK_THAT(phi("zeta(4,2)"), says(" + 2*f3f3"));
  CHECK_THAT(phi("zeta(2,3,2)"), says("-11/2*zeta(2)*f5"));
  CHECK_THAT(phi("zeta(5,3)"), says("- 5*f5f3") && !says("f3f5"));
  CHECK_THAT(phi("zeta(2,3,2,3)"), says("- 75/4*f3f7") && says("81/4*f5f5") && says("75/8*f7f3") &&
                                       says("11*zeta(2)*f3f5") && says("- 9*zeta(2)*f5f3"));
}

TEST_CASE("a batch of words, divergent ones among them, has the values that each has alone", "[coaction]") {
  Random random;
  const std::string alphabet = GENERATE("0 1", "0 1 -1 I", "0 0 1 1/3 (1+I)/2 sqrt(2)");
  std::vector<detail::PoleWord> words(20);
  std::vector<std::vector<Surd>> letters(words.size());
  for (std::size_t i = 0; i < words.size(); ++i) {
    for (int length = random.between(1, 5); length > 0; --length)
      letters[i].push_back(parse_place(random.one_of(alphabet)).value());
    words[i] = detail::word_of(letters[i]);
  }
  const std::vector<detail::Ball> balls = detail::BatchEvaluator()(words, 200);
  detail::ConstantBalls alone(400);
  for (std::size_t i = 0; i < words.size(); ++i) {
    const Constant value = goncharov_at(letters[i], 1);
    INFO(value);
    CHECK((balls[i] - alone(value)).contains_zero());
    CHECK(balls[i].log2_radius() < -180);
  }
}

}  // namespace polyzeta::testing
