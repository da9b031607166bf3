// A prime is unlucky if it divides a minor that is nonzero over Q. Then the rank falls short, or a generator is
// passed over, or the lifting does not converge. Each of those is noticed, and what slips through fails modulo the
// confirming prime.

#include "polyzeta/solver/detail/block_solver.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "polyzeta/solver/detail/equation_sampler.hpp"
#include "polyzeta/solver/detail/lifting.hpp"

namespace polyzeta::detail {

/// A row times a vector of residues, each at most p/2 in size, must be exact in a double. The entries of the row
/// sum to at most the paths of its products times their multipliers. Written in digits to the base p, they also sum
/// to at most p/2 for each digit. The prime is the largest below a power of 2 for which either bound suffices.
std::uint32_t choose_prime(BlockId block, int attempt) {
  constexpr double most_exact_sum = 0x1p52;
  const double coefficient_bits = EquationSampler::coefficient_bits(block);
  const double coefficient_sum = std::exp2(coefficient_bits);
  const double columns = numbering_of(block).size();
  // A digit holds at least 12 bits.
  const double digit_count = columns * (1 + coefficient_bits / 12);
  ulong prime = 1UL << most_prime_bits;
  while (true) {
    const double residue = static_cast<double>(prime) / 2;
    if (std::min(coefficient_sum, digit_count * residue) * residue < most_exact_sum) break;
    prime /= 2;
  }
  for (int found = 0; found <= attempt; found += n_is_prime(prime)) --prime;
  return static_cast<std::uint32_t>(prime);
}

void BlockSolver::prepare() {
  while (!system_)
    retrying([&] { system_.emplace(block_, prime_for_(block_, attempt_), static_cast<std::uint64_t>(attempt_)); });
}

Block BlockSolver::finish(const Table& known, DivergentRows& divergent, Confirmation& confirmation) {
  std::optional<Block> solved;
  while (!solved) {
    prepare();
    const Factors factors(block_, known, system_->unknowns().has_antipodes() ? &divergent : nullptr);
    retrying([&] {
      const Block candidate = lift(*system_, factors);
      if (!confirmation.holds(candidate, equations_to_confirm(), factors))
        throw UnluckyPrime("the solution fails modulo a second prime");
      solved = candidate;
    });
    system_.reset();
  }
  return *solved;
}

void BlockSolver::retrying(const std::function<void()>& step) {
  try {
    step();
  } catch (const UnluckyPrime& failure) {
    if (++attempt_ < most_attempts) return;
    throw ComputationError(
        fmt::format("{} failed with {} primes: {}", to_string(block_), most_attempts, failure.what()));
  }
}

/// The system's own equations, which determine the solution, and a few that it has not seen.
std::vector<Equation> BlockSolver::equations_to_confirm() const {
  std::vector<Equation> equations = system_->equations();
  EquationSampler fresh(block_, std::nullopt, ~std::uint64_t{0});
  do {
    equations.push_back(fresh.draw());
  } while (block_.depth > 1 && fresh.widen());
  return equations;
}

}  // namespace polyzeta::detail
