#pragma once

#include <functional>

#include "polyzeta/holonomic/detail/relation.hpp"
#include "polyzeta/scales/detail/wide_series.hpp"

/// The series of a sequence from its recurrence. In all of them L is log N.
namespace polyzeta::detail {

/// A series that the relation takes to the right side, `depth` powers of N deep at most. It is exact, and has no
/// term where it is free to. Throws `InputError` unless the right side has only surds to the N, powers of N!,
/// rational powers of N and positive ones of L.
WideSeries particular_series(const Relation& relation, const WideSeries& right_side, long depth);

struct DistantRecurrence {
  Relation relation{};
  /// The relation holds from `start` on. These are as many terms before that as its order.
  long start = 0;
  std::vector<Constant> first_terms{};
  std::function<Constant(long n)> right_side_at{};
  /// The series of the right side, and the index from which on the formula behind it holds.
  std::function<WideSeries(long depth)> right_side{};
  long valid_from = 0;
};

/// That series, plus the formal solutions times constants that are estimated to about this many bits.
WideSeries solution_series(const DistantRecurrence& recurrence, long depth, long bits);

/// The sum of f from 1 to N less the particular series for it, if f is a finite sum of terms N^p L^k, each with a
/// sign (-1)^N or without. That is a combination of derivatives of zeta and of Stieltjes constants.
std::optional<Constant> constant_of_sum(const WideSeries& f);

}  // namespace polyzeta::detail
