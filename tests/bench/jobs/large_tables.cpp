// The tables that take seconds to minutes: their time and memory beside what `--estimate` says, and for the largest
// the checks that a published table should have had.

#include <random>

#include <nlohmann/json.hpp>

#include "../bench.hpp"
#include "polyzeta/core/detail/units.hpp"
#include "polyzeta/solver/detail/relations.hpp"

namespace polyzeta::bench {
namespace {

struct WholeTable {
  int weight;
  bool has_signs = false;

  std::string options() const { return fmt::format("--weight {}{}", weight, has_signs ? " --alternating" : ""); }
  std::string name() const { return fmt::format("weight {}{}", weight, has_signs ? " with signs" : ""); }
};

/// Solves it from nothing, into the cache `folder` and the file "table" there.
Run solve_and_report(WholeTable table, const std::filesystem::path& folder) {
  const std::string command = "polyzeta table --regenerate " + table.options();
  const Run run = best_run(
      fmt::format("{0} --format binary --cache {1} --output {1}/table 2>/dev/null", command, folder.string()), 1);
  report(fmt::format("`table {}`", table.options()),
         fmt::format("{}, {} of CPU, {} of memory, {} stored", time_text(run.wall_seconds),
                     time_text(run.cpu_seconds), detail::bytes_text(run.peak_bytes),
                     detail::bytes_text(static_cast<double>(std::filesystem::file_size(folder / "table")))),
         "", "", true);

  const auto estimate = nlohmann::json::parse(best_run(command + " --estimate --format json", 1).output);
  const double time_ratio = estimate["cpu_seconds"].get<double>() / run.cpu_seconds;
  const double memory_ratio = estimate["bytes"].get<double>() / run.peak_bytes;
  const auto is_close = [](double ratio) { return std::max(ratio, 1 / ratio) <= 1.5; };
  report("Its estimate over the measurement",
         fmt::format("{:.2f} in time, {:.2f} in memory", time_ratio, memory_ratio), "", "within 1.5",
         is_close(time_ratio) && is_close(memory_ratio));
  return run;
}

void report_targets(WholeTable table, const Run& run, double most_yardsticks, double most_bytes) {
  report_in_yardsticks("Table through " + table.name() + ", CPU time", run.cpu_seconds, most_yardsticks);
  report_memory("The same, memory", run.peak_bytes, most_bytes);
}

/// Random deep rows, which without a cache are reduced by the coaction.
void compare_with_coaction(WholeTable table, const std::string& cache) {
  constexpr int rows = 20;
  detail::RandomChoices random(std::random_device{}());
  const testing::ScratchFolder folder;
  std::string lines;
  for (int i = 0; i < rows; ++i) {
    const int depth = table.weight / 2 + random.between(1, 3);
    const YWord index =
        table.has_signs ? random.signed_index(table.weight, depth) : random.index(table.weight, depth);
    lines += "zeta(" + index_text(index) + ")\n";
  }
  folder.write("rows", lines);
  const std::string command = "polyzeta reduce --file " + (folder.path() / "rows").string();
  const Run by_table = best_run(command + cache, 1);
  const bool are_equal = by_table.output == best_run(command + " --cache none 2>/dev/null", 1).output;
  const bool is_independent = best_run(command + " --cache none", 1).output.find("recognised") != std::string::npos;
  report(fmt::format("{} random rows of it, read from the cache", rows),
         fmt::format("{}, {} of memory", time_text(by_table.wall_seconds), detail::bytes_text(by_table.peak_bytes)),
         "", "as by the coaction", are_equal && is_independent);
}

void check(WholeTable table, const std::filesystem::path& folder) {
  const std::string cache = " --cache " + folder.string();
  compare_with_coaction(table, cache);
  const Run verified =
      best_run(fmt::format("polyzeta table --verify {}/table {} 2>/dev/null", folder.string(), table.options()), 1);
  report("It is verified", time_text(verified.wall_seconds), "", "passed", verified.output.starts_with("passed"));
  const std::string digest = best_run(fmt::format("polyzeta table --from {} {}{} 2>/dev/null | sha256sum",
                                                  table.weight, table.options(), cache),
                                      1)
                                 .output.substr(0, 64);
  const std::string kept = testing::read_file(POLYZETA_SOURCE_DIR "/tables/digests.txt");
  report("Its digest", digest.substr(0, 8), "", "as kept",
         kept.find(digest + "  " + table.name() + "\n") != std::string::npos);
}

const Job by_weight(
    "table-weights",
    [] {
      for (const WholeTable table : {WholeTable{18}, {19}, {20}, {21}, {10, true}, {11, true}}) {
        const testing::ScratchFolder folder;
        const Run run = solve_and_report(table, folder.path());
        if (table.weight == 20) report_targets(table, run, 50, 1.2e9);
        if (table.weight == 11) report_targets(table, run, 25, 1e9);
      }
      for (const WholeTable table : {WholeTable{20}, {11, true}}) {
        const std::string command = "polyzeta table --regenerate --cache none --format binary " + table.options();
        const auto [one, two] =
            best_runs(command + " --threads 1 &>/dev/null", command + " --threads 2 &>/dev/null", 2);
        report_faster("Table through " + table.name() + " on two threads, wall time", two.wall_seconds,
                      "one thread", one.wall_seconds, 1.8);
      }
    },
    Job::Length::long_running);

const Job data_mine(
    "table-data-mine",
    [] {
      for (const WholeTable table : {WholeTable{12, true}, {22}}) {
        const testing::ScratchFolder folder;
        const Run run = solve_and_report(table, folder.path());
        if (table.has_signs) {
          report_targets(table, run, 300, 6e9);
        } else {
          report_within("Table through weight 22, CPU time", run.cpu_seconds, 40 * 60);
          report_memory("The same, memory", run.peak_bytes, 12e9);
        }
        check(table, folder.path());
      }
    },
    Job::Length::long_running);

}  // namespace
}  // namespace polyzeta::bench
