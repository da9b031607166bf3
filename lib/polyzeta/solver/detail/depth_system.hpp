#pragma once

#include <optional>
#include <vector>

#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/solver/detail/bundle_system.hpp"
#include "polyzeta/solver/detail/equation_sampler.hpp"

namespace polyzeta::detail {

/// The results of `make(i)` for each i in [0, count), made in parallel.
template <class Made, class Make>
std::vector<Made> made_in_parallel(std::size_t count, Make make) {
  std::vector<std::optional<Made>> places(count);
  parallel_for(count, [&](std::size_t i) { places[i].emplace(make(i)); });
  std::vector<Made> all;
  all.reserve(count);
  for (std::optional<Made>& made : places) all.push_back(std::move(*made));
  return all;
}

/// The rows of a system that determine the words of one depth from the shallower ones, factorised modulo p: those
/// of its bundles, and sampled equations for the words that the bundles leave free. A few stay free even so.
class DepthSystem {
 public:
  /// The seed chooses the equations.
  DepthSystem(const Unknowns& unknowns, const Unknowns::Depth& depth, Modulus modulus, std::uint64_t seed);

  std::size_t free_count() const { return echelon_.free_count(); }
  FreeWords free_words() const;
  void list_rows(std::vector<SystemRows*>& list);

  /// Takes the values of all unknowns, of which the shallower ones are final, and uses up the right sides. Without
  /// values, the free words are 0.
  void solve(std::span<Lanes> right_sides, std::span<const Lanes> free_values, std::span<Lanes> values) const;

 private:
  std::size_t offer(std::vector<Equation> equations, const Unknowns& unknowns, const Unknowns::Depth& depth);

  Modulus modulus_;
  std::vector<BundleSystem> bundles_;
  /// Where the free words of each bundle stand among the unknowns of the echelon form.
  std::vector<Range> ranges_;
  FreeWords words_;
  SystemRows sampled_;
  Echelon echelon_;
};

}  // namespace polyzeta::detail
