#include <algorithm>
#include <sstream>

#include "../bench.hpp"

namespace polyzeta::bench {
namespace {

double cold_seconds(const std::string& arguments) {
  return best_run("polyzeta " + arguments + " --threads 1 --cache none").cpu_seconds;
}

const Job general_sums("general-sums", [] {
  std::istringstream rows(testing::read_file(POLYZETA_SOURCE_DIR "/tests/data/general-sums.tsv"));
  std::string row;
  std::getline(rows, row);
  std::vector<double> times;
  while (std::getline(rows, row)) times.push_back(cold_seconds("reduce '" + row.substr(0, row.find('\t')) + "'"));
  std::ranges::sort(times);
  report_in_yardsticks(fmt::format("The slowest of the {} sums in `tests/data/general-sums.tsv`", times.size()),
                       times.back(), 1);
  report_in_yardsticks("Their median", times[times.size() / 2], 0.05);
  const std::string nested =
      "sum(sum(sum(sum(1/(2*l-1)^2,l=1..k)/(2*k+1),k=1..j)/(2*j-1)^2,j=1..i)/(2*i+1),i=1..N)";
  report_in_yardsticks("A sum of depth 4 and weight 6 with poles at half-integers, expanded to order 20",
                       cold_seconds("expand '" + nested + "' --order 20"), 0.1);
});

}  // namespace
}  // namespace polyzeta::bench
