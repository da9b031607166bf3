#pragma once

#include <optional>
#include <span>
#include <vector>

#include "polyzeta/core/detail/ball.hpp"

namespace polyzeta::detail {

/// Iterated integrals from one point, which share their inner levels. The first level is the constant 1, and each
/// other comes after those that it names.
struct IntegralTree {
  struct Level {
    /// The position in `poles` of the outermost pole.
    std::size_t pole = 0;
    /// The level without that pole.
    std::size_t inner = 0;
    /// If the innermost pole is the starting point, so that the integral diverges: the level without that one.
    std::optional<std::size_t> less_divergent{};
  };

  std::vector<Surd> poles{};
  std::vector<Level> levels = std::vector<Level>(1);

  /// The integrals over the first 0, 1, 2, ... of these poles, the innermost first. That is not the starting point.
  static IntegralTree chain(std::span<const Surd> poles);
};

/// The value of each level along a chain of steps from a `Path`, with an absolute error of about 2^-bits. A
/// divergent one is regularised with the logarithm of the distance from 0, or from 1.
std::vector<Ball> transported(const IntegralTree& tree, std::span<const ComplexRational> points, long bits);

}  // namespace polyzeta::detail
