#include <sstream>

#include "../bench.hpp"
#include "polyzeta/calculator/calculator.hpp"

namespace polyzeta::bench {
namespace {

double seconds_to_reduce(const std::string& text) {
  return best_seconds([&] { Calculator().reduce(text); });
}

double seconds_to_evaluate(const std::string& text, int digits) {
  return best_seconds([&] { Calculator().evaluate(text, digits); });
}

const Job integrals("integrals", [] {
  std::istringstream rows(testing::read_file(POLYZETA_SOURCE_DIR "/tests/data/integrals.tsv"));
  std::string row;
  std::getline(rows, row);
  double slowest = 0;
  int count = 0;
  for (; std::getline(rows, row); ++count)
    slowest = std::max(slowest, seconds_to_reduce(row.substr(0, row.find('\t'))));
  report_in_yardsticks(fmt::format("The slowest of the {} integrals in `tests/data`", count), slowest, 0.2);
  const std::string heavy = "integrate(log(1-x)^3*log(x)^2*log(1+x)^2/x, x=0..1)";
  report_in_yardsticks("`" + heavy + "`", seconds_to_reduce(heavy), 0.1);
});

const Job polylogs("polylogs", [] {
  report_faster("`Li(2; 3)` to 10,000 digits", seconds_to_evaluate("Li(2; 3)", 10'000), "PARI/GP `polylog`",
                gp_seconds(10'000, "polylog(2,3)"), 1);
  report_faster("`Li(3,1,2; 3/5+2/3*I)` to 2,000 digits", seconds_to_evaluate("Li(3,1,2; 3/5+2/3*I)", 2'000),
                "PARI/GP `polylogmult`", gp_seconds(2'000, "polylogmult([3,1,2],[3/5+2/3*I,1,1])"), 5);
  // With a letter inside the unit disc GiNaC must transform the word; with none it only sums a series.
  for (const std::string letters : {"2+I,-3+I/3,1/4-I/5,1/3-2*I,5/2*I", "2+I,-3+I/3,3-I,1/3-2*I,5/2*I"}) {
    report_faster("`G(" + letters + "; 1)` to 500 digits", seconds_to_evaluate("G(" + letters + "; 1)", 500),
                  "GiNaC", best_run("echo 'Digits=500: evalf(G({" + letters + "},1));' | ginsh", 1).cpu_seconds,
                  100);
  }
  for (const std::string value : {"Li(1000; 2)", "Li(2; 1+1/10^300)"})
    report_in_yardsticks("`" + value + "` to 30 digits", seconds_to_evaluate(value, 30), 0.5);
});

}  // namespace
}  // namespace polyzeta::bench
