// H(w; N) is the sum over w = uv of A_u(N) c_v. At an N that can be reached term by term, that gives each constant
// from those of the shorter suffixes.

#include <cmath>

#include "polyzeta/asymptotics/detail/formal_parts.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/numeric/detail/series_balls.hpp"

namespace polyzeta::detail {
namespace {

/// A_u(n). Its error is taken to be below its last two orders.
Ball formal_part_at(FormalParts& parts, int order, const YWord& u, const Integer& n, long precision) {
  const Ball point(Rational(n), precision);
  const Ball logarithm = log(point) + constant_ball(arb_const_euler, precision);
  Ball sum(0, precision);
  double log2_error = -order * point.log2_size();
  for (const auto& [term, coefficient] : parts(u)) {
    const Ball value =
        ball_of(coefficient, precision) * pow(logarithm, term.log_power) * pow(point, -term.inverse_power);
    sum += value;
    if (term.inverse_power > order - 2) log2_error = std::max(log2_error, value.log2_size());
  }
  sum.add_error(std::lround(log2_error) + 4, acb_is_real(sum) != 0);
  const GrowthFactor growth = growth_of(u);
  return sum * growth_ball(GrowthFactor({growth.base(), 0, 0, Rational(-growth.binomial(), 2)}), n, precision) *
         pow(constant_ball(arb_const_sqrt_pi, precision), -growth.binomial());
}

Ball strict_sum_by_matching(const YWord& index, const Integer& n, long precision) {
  // With this many terms for each order, an order gains at least 8 bits.
  constexpr double terms_an_order = 256;
  const int order = static_cast<int>(precision / 8) + index.weight() + 4;
  limits::order.check(order);
  const double terms = terms_an_order * order * slowness_of(index);
  expect_operations("adding up this sum",
                    terms * static_cast<double>(index.size()) * static_cast<double>(precision));
  const long start = std::lround(terms);
  if (n <= start) return suffix_sums_by_terms(index, Nesting::strict, n.get_si(), precision).front();

  FormalParts parts(order);
  std::vector<Ball> constants = suffix_sums_by_terms(index, Nesting::strict, start, precision);
  const auto varying_part = [&](std::size_t first, const Integer& point) {
    Ball sum;
    for (std::size_t cut = first + 1; cut <= index.size(); ++cut)
      sum += formal_part_at(parts, order, index.subword(first, cut), point, precision) * constants[cut];
    return sum;
  };
  for (std::size_t first = index.size(); first-- > 0;) constants[first] -= varying_part(first, start);
  return constants.front() + varying_part(0, n);
}

}  // namespace

double slowness_of(const YWord& index) {
  double slowness = 1;
  for (std::size_t begin = 0; begin < index.size() && has_bases(index); ++begin) {
    Surd x = 1;
    for (const YLetter letter : index.suffix_from(begin)) {
      x *= letter.growth().base();
      if (x != 1) slowness = std::max(slowness, std::exp2(-1 - ball_of(x - 1, 64).log2_size()));
    }
  }
  return slowness;
}

Ball sum_by_matching(const YWord& index, Nesting nesting, const Integer& n, long precision) {
  Ball sum;
  for (const auto& [word, count] : nesting == Nesting::strict ? index : change_nesting(index, nesting))
    sum += strict_sum_by_matching(word, n, precision) * count;
  return sum;
}

}  // namespace polyzeta::detail
