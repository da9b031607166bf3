#include <limits>

#include "polyzeta/reduction/table_store.hpp"
#include "polyzeta/solver/solver.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("a table that cannot be finished is refused before any block is solved", "[solver]") {
  const auto [block, ending] = GENERATE(table<BlockId, std::string>({
      {{14, 14, true}, "the largest weight with signs is 13"},
      {{65, 3, true}, "the largest weight at that depth is 64"},
      {{10'000, 10'000, true}, "the largest weight with signs is 13"},
      {{3'001, 2}, "the largest weight at that depth is 3000"},
      {{191, 3}, "the largest weight at that depth is 190"},
      {{26, 13}, "the largest weight at that depth is 25"},
      {{10'000, 5'000}, "the largest weight at that depth is 25"},
  }));
  INFO(to_string(block));
  CHECK_FALSE(can_solve(block));

  Table solved;
  CHECK_THROWS_AS(solve(solved, {block}), LimitError);
  CHECK_THROWS_WITH(solve(solved, {{2, 1}, block}), Catch::Matchers::EndsWith(ending));
  CHECK(solved.blocks().empty());

  const TableStore store({.budget_seconds = std::numeric_limits<double>::infinity()});
  CHECK_THROWS_WITH(store.missing({block}), Catch::Matchers::EndsWith(ending));
  CHECK_THROWS_WITH(store.table({block}), Catch::Matchers::EndsWith(ending));
  CHECK_FALSE(store.find_or_solve(block));
}

TEST_CASE("a table within reach can be solved if it fits in memory", "[solver]") {
  CHECK(can_solve({16, 8}));
  CHECK(can_solve({200, 2}));
  CHECK(can_solve({9, 9, true}));
  CHECK(can_solve({11, 11, true}) ==
        (estimate_cost(alternating_blocks_through(11)).bytes <= limits::available_memory()));
  CHECK(can_solve({25, 12}) == (estimate_cost(blocks_through(25, 12)).bytes <= limits::available_memory()));
}

TEST_CASE("the estimate is within a factor of 1.5 of what whole weights were measured to take", "[solver]") {
  const auto [blocks, seconds, megabytes] = GENERATE(table<std::vector<BlockId>, double, double>({
      {blocks_through(20, 20), 20.3, 750},
      {blocks_through(22, 22), 332, 5350},
      {alternating_blocks_through(11), 7.5, 440},
      {alternating_blocks_through(12), 62, 1790},
  }));
  INFO(to_string(blocks.back()));
  const SolverCost cost = estimate_cost(blocks);
  CHECK(std::abs(std::log(cost.cpu_seconds / seconds)) < std::log(1.5));
  CHECK(std::abs(std::log(cost.bytes / 1e6 / megabytes)) < std::log(1.5));
}

TEST_CASE("the estimate is within a factor of 2 of what shallow blocks were measured to take", "[solver]") {
  const auto [block, seconds, megabytes] = GENERATE(table<BlockId, double, double>({{{2000, 1}, 5.8, 87},
                                                                                    {{401, 2}, 1.3, 57},
                                                                                    {{801, 2}, 32, 309},
                                                                                    {{100, 3}, 27, 310},
                                                                                    {{42, 4}, 30, 332},
                                                                                    {{31, 5}, 43, 735},
                                                                                    {{200, 2, true}, 2.5, 69},
                                                                                    {{41, 3, true}, 51, 475},
                                                                                    {{20, 4, true}, 35, 439},
                                                                                    {{14, 6, true}, 53, 1247}}));
  INFO(to_string(block));
  const SolverCost cost = estimate_cost(with_dependencies({block}));
  CHECK(std::abs(std::log2(cost.cpu_seconds / seconds)) < 1);
  CHECK(std::abs(std::log2(cost.bytes / 1e6 / megabytes)) < 1);
}

}  // namespace polyzeta::testing
