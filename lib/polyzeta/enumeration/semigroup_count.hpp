#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <vector>

#include "polyzeta/core/execution.hpp"

namespace polyzeta {

/// Numbers of numerical semigroups by genus and multiplicity.
class SemigroupCounts {
 public:
  /// All zero.
  explicit SemigroupCounts(int last_genus = 0)
      : width_(static_cast<std::size_t>(last_genus) + 2), cells_((width_ - 1) * width_) {}

  int last_genus() const { return static_cast<int>(width_) - 2; }
  /// For a multiplicity from 1 to last_genus() + 1.
  std::uint64_t& at(int genus, int multiplicity) {
    return cells_.at(static_cast<std::size_t>(genus) * width_ + static_cast<std::size_t>(multiplicity));
  }
  std::uint64_t at(int genus, int multiplicity) const {
    return cells_.at(static_cast<std::size_t>(genus) * width_ + static_cast<std::size_t>(multiplicity));
  }
  std::uint64_t of_genus(int genus) const;
  /// For sending them between processes.
  std::span<std::uint64_t> cells() { return cells_; }

  SemigroupCounts& operator+=(const SemigroupCounts& other);
  friend bool operator==(const SemigroupCounts&, const SemigroupCounts&) = default;

 private:
  std::size_t width_;
  std::vector<std::uint64_t> cells_;
};

enum class SemigroupMethod {
  bit_strings,    ///< with the last three levels in closed form
  decomposition,  ///< by the numbers of `SemigroupNode`
};

struct CensusOptions {
  SemigroupMethod method = SemigroupMethod::bit_strings;
  /// If not empty, the run resumes from this file, and saves to it every second or so.
  std::filesystem::path checkpoint{};
  Execution execution{};
};

/// The counts for every genus up to the last. The time grows 1.6-fold with each, and the memory hardly at all.
/// Throws `LimitError` beyond `limits::genus`, and `FileError` if the checkpoint is damaged or of another count.
SemigroupCounts count_semigroups(int last_genus, const CensusOptions& options = {});

/// The same count in parts, for sharing out between processes: each makes the same census and counts parts, and one
/// hands them out and records them. Thread-safe.
class SemigroupCensus {
 public:
  SemigroupCensus(int last_genus, CensusOptions options);

  /// For the parts that are not recorded, shared between that many threads. From the genus 36 on it times a small
  /// count, for some tens of milliseconds; below, it says 0 seconds.
  Forecast forecast(int threads) const;
  /// A part that is neither recorded nor handed out. There are 4,093 through the genus 63, and 1,048,575 at 80.
  std::optional<std::size_t> take();
  SemigroupCounts count(std::size_t part) const;
  /// A part that is recorded already is ignored.
  void record(std::size_t part, const SemigroupCounts& counts);
  /// Takes, counts and records parts on the options' threads until none is left, after a forecast to the
  /// `ExecutionScope`. If it is cancelled, it saves first.
  void work();
  /// Throws `ComputationError` unless every part is recorded.
  SemigroupCounts result() const;

 private:
  struct State;
  std::shared_ptr<State> state_;
};

}  // namespace polyzeta
