#include <random>

#include "../bench.hpp"

namespace polyzeta::bench {
namespace {

const std::string alone_and_cold = " --threads 1 --cache none";
/// Random values differ in cost, so the slowest of so many counts.
constexpr unsigned samples = 5;

/// Uniform among the convergent words over these letters, of which the first two are 0 and 1.
std::string random_value(const std::vector<std::string>& letters, int weight, unsigned seed) {
  std::mt19937 engine(seed);
  std::string text;
  for (int position = 1; position <= weight;) {
    const std::size_t letter = engine() % letters.size();
    if ((position == 1 && letter == 1) || (position == weight && letter == 0)) continue;
    text += (position++ == 1 ? "G(" : ",") + letters[letter];
  }
  return text + "; 1)";
}

Run reduction_of(const std::string& value, const std::string& options = "", int runs = 3) {
  Run run = best_run("polyzeta reduce '" + value + "'" + alone_and_cold + options, runs);
  if (run.output.find("warning") != std::string::npos) throw std::runtime_error(run.output);
  return run;
}

double slowest_seconds(const std::vector<std::string>& letters, int weight) {
  double slowest = 0;
  for (unsigned seed = 1; seed <= samples; ++seed)
    slowest =
        std::max(slowest, reduction_of(random_value(letters, weight, seed), "", weight > 10 ? 1 : 3).cpu_seconds);
  return slowest;
}

const Job coaction("coaction", [] {
  const std::vector<std::string> fourth_roots{"0", "1", "-1", "I", "-I"};
  report_in_yardsticks("The slowest of 5 random values of weight 6 at fourth roots of unity, reduced",
                       slowest_seconds(fourth_roots, 6), 0.3);
  report_in_yardsticks("The same of weight 8", slowest_seconds(fourth_roots, 8), 5);
  report_in_yardsticks("The same for polyzetas of weight 24", slowest_seconds({"0", "1"}, 24), 15);
  report_within("`zeta({3,1}^7)`, reduced", reduction_of("zeta({3,1}^7)").cpu_seconds, 10);
  for (const std::string table : {"table --level 4 --weight 7", "table --level 6 --weight 5"})
    report_in_yardsticks("`" + table + "`, printed",
                         best_run("polyzeta " + table + alone_and_cold + " > /dev/null", 1).cpu_seconds, 30);
});

const Job weight_30(
    "coaction-30",
    [] {
      const std::string value = random_value({"0", "1"}, 30, 1);
      const testing::ScratchFolder folder;
      const std::string file = (folder.path() / "value.txt").string();
      const Run run = reduction_of(value, " --budget 900 > " + file, 1);
      report_within("A random polyzeta of weight 30, reduced", run.cpu_seconds, 900);
      report_memory("The same, memory", run.peak_bytes, 8e9);
      // PARI/GP sums the value by itself. Ours are the digits of the reduced form.
      std::string index = value.substr(2, value.size() - 6);
      std::erase(index, ',');
      const std::string digits = best_run("polyzeta eval --file " + file + " --digits 1000 --format gp", 1).output;
      const std::string script = fmt::format(
          "default(realprecision, 1020); w = Vecsmall(\"{}\"); w = Vecsmall([c - 48 | c <- Vec(w)]); "
          "print(abs(abs({})/zetamult(w) - 1) < 1e-998)",
          index, digits.substr(0, digits.find('\n')));
      const bool agrees = testing::run_gp(script).output == "1\n";
      report("The same, 1,000 digits of the result", agrees ? "equal" : "different", "PARI/GP `zetamult`", "equal",
             agrees);
    },
    Job::Length::long_running);

}  // namespace
}  // namespace polyzeta::bench
