#include <algorithm>
#include <fstream>
#include <sstream>

#include "../bench.hpp"
#include "polyzeta/core/rational.hpp"

namespace polyzeta::bench {
namespace {

const Job recurrences("recurrences", [] {
  std::istringstream rows(testing::read_file(POLYZETA_SOURCE_DIR "/tests/data/recurrences.tsv"));
  std::vector<double> times;
  for (std::string kind, text, rest;
       std::getline(rows, kind, '\t') && std::getline(rows, text, '\t') && std::getline(rows, rest);) {
    if (kind == "recurrence")
      times.push_back(best_run("polyzeta reduce '" + text + "' --threads 1 --cache none").cpu_seconds);
  }
  report_in_yardsticks(
      fmt::format("The slowest of the {} recurrences in `tests/data/recurrences.tsv`", times.size()),
      std::ranges::max(times), 0.1);

  std::string terms;
  for (long n = 0; n < 1000; ++n)
    terms +=
        (pow(Rational(2 * n + 1), 15) * pow(1 + pow(Rational(2), n) + pow(Rational(3), n), 2)).to_string() + "\n";
  const testing::ScratchFolder folder;
  std::ofstream(folder.path() / "terms") << terms;
  const Run run = best_run("polyzeta sequence --operator --guess-file " + (folder.path() / "terms").string());
  if (run.output.find("*n^90 ") == std::string::npos || run.output.find("S^7") != std::string::npos)
    throw std::runtime_error("the guessed recurrence does not have the order 6 and the degree 90");
  report_in_yardsticks(
      "Guessing the recurrence of order 6 and degree 90 from 1,000 terms of (2n+1)^15 (1+2^n+3^n)^2",
      run.cpu_seconds, 2);
});

}  // namespace
}  // namespace polyzeta::bench
