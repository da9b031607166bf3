#include "../bench.hpp"
#include "polyzeta/solver/detail/echelon.hpp"

namespace polyzeta::bench {
namespace {

const Job table_16("table-16", [] {
  const auto run = best_run("polyzeta table --weight 16 --regenerate --threads 1 > /dev/null");
  report_faster("Table through weight 16, solved and printed, CPU time", run.cpu_seconds,
                "PARI/GP `zetamultall(16)`", yardstick_seconds(), 1 / 1.5);
  report_memory("The same, memory", run.peak_bytes, 500e6);
});

Run solve_anew(const std::string& options, int runs) {
  return best_run("polyzeta table --regenerate " + options + " --output table 2>/dev/null", runs);
}

const Job table_18("table-18", [] {
  const auto command = [](int threads, const char* destination) {
    return fmt::format("polyzeta table --weight 18 --regenerate --threads {} 2>/dev/null {}", threads, destination);
  };
  const auto [one, two] = best_runs(command(1, ">/dev/null"), command(2, ">/dev/null"), 6);
  report_faster("Table through weight 18, solved and printed, CPU time", one.cpu_seconds,
                "PARI/GP `zetamultall(16)`", yardstick_seconds(), 1 / 30.0);
  report_memory("The same, memory", one.peak_bytes, 1e9);
  report_faster("The same on two threads, wall time", two.wall_seconds, "one thread", one.wall_seconds, 1.7);
  const auto digest = [&](int threads) { return best_run(command(threads, "| sha256sum"), 1).output; };
  report("The same output on one and two threads", "", "", "identical", digest(1) == digest(2));
});

const Job alternating("table-alternating", [] {
  report_faster("Alternating table through weight 9, CPU time",
                solve_anew("--weight 9 --alternating --threads 1", 3).cpu_seconds, "PARI/GP `zetamultall(16)`",
                yardstick_seconds(), 0.1);
  report_within("The same through weight 10, one thread",
                solve_anew("--weight 10 --alternating --threads 1", 1).wall_seconds, 180);
});

/// As the elimination takes it: the first factor is stored in floats, and widened a piece at a time.
double seconds_for_products() {
  constexpr std::size_t rows = 2048;
  constexpr std::size_t size = detail::Batch::size;
  constexpr std::size_t rows_a_piece = 96;
  const std::vector<float> a(rows * size, 1'234'567);
  std::vector<double> piece(rows_a_piece * size);
  detail::Batch b(size);
  for (std::size_t i = 0; i < size * size; ++i) b.entry(i / size, i % size) = -765'432;
  detail::Batch c(rows);
  return best_seconds([&] {
    for (int i = 0; i < 1000; ++i) {
      for (std::size_t first = 0; first < rows; first += rows_a_piece) {
        const std::size_t count = std::min(rows_a_piece, rows - first);
        detail::kernels().widen(std::span(a).subspan(first * size, count * size), piece.data());
        detail::kernels().subtract_dense(
            {c.at(first), piece.data(), b.at(0), count, size, detail::Batch::width, size, 1},
            detail::Modulus(8'388'593));
      }
    }
  });
}

const Job kernel("table-kernel", [] {
  const double seconds = seconds_for_products();
  const auto peer_seconds = [](const std::string& command) {
    double best = 1e100;
    for (int i = 0; i < 3; ++i)
      best = std::min(best, std::stod(best_run("OPENBLAS_NUM_THREADS=1 " + command, 1).output));
    return best;
  };
  report_faster(fmt::format("1,000 modular products 2048×64×64 ({})", detail::kernels().name), seconds, "Eigen",
                peer_seconds("polyzeta_eigen_product"), 1);
  if (!testing::has_program("polyzeta_fflas_product")) return;
  report_faster("The same", seconds, "FFLAS-FFPACK", peer_seconds("polyzeta_fflas_product"), 1);
  // 1,000 of those are as many multiplications as 125/128 of a square product of size 2,048.
  report("As many multiplications as in one product 2048×2048×2048", time_text(seconds * 128 / 125),
         "FFLAS-FFPACK: " + time_text(peer_seconds("polyzeta_fflas_product 2048")), "", true);
});

}  // namespace
}  // namespace polyzeta::bench
