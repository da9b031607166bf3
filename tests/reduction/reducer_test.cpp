#include "polyzeta/reduction/reducer.hpp"

#include "polyzeta/system/files.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("regenerating gives the table and the digests that the repository keeps", "[reduction]") {
  CHECK(run_shell("polyzeta table --weight 8 --regenerate").output ==
        read_file(source_folder / "tables/weight-8.txt"));
  const std::vector<std::string> digests = split(read_file(source_folder / "tables/digests.txt"), '\n');
  for (int weight = 2; weight <= 16; ++weight) {
    const std::string n = std::to_string(weight);
    const std::string command = "polyzeta table --from " + n + " --weight " + n;
    for (const char* source : {" --regenerate", ""}) {
      const std::string digest = run_shell(command + source + " | sha256sum").output.substr(0, 64);
      CHECK(digests.at(static_cast<std::size_t>(weight - 2)) == digest + "  weight " + std::to_string(weight));
    }
  }
}

TEST_CASE("regenerating gives the digests with signs that the repository keeps", "[reduction]") {
  const std::string digests = read_file(source_folder / "tables/digests.txt");
  for (int weight = 1; weight <= (is_sanitized ? 8 : 10); ++weight) {
    const std::string n = std::to_string(weight);
    const Outcome outcome =
        run_shell("polyzeta table --alternating --regenerate --from " + n + " --weight " + n + " | sha256sum");
    CHECK_THAT(digests, says(outcome.output.substr(0, 64) + "  weight " + n + " with signs\n"));
  }
}

TEST_CASE("generalised Euler constants are a morphism that sends y1 to gamma", "[reduction]") {
  const Nesting nesting = GENERATE(Nesting::strict, Nesting::non_strict);
  const Reducer reducer;
  const auto constant = [&](const YWord& index) { return reducer.euler_constant(index, nesting); };
  CHECK(constant({1}) == euler_gamma());
  Random random;
  for (int trial = 0; trial < 30; ++trial) {
    const YWord u = random.index(random.between(1, 8));
    const YWord v = random.index(random.between(1, 4));
    REQUIRE(product_of(nesting)(u, v).map_linearly(constant) == constant(u) * constant(v));
  }
}

TEST_CASE("reduction knows pi, logarithms and star values", "[reduction]") {
  const Reducer reducer;
  for (const char* zero : {"zeta(4) - pi^4/90", "log(12) - 2*log(2) - log(3)", "zetastar({2}^7,1) - 2*zeta(15)",
                           "zeta(2,1)/zeta(3) - 1", "zeta(2)/pi - pi/6"}) {
    CHECK(reducer.reduce(parse_constant(zero)).is_zero());
  }
}

TEST_CASE("a polyzeta beyond the tables stays as a symbol", "[reduction]") {
  const Reducer reducer;
  const Constant result = reducer.reduce(zeta({52, 123, 7}) + zeta({2, 1}));
  CHECK(result == zeta({52, 123, 7}) + zeta({3}));
  REQUIRE(reducer.unreduced(result).size() == 1);
  CHECK(reducer.unreduced(result)[0].index == YWord{52, 123, 7});
}

}  // namespace polyzeta::testing
