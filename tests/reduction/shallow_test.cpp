#include "polyzeta/interpreter/table_reader.hpp"
#include "polyzeta/numeric/verify.hpp"
#include "polyzeta/reduction/reducer.hpp"
#include "polyzeta/solver/detail/family.hpp"
#include "polyzeta/solver/solver.hpp"
#include "polyzeta/solver/table_file.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("through weight 11 a shallow block has the rows of the whole weight", "[reduction]") {
  const int weight = is_sanitized ? 9 : 10;
  const TableStore store;
  const Block whole = store.table({{weight, weight, true}}).block({weight, weight, true});
  for (int depth = 1; depth <= weight / 2; ++depth) {
    const BlockId id{weight, depth, true};
    const Block shallow = TableStore().table({id}).block(id);
    for (const YWord& index : detail::words_of(id)) REQUIRE(shallow.value(index) == whole.value(index));
  }
}

TEST_CASE("shallow alternating sums of high weight are proved on demand, and agree with their series",
          "[reduction]") {
  const Reducer reducer(TableStore().proved_only());
  detail::RandomChoices random(1);
  std::vector<std::pair<int, int>> shapes{{20, 2}, {31, 2}, {17, 3}};
  if (!is_sanitized) shapes.insert(shapes.end(), {{100, 2}, {101, 2}, {22, 3}, {14, 4}});
  for (const auto& [weight, depth] : shapes) {
    for (int trial = 0; trial < 3; ++trial) {
      const YWord index = random.signed_index(weight, depth);
      INFO(index_text(index));
      const Reduction result = reducer.reduction(zeta(index));
      REQUIRE(result.is_proved);
      REQUIRE(reducer.unreduced(result.value).empty());
      REQUIRE(digits_of(result.value, 50) == digits_of(zeta(index), 50));
    }
  }
}

TEST_CASE("within the reach of the coaction, shallow sums come out in the standard basis", "[reduction]") {
  // The generator of depth 4 is a sum of depth 2 with signs. These coefficients are the coaction's.
  const Reduction result = Reducer().reduction(zeta({-9, 3}));
  CHECK(result.value[zeta({8, 2, 1, 1}).front().key] == Rational(27, 64));
  CHECK(result.value[zeta({-11, 1}).front().key] == 45);
  CHECK_FALSE(result.is_proved);
  CHECK(Reducer().reduction(zeta({-11, 1}) + zeta({-10, 3})).is_proved);

  // The shallow block proves what the coaction has recognised.
  const Reducer prover(TableStore({.budget_seconds = 5}).proved_only());
  CHECK(prover.reduce(zeta({-9, 3})) == zeta({-9, 3}));
  CHECK(prover.reduce(result.value - zeta({-9, 3})).is_zero());
}

#if POLYZETA_SANITIZED == 0
TEST_CASE("a row that brings in a provisional generator has the polyzetas beside it rewritten too", "[reduction]") {
  // The difference has zeta(10,2,1,1,1), whose shallow row has zeta(3) zeta(-9,3); and also zeta(3) zeta(8,2,1,1).
  const Constant standard = Reducer().reduce(zeta({-7, 7, 1}));
  const Reducer prover(TableStore({.budget_seconds = 40}).proved_only());
  CHECK(prover.reduce(zeta({-7, 7, 1}) - standard).is_zero());
}
#endif

TEST_CASE("a relation that is over the budget is not passed over in silence", "[reduction]") {
  CHECK_THAT(run_shell("polyzeta reduce 'zeta(-21,3) + zeta(20,2,1,1)' --budget 2 --cache none").output,
             says("zeta(20,2,1,1) is not reduced, since its relation to the shallower alternating sums") &&
                 (says("--weight 24 --depth 4 --alternating")));
}

TEST_CASE("a shallow table with signs is stored, read and verified", "[reduction]") {
  const ScratchFolder folder;
  const auto run = [&](const std::string& command) {
    return run_shell("export POLYZETA_CACHE=$PWD/cache; " + command, folder.path()).output;
  };
  const std::string format = GENERATE("text", "binary");
  CHECK(run("polyzeta table --weight 14 --depth 2 --alternating --output t --format " + format).empty());
  CHECK(std::filesystem::exists(folder.path() / "cache/alternating-14-depth-2.pzt"));
  CHECK_THAT(run("polyzeta table --verify t --weight 14 --depth 2 --alternating"),
             says("passed") && says("weights 1 to 14 with signs, to depth 2"));
  CHECK_THAT(run("polyzeta table --verify t --depth 3"), says("FAILED"));
  CHECK_THAT(run("polyzeta table --from 12 --weight 14 --depth 2 --alternating --format " + format +
                 " 2>/dev/null | polyzeta table --verify - --from 12 --weight 14 --depth 2"),
             says("passed"));
  if (format == "text") {
    CHECK_THAT(run("polyzeta table --weight 12 --depth 2 --alternating --basis 'zeta(8,2,1,1)'"),
               says("takes no others"));
    CHECK_THAT(run("sed '/^zeta(-8,6)/s/$/ + zeta(7)^2/' t | polyzeta table --verify -"), says("FAILED"));
  } else {
    CHECK(digits_of(read_table(read_file(folder.path() / "t")).value({-8, 6})) == digits_of(zeta({-8, 6})));
  }
}

}  // namespace polyzeta::testing
