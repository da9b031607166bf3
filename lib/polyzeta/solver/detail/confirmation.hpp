#pragma once

#include <map>
#include <memory>
#include <mutex>
#include <span>
#include <vector>

#include "polyzeta/solver/detail/factors.hpp"
#include "polyzeta/solver/detail/relations.hpp"

namespace polyzeta::detail {

/// Tests encoded blocks against relations, with each generator replaced by a pseudo-random number modulo a 61-bit
/// prime that the solver never uses. A false row passes with a probability of about weight/2^60. Thread-safe.
class Confirmation {
 public:
  explicit Confirmation(std::uint64_t seed);

  /// Whether `block` satisfies the equations, given the blocks it depends on. Those must be the same in every call.
  bool holds(const Block& block, std::span<const Equation> equations, const Factors& factors);

 private:
  using Residues = std::shared_ptr<const std::vector<std::uint64_t>>;

  std::uint64_t residue_of(const ConstantMonomial& monomial) const;
  Residues evaluate(const Factors::Source& source) const;
  Residues remembered(const Factors::Source& source);

  std::uint64_t seed_;
  std::uint64_t prime_;
  std::mutex mutex_;
  std::map<std::pair<BlockId, int>, Residues> residues_;
};

}  // namespace polyzeta::detail
