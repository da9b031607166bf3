#pragma once

#include <functional>
#include <optional>

#include "polyzeta/solver/detail/block_system.hpp"
#include "polyzeta/solver/detail/confirmation.hpp"

namespace polyzeta::detail {

/// The prime for an attempt at a block, counted from 0. Each is smaller than the one before.
std::uint32_t choose_prime(BlockId block, int attempt);

/// The solution of one block, in two steps, starting over with another prime whenever one proves unlucky.
/// Both throw `ComputationError` once `most_attempts` primes have failed.
class BlockSolver {
 public:
  /// An unlucky prime is rare, so a run of failures means that the relations are at fault.
  static constexpr int most_attempts = 5;
  /// No prime may exceed that of `choose_prime` for the first attempt.
  using PrimeChoice = std::function<std::uint32_t(BlockId block, int attempt)>;

  explicit BlockSolver(BlockId block, PrimeChoice prime_for = choose_prime)
      : block_(block), prime_for_(std::move(prime_for)) {}

  /// The elimination, which needs no other block.
  void prepare();
  /// The lifting to Q, and its confirmation.
  Block finish(const Table& known, DivergentRows& divergent, Confirmation& confirmation);

 private:
  void retrying(const std::function<void()>& step);
  std::vector<Equation> equations_to_confirm() const;

  BlockId block_;
  PrimeChoice prime_for_;
  int attempt_ = 0;
  std::optional<BlockSystem> system_;
};

}  // namespace polyzeta::detail
