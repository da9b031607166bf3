#pragma once

#include <functional>
#include <optional>

#include "polyzeta/holonomic/detail/formal_solutions.hpp"

/// The constants with which the formal solutions of a relation add up to one sequence. They come from matching
/// distant terms, so they and their errors are only estimated.
namespace polyzeta::detail {

/// Callers ask for this many bits beyond their digits.
inline constexpr long spare_bits_of_a_match = 40;
long bits_for_a_match(int digits);

/// What is to be matched.
struct DistantTerms {
  /// The terms from `first` on, as many as the order. Of a sequence with a right side, they are what is left after
  /// a particular solution through the relative size 1/n^orders, with the error of that in their radii.
  std::function<std::vector<Ball>(long first, long count, long orders, long precision)> values{};
  /// log2 of the size of that particular solution.
  std::function<double(long n)> log2_of_particular{};
  /// The relation holds from here on.
  long valid_from = 0;
};

struct Contribution {
  /// Its first term.
  FormalSeries solution;
  /// The conjugate that is meant.
  Ball generator;
  /// Nothing if the solution is too small to be seen.
  std::optional<Ball> constant{};
};

/// Whether the coefficients are constant and there is no right side. Each formal solution is then one exact term,
/// and none is too small to be seen.
bool is_sum_of_powers(const Relation& relation, const DistantTerms& terms);

/// The solutions whose constant is not 0. Those within a factor of n^depth of the sequence have about `bits` bits.
/// Throws `ComputationError` if the estimates do not settle by `limits::matched_index`.
std::vector<Contribution> contributions_to(const Relation& relation, const DistantTerms& terms, long depth,
                                           long bits);

}  // namespace polyzeta::detail
