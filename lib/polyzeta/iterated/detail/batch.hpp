#pragma once

#include <functional>
#include <map>
#include <set>

#include "polyzeta/core/detail/ball.hpp"
#include "polyzeta/iterated/detail/path.hpp"
#include "polyzeta/words/detail/pole.hpp"

namespace polyzeta::detail {

/// Encloses many values G(w; 1) at once, so that words with a common beginning or end share that work. It remembers
/// its paths, so one object serves one thread.
class BatchEvaluator {
 public:
  /// Hears of the seconds that a part of the work is expected to take, before it starts, and may throw.
  using Meter = std::function<void(double)>;

  /// Each has an absolute error of about 2^-bits. A divergent word is regularised as `goncharov_at` does it.
  std::vector<Ball> operator()(std::span<const PoleWord> words, long bits, const Meter& meter = {});

 private:
  /// The position in `paths_` of the path for this word.
  std::size_t path_for(const PoleWord& word);

  std::vector<Path> paths_;
  std::map<std::set<Pole>, std::size_t> by_letters_;
};

}  // namespace polyzeta::detail
