#include "polyzeta/solver/solver.hpp"

#include <mutex>
#include <optional>
#include <set>

#include <fmt/core.h>

#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/solver/detail/confirmation.hpp"
#include "polyzeta/solver/detail/lifting.hpp"
#include "polyzeta/solver/detail/reach.hpp"
#include "polyzeta/solver/detail/schedule.hpp"

namespace polyzeta {
namespace {

using detail::BlockSystem;
using detail::UnluckyPrime;

/// The solution of one block, in two steps, starting over with another prime whenever one proves unlucky.
class BlockSolver {
 public:
  BlockSolver(BlockId block, const Execution& execution) : block_(block), execution_(execution) {}

  /// The elimination, which needs no other block.
  void prepare() {
    while (!system_) retrying([&] { system_.emplace(block_, attempt_, execution_); });
  }

  Block finish(const Table& known, detail::Confirmation& confirmation) {
    std::optional<Block> solved;
    while (!solved) {
      prepare();
      retrying([&] {
        const Block candidate = detail::lift(*system_, known, execution_);
        if (!confirmation.holds(candidate, equations_to_confirm(), known)) {
          throw UnluckyPrime("the solution fails modulo a second prime");
        }
        solved = candidate;
      });
      system_.reset();
    }
    return *solved;
  }

 private:
  template <class Step>
  void retrying(Step step) {
    constexpr int most_attempts = 5;
    try {
      step();
    } catch (const UnluckyPrime& failure) {
      if (++attempt_ < most_attempts) return;
      throw ComputationError(
          fmt::format("{} failed with {} primes: {}", to_string(block_), most_attempts, failure.what()));
    }
  }

  /// The system's own equations, which determine the solution, and a few that it has not seen.
  std::vector<detail::Equation> equations_to_confirm() const {
    std::vector<detail::Equation> equations = system_->equations();
    detail::EquationSampler fresh(block_, ~std::uint64_t{0});
    do {
      equations.push_back(fresh.draw());
    } while (block_.depth > 1 && fresh.widen());
    return equations;
  }

  BlockId block_;
  const Execution& execution_;
  int attempt_ = 0;
  std::optional<BlockSystem> system_;
};

}  // namespace

std::vector<BlockId> with_dependencies(const std::vector<BlockId>& wanted) {
  std::set<BlockId> all;
  // From the heaviest down: a block that is already there has brought its dependencies with it.
  for (const BlockId block : std::set<BlockId, std::greater<>>(wanted.begin(), wanted.end())) {
    if (block.depth < 1 || (block.alternating ? block.depth != block.weight : 2 * block.depth > block.weight)) {
      throw InputError("a block has 1 <= depth <= weight/2, or its weight for a depth if it is alternating");
    }
    limits::weight.check(block.weight);
    if (!all.insert(block).second) continue;
    for (const BlockId dependency : detail::dependencies_of(block)) all.insert(dependency);
  }
  return {all.begin(), all.end()};
}

void solve(Table& table, const std::vector<BlockId>& wanted, const Execution& execution,
           const std::function<void(const Block&)>& on_solved) {
  for (const BlockId block : wanted) {
    if (!table.contains(block)) detail::check_reach(block);
  }
  std::vector<BlockId> missing = with_dependencies(wanted);
  std::erase_if(missing, [&](BlockId block) { return table.contains(block); });
  if (missing.empty()) return;
  const SolverCost cost = estimate_cost(missing);
  cost.check_memory();

  std::vector<BlockSolver> solvers;
  for (const BlockId block : missing) solvers.emplace_back(block, execution);
  detail::Confirmation confirmation(1);
  std::mutex mutex;
  double seconds_done = 0;
  const auto report_half_of = [&](BlockId block) {
    seconds_done += estimate_cost({block}).cpu_seconds / 2;
    if (execution.progress) execution.progress(std::min(1.0, seconds_done / cost.cpu_seconds));
  };

  const auto prepare = [&](std::size_t i) {
    solvers[i].prepare();
    const std::scoped_lock lock(mutex);
    report_half_of(missing[i]);
  };
  const auto finish = [&](std::size_t i) {
    std::unique_lock lock(mutex);
    const Table known = table;
    lock.unlock();
    const Block block = solvers[i].finish(known, confirmation);
    lock.lock();
    table.insert(block);
    if (on_solved) on_solved(block);
    report_half_of(missing[i]);
  };
  detail::with_threads(execution.threads, [&] { detail::run_in_dependency_order(missing, prepare, finish); });
}

}  // namespace polyzeta
