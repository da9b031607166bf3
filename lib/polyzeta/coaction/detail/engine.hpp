#pragma once

#include <memory>
#include <mutex>

#include "polyzeta/coaction/detail/decomposer.hpp"
#include "polyzeta/coaction/detail/layer_cache.hpp"

namespace polyzeta::detail::coaction {

/// What a value may take whose layers are over the budget.
inline constexpr double seconds_for_a_brief_try = 0.25;

/// Gives each request a decomposer for its field, within a budget. That of a core is kept for later requests, whose
/// results do not depend on it; any other field starts afresh from the layers of its core. Thread-safe.
class Engine {
 public:
  struct Options {
    std::function<std::optional<Block>(BlockId)> block{};
    LayerCache::Options cache{};
    Tampering tampering{};
  };
  explicit Engine(Options options) : options_(std::move(options)), layers_(options_.cache) {}

  /// For a typical word, with the layers through its weight that are not at hand.
  double seconds_for_a_value(const Core& core, int weight);
  /// For those layers alone.
  double seconds_for_layers(const Core& core, int weight);

  /// Runs `work`, whose words have at most this weight, and returns the seconds that it was charged. If the layers
  /// alone are over the budget it gets a brief try without them, which is enough for a value such as zeta({2}^15),
  /// whose derivatives vanish. Throws as a `Decomposer` does.
  double run(const Field& field, int weight, double budget_seconds, const std::function<void(Decomposer&)>& work);

  /// A decomposer for one long job, which holds up no other thread. It must not outlive the engine.
  std::unique_ptr<Decomposer> own_decomposer(const Field& field);

  /// Whether some decomposer of a core has adopted this symbol.
  bool has_generator(const ConstantSymbol& symbol);

 private:
  double setup_seconds(const Core& core, int weight);
  Decomposer& decomposer_of(const Core& core);
  const std::string& layer(const Core& core, int weight);
  double attempt(const Field& field, Allowance allowance, const std::function<void(Decomposer&)>& work);

  Options options_;
  std::mutex mutex_;
  LayerCache layers_;
  std::map<Core, std::unique_ptr<Decomposer>> decomposers_;
};

}  // namespace polyzeta::detail::coaction
