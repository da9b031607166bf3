#include <chrono>
#include <thread>

#include "polyzeta/calculator/table_verdict.hpp"
#include "polyzeta/interpreter/table_reader.hpp"
#include "polyzeta/solver/cpp_source.hpp"
#include "polyzeta/solver/solver.hpp"
#include "polyzeta/solver/table_file.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("the solver's threads heed the scope of their caller", "[solver]") {
  const BlockId block = GENERATE(BlockId{20, 10}, BlockId{700, 2}, BlockId{11, 11, true});
  const std::stop_source source;
  const ExecutionScope scope({.stop = source.get_token()});
  std::chrono::steady_clock::time_point asked;
  std::jthread stopper([&] {
    std::this_thread::sleep_for(std::chrono::milliseconds(300));
    asked = std::chrono::steady_clock::now();
    source.request_stop();
  });
  Table table;
  CHECK_THROWS_AS(solve(table, block.alternating ? std::vector{block} : blocks_through(block.weight, block.depth)),
                  Cancelled);
  stopper.join();
  // The promise is a second. The rest is for a busy machine.
  CHECK(std::chrono::steady_clock::now() - asked < std::chrono::seconds(is_sanitized ? 10 : 3));
}

TEST_CASE("long solving is announced before it starts", "[solver]") {
  const std::stop_source source;
  std::string announced;
  const ExecutionScope scope({.threads = 1, .stop = source.get_token()}, [&](const Forecast& forecast) {
    announced = to_string(forecast);
    source.request_stop();
  });
  Table table;
  CHECK_THROWS_AS(solve(table, blocks_through(20, 20)), Cancelled);
  CHECK_THAT(announced, says("solving will take about"));
  CHECK(table.blocks().empty());
}

TEST_CASE("reading, writing and verifying a table heed the scope", "[solver]") {
  const Table table = TableStore().table(blocks_through(6, 6));
  std::ostringstream binary;
  write_binary(binary, table);
  const std::stop_source source;
  const ExecutionScope scope({.stop = source.get_token()});
  source.request_stop();
  std::ostringstream out;
  CHECK_THROWS_AS(write_binary(out, table), Cancelled);
  CHECK_THROWS_AS(write_cpp_source(out, table, "name"), Cancelled);
  CHECK_THROWS_AS(write_table(out, table, {.last_weight = 6}), Cancelled);
  CHECK_THROWS_AS(read_table(binary.str()), Cancelled);
  CHECK_THROWS_AS(read_table("zeta(2) = zeta(2)"), Cancelled);
  CHECK_THROWS_AS(verify(table, 1), Cancelled);
  CHECK_THROWS_AS(verify_table(binary.str(), 1), Cancelled);
}

}  // namespace polyzeta::testing
