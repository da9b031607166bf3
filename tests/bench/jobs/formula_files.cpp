// A Wolfram file in the manner of a six-loop anomalous dimension: at the order g^2l, alternating sums of weight 2l
// - 1, and lighter ones times zeta values.

#include <random>
#include <set>

#include <fmt/format.h>

#include "../bench.hpp"

namespace polyzeta::bench {
namespace {

/// As in such results, there is no index -1 and most indices are small.
std::vector<int> random_loop_index(int weight, std::mt19937& random) {
  std::vector<int> index;
  while (weight > 0) {
    int letter = 1;
    while (letter < weight && random() % 2 == 0) ++letter;
    index.push_back(letter > 1 && random() % 2 == 0 ? -letter : letter);
    weight -= letter;
  }
  return index;
}

/// With this many distinct terms, nine tenths of them at the highest order. Since there are only so many sums, a
/// longer file has them for more colour factors.
std::string six_loop_file(std::size_t terms) {
  constexpr std::size_t terms_a_colour = 9'000;
  std::mt19937 random(6);
  std::set<std::string> distinct;
  std::string text;
  while (distinct.size() < terms) {
    const int loops = random() % 10 > 0 ? 6 : 5 - static_cast<int>(random() % 4);
    const int zeta = loops > 3 && random() % 12 == 0 ? 3 + 2 * static_cast<int>(random() % 2) : 0;
    const std::string term = fmt::format("g^{}*nc^{}*{}S[{}]", 2 * loops, distinct.size() / terms_a_colour,
                                         zeta == 0 ? "" : fmt::format("z{}*", zeta),
                                         fmt::join(random_loop_index(2 * loops - 1 - zeta, random), ", "));
    if (!distinct.insert(term).second) continue;
    const char* sign = text.empty() ? "" : random() % 2 == 0 ? " + " : " - ";
    text +=
        fmt::format("{}{}{}*{}", sign, distinct.size() % 2 == 1 ? "\n  " : "", 512 * (1 + random() % 10'000), term);
  }
  return text + "\n";
}

const Job six_loops(
    "six-loops",
    [] {
      const testing::ScratchFolder folder;
      const std::string cache = "--cache " + folder.path().string();
      const Run solving =
          best_run("polyzeta table --weight 11 --alternating --format binary " + cache + " 2>/dev/null | wc -c", 1);
      report("`table --weight 11 --alternating`",
             fmt::format("{}, {} of CPU, {:.1f} GB of memory, {:.0f} MB stored", time_text(solving.wall_seconds),
                         time_text(solving.cpu_seconds), solving.peak_bytes / 1e9, std::stod(solving.output) / 1e6),
             "", "", true);

      const auto command = [&](std::size_t terms) {
        // A warning would mean that something was left unreduced.
        return fmt::format(
            "polyzeta expand {} --file {} --order 0 --basis pi --threads 1 >result 2>notes && ! grep warning notes",
            cache, folder.write(fmt::format("{}.m", terms), six_loop_file(terms)).string());
      };
      const auto [once, tenfold] = best_runs(command(9'000), command(90'000), 3);
      report_faster("A Wolfram file of 9,000 alternating sums to weight 11, expanded to order 0, CPU time",
                    once.cpu_seconds, "PARI/GP `zetamultall(16)`", yardstick_seconds(), 1 / 1.5);
      report_memory("The same, memory", once.peak_bytes, 400e6);
      report_faster("The same for 90,000 sums", tenfold.cpu_seconds, "for 9,000", once.cpu_seconds, 1 / 12.0);
    },
    Job::Length::long_running);

}  // namespace
}  // namespace polyzeta::bench
