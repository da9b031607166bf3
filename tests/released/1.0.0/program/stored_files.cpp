// The files that the release stored open whole, and are used in place of solving or counting again.

#include <filesystem>
#include <fstream>
#include <sstream>
#include <string>
#include <string_view>
#include <vector>

#include <polyzeta/enumeration/semigroup_count.hpp>
#include <polyzeta/interpreter/table_reader.hpp>
#include <polyzeta/numeric/verify.hpp>
#include <polyzeta/printing/table_writer.hpp>
#include <polyzeta/reduction/reducer.hpp>
#include <polyzeta/solver/table_file.hpp>

#include "../stored/table-8.inc"
#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

std::string bytes_of(const std::filesystem::path& path) {
  std::ostringstream bytes;
  bytes << std::ifstream(path, std::ios::binary).rdbuf();
  return bytes.str();
}

/// Whether the table has every row of the range, as this release reduces it.
bool has_all_rows(const Table& table, const TableRange& range) {
  const Reducer reducer;
  for (const YWord& index : range.indices()) {
    if (table.block(block_of(index, range.alternating)).value(index) != reducer.reduce(zeta(index))) return false;
  }
  return true;
}

void stored_tables(const std::filesystem::path& stored) {
  const TableRange plain{.last_weight = 8};
  const TableRange with_signs{.last_weight = 4, .alternating = true};
  EXPECT(has_all_rows(read_binary(bytes_of(stored / "table-8.pzt")), plain));
  EXPECT(has_all_rows(read_binary(bytes_of(stored / "alternating-4.pzt")), with_signs));
  for (const std::string extension : {".pzt", ".txt", ".gp"}) {
    EXPECT(has_all_rows(read_table(bytes_of(stored / ("table-8" + extension))), plain));
    EXPECT(has_all_rows(read_table(bytes_of(stored / ("alternating-4" + extension)), {.threads = 1}), with_signs));
  }

  Table compiled;
  for (const auto& [weight, depth, alternating, bytes] : polyzeta_table::blocks) {
    const Block block = Block::from_static_bytes(bytes);
    EXPECT(block.id() == BlockId{weight, depth, alternating});
    compiled.insert(block);
  }
  EXPECT(has_all_rows(compiled, {.last_weight = 8}) && verify(compiled, 1).faults.empty());
}

void stored_cache(const std::filesystem::path& cache) {
  int warnings = 0;
  const TableStore store({.use_stored = true,
                          .cache = cache,
                          .budget_seconds = 0,
                          .execution = {.threads = 1},
                          .warn = [&](const std::string&) { ++warnings; }});
  // `find` solves nothing, and these blocks are beyond the embedded tables.
  const Reducer solver;
  for (const int weight : {17, 18, 19, 20}) {
    const Block block = store.find({weight, 2}).value();
    for (const YWord& index : TableRange{weight, weight, 2}.indices()) {
      if (index.size() == 2) EXPECT(block.value(index) == solver.reduce(zeta(index)));
    }
  }
  EXPECT(store.find({17, 3}).has_value());
  const Block signs = store.find({9, 9, true}).value();
  EXPECT(signs.value({-9}) == Rational(-255, 256) * zeta({9}));
  const Constant product = signs.value({-5, 4}) + signs.value({4, -5}) + signs.value({-9});
  EXPECT(product == solver.reduce(zeta({-5}) * zeta({4})));
  EXPECT(Reducer(store).reduce(zeta({-5, 4})) == signs.value({-5, 4}));
  EXPECT(warnings == 0);
}

void stored_checkpoints(const std::filesystem::path& stored) {
  const SemigroupCounts counts = count_semigroups(26);
  EXPECT(counts.of_genus(26) == 770832);
  EXPECT(count_semigroups(26, {.checkpoint = stored / "genus-26.checkpoint"}) == counts);
  EXPECT(count_semigroups(26, {SemigroupMethod::decomposition, stored / "genus-26-decomposition.checkpoint"}) ==
         counts);
  // A part of this one was recorded with a million semigroups too many, which counting it again would lose.
  const SemigroupCounts marked = count_semigroups(26, {.checkpoint = stored / "genus-26-marked.checkpoint"});
  EXPECT(marked.of_genus(26) == 1'000'000 + 770832);
}

}  // namespace

void use_stored_files(const std::filesystem::path& stored) {
  stored_tables(stored);
  stored_cache(stored / "cache");
  stored_checkpoints(stored);
}

}  // namespace released
