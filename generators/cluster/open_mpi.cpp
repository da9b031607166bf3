// The first process hands out the parts and keeps the checkpoint. Every process counts, with one thread.

#include <algorithm>
#include <chrono>
#include <future>
#include <limits>
#include <thread>
#include <vector>

#include <mpi.h>

#include "../cli/cluster.hpp"
#include "../cli/estimates.hpp"
#include "../cli/terminal.hpp"

namespace polyzeta::cli {
namespace {

/// A worker reports the cells of its counts and then the number of their part, and is answered with the next part.
/// That number is no tag, as MPI promises tags only up to 32,767. This one stands for none.
constexpr std::uint64_t no_part = std::numeric_limits<std::uint64_t>::max();

/// Shorter work is over before a user wonders about it.
constexpr double seconds_worth_announcing = 5;

void serve(SemigroupCensus& census, int last_genus, int workers) {
  SemigroupCounts counts(last_genus);
  std::vector<std::uint64_t> report(counts.cells().size() + 1);
  while (workers > 0) {
    // A blocking receive would spin, and take the core from this process's own counting.
    int has_arrived = 0;
    MPI_Status status;
    MPI_Iprobe(MPI_ANY_SOURCE, MPI_ANY_TAG, MPI_COMM_WORLD, &has_arrived, &status);
    if (has_arrived == 0) {
      std::this_thread::sleep_for(std::chrono::microseconds(100));
      continue;
    }
    MPI_Recv(report.data(), static_cast<int>(report.size()), MPI_UINT64_T, status.MPI_SOURCE, status.MPI_TAG,
             MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    std::copy(report.begin(), report.end() - 1, counts.cells().begin());
    if (report.back() != no_part) census.record(report.back(), counts);
    const std::uint64_t next = census.take().value_or(no_part);
    MPI_Send(&next, 1, MPI_UINT64_T, status.MPI_SOURCE, 0, MPI_COMM_WORLD);
    if (next == no_part) --workers;
  }
}

void assist(const SemigroupCensus& census, int last_genus) {
  SemigroupCounts counts(last_genus);
  for (std::uint64_t part = no_part;; counts = census.count(part)) {
    std::vector<std::uint64_t> report(counts.cells().begin(), counts.cells().end());
    report.push_back(part);
    MPI_Send(report.data(), static_cast<int>(report.size()), MPI_UINT64_T, 0, 0, MPI_COMM_WORLD);
    MPI_Recv(&part, 1, MPI_UINT64_T, 0, 0, MPI_COMM_WORLD, MPI_STATUS_IGNORE);
    if (part == no_part) return;
  }
}

}  // namespace

std::optional<SemigroupCounts> count_on_cluster(int last_genus, const CensusOptions& options) {
  int provided = 0;
  int rank = 0;
  int size = 0;
  MPI_Init_thread(nullptr, nullptr, MPI_THREAD_FUNNELED, &provided);
  MPI_Comm_rank(MPI_COMM_WORLD, &rank);
  MPI_Comm_size(MPI_COMM_WORLD, &size);
  // After an exception the process ends without MPI_Finalize, upon which mpirun ends the others.
  std::optional<SemigroupCounts> result;
  if (rank == 0) {
    if (options.execution.threads > 1) warn("--threads has no effect under mpirun, where each process has one");
    CensusOptions own = options;
    own.execution.threads = 1;
    SemigroupCensus census(last_genus, own);
    if (const Forecast forecast = census.forecast(size); forecast.seconds > seconds_worth_announcing)
      announce(to_string(forecast));
    std::future<void> counting = std::async(std::launch::async, [&] { census.work(); });
    serve(census, last_genus, size - 1);
    counting.get();
    result = census.result();
  } else {
    assist(SemigroupCensus(last_genus, {.method = options.method}), last_genus);
  }
  MPI_Finalize();
  return result;
}

}  // namespace polyzeta::cli
