// Solving, storing, printing and verifying tables.

#include <filesystem>
#include <sstream>
#include <stop_token>
#include <string>
#include <vector>

#include <polyzeta/interpreter/table_reader.hpp>
#include <polyzeta/numeric/verify.hpp>
#include <polyzeta/printing/table_writer.hpp>
#include <polyzeta/reduction/table_store.hpp>
#include <polyzeta/solver/block.hpp>
#include <polyzeta/solver/cpp_source.hpp>
#include <polyzeta/solver/dimensions.hpp>
#include <polyzeta/solver/solver.hpp>
#include <polyzeta/solver/table.hpp>
#include <polyzeta/solver/table_file.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

void block_names() {
  const auto [weight, depth, alternating] = block_of({5, 3});
  EXPECT(weight == 8 && depth == 2 && !alternating && block_of({2, 1, 1}) == BlockId{4, 1, false});
  EXPECT(block_of({-2, 1}).alternating &&
         BlockId{.weight = 3, .depth = 3, .alternating = true} == BlockId{3, 3, true});
  EXPECT(block_of({2, 1}, true).alternating && BlockId{4, 1} < BlockId{4, 2});
  EXPECT_TEXT(to_string(BlockId{12, 4}), "weight 12, depth 4");
  EXPECT(blocks_through(4, 2) == std::vector<BlockId>{{2, 1}, {3, 1}, {4, 1}, {4, 2}});
  EXPECT(alternating_blocks_through(3).back().weight == 3 && with_dependencies({{8, 2}}).back() == BlockId{8, 2});
  EXPECT(zagier_dimension(12) == 12 && fibonacci_dimension(5) == 8 && expected_generator_count({8, 2}) == 1);

  // The figures of an estimate are not frozen.
  const auto [cpu_seconds, bytes] = estimate_cost(blocks_through(12, 6));
  EXPECT(cpu_seconds >= 0 && bytes >= 0 && !to_string(SolverCost{1, 1000}).empty());
  EXPECT_THROWS(LimitError, SolverCost{.cpu_seconds = 1, .bytes = 1e30}.check_memory());
}

void solved_blocks(const Table& table) {
  const Block& block = table.block({8, 2});
  EXPECT(block.id() == BlockId{8, 2} && block.generators() == std::vector<YWord>{{6, 2}});
  EXPECT(table.generators(8) == block.generators() && table.dimension(8) == 4 && !table.contains({9, 1}));
  EXPECT(table.value({7, 1}) == block.value({7, 1}) && table.value({2, 1}) == zeta({3}));
  EXPECT(block.combination(YPolynomial(YWord{7, 1}, 2)) == 2 * block.value({7, 1}));
  Constant row;
  const std::vector<Rational> coefficients = block.coefficients({5, 3});
  for (std::size_t i = 0; i < coefficients.size(); ++i) row += Constant(block.monomials().at(i), coefficients[i]);
  EXPECT(row == block.value({5, 3}) && &block.data() == &table.block({8, 2}).data());
  EXPECT(Block::from_static_bytes(block.bytes()).value({5, 3}) == row);
  Table single;
  single.insert(Block::from_bytes(std::string(block.bytes())));
  EXPECT(single.blocks().size() == 1 && single.value({5, 3}) == row);

  const auto [blocks, relations, values, faults] = verify(table, 1, {.threads = 1});
  EXPECT(blocks == table.blocks().size() && relations > 0 && values > 0 && faults.empty());
  EXPECT(Verification{1, 2, 3, {"wrong"}}.values == 3);
  EXPECT(Verification{.blocks = 1, .relations = 2, .values = 3, .faults = {}}.faults.empty());
}

void written_tables(const Table& table) {
  std::ostringstream binary;
  write_binary(binary, table);
  EXPECT(is_binary_table(binary.str()) && read_binary(binary.str()).value({5, 3}) == table.value({5, 3}));
  EXPECT(!is_binary_table("zeta(2) = zeta(2)"));
  EXPECT_THROWS(FileError, read_binary(binary.str().substr(0, 100)));
  std::ostringstream source;
  write_cpp_source(source, table, "my_table");
  EXPECT(source.str().find("namespace my_table") != std::string::npos);

  const TableRange range{3, 4, 1, false};
  const auto [first_weight, last_weight, depth, alternating] = range;
  EXPECT(first_weight == 3 && last_weight == 4 && depth == 1 && !alternating);
  EXPECT(range.indices() == std::vector<YWord>{YWord{3}, YWord{4}} && range.blocks().back() == BlockId{4, 1});
  std::ostringstream text;
  write_table(text, table, {.first_weight = 1, .last_weight = 3, .depth = 2, .alternating = false});
  EXPECT_TEXT(text.str(), "zeta(2) = zeta(2)\nzeta(3) = zeta(3)\nzeta(2,1) = zeta(3)\n");
  EXPECT(read_table(text.str()).value({2, 1}) == zeta({3}));
  std::ostringstream gp;
  write_table(gp, table, range, Format::gp, BasisChange({.powers_of_pi = true}), {.threads = 1});
  EXPECT_TEXT(gp.str(), "[[3], zeta(3)]\n[[4], 1/90*Pi^4]\n");
  std::ostringstream decimals;
  write_values(decimals, range, 4, Format::text, Reducer());
  EXPECT_TEXT(decimals.str(), "zeta(3) = 1.202\nzeta(4) = 1.082\n");
}

void table_stores() {
  const auto [use_stored, cache, budget_seconds, execution, warn] = TableOptions();
  EXPECT(use_stored && cache.empty() && budget_seconds > 0 && execution.threads == 0 && !warn);
  const std::filesystem::path folder = default_cache_folder();
  EXPECT(folder == default_cache_folder());
  EXPECT(TableStore().find({12, 4}).has_value() && !TableStore(TableOptions::none()).find({12, 4}).has_value());

  const TableStore fresh(TableOptions{false, {}, 60, {.threads = 1}, [](const std::string&) {}});
  EXPECT(fresh.missing({{6, 2}}).back() == BlockId{6, 2});
  EXPECT(fresh.find_or_solve({6, 2}).value().id() == BlockId{6, 2} && fresh.missing({{6, 2}}).empty());
  EXPECT(fresh.table(alternating_blocks_through(3)).value({-2, 1}) == zeta({3}) / 8);
}

}  // namespace

void use_tables() {
  block_names();

  Table table;
  std::size_t announced = 0;
  solve(table, blocks_through(6, 3));
  const std::size_t known = table.blocks().size();
  solve(table, blocks_through(8, 4), {.threads = 1}, [&](const Block&) { ++announced; });
  EXPECT(announced > 0 && known + announced == table.blocks().size());
  solved_blocks(table);
  written_tables(table);
  table_stores();

  std::stop_source source;
  source.request_stop();
  EXPECT_THROWS(Cancelled, solve(table, blocks_through(10, 5), {.stop = source.get_token()}));
}

}  // namespace released
