#include "polyzeta/quadtrees/linearity.hpp"

#include "polyzeta/asymptotics/expansion.hpp"
#include "polyzeta/quadtrees/detail/extrapolation.hpp"
#include "polyzeta/quadtrees/detail/recurrence.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/sums/summation.hpp"

namespace polyzeta::quadtree {
namespace {

using detail::Ball;
using detail::BallRing;
using detail::ConstantBalls;

/// lambda_1, ..., lambda_count, where lambda_k n is about the mean number of subtrees of size k. They recur
/// downward from an asymptotic solution at a large K, with an observed relative error below 2 K^2.5/2^K.
std::vector<Ball> subtree_constants(int d, long count, const BallRing& ring) {
  const long precision = ring.balls.precision() + ring.guard_bits;
  const long start = std::max(count + 1, precision + 64);
  ring.check_work(static_cast<double>(start) * d * 2, 0);
  limits::check_memory("these constants", static_cast<double>(count) * (128 + static_cast<double>(precision) / 8));
  std::vector<Ball> u(static_cast<std::size_t>(d) + 1, ring(0));
  Ball a = ring(Rational(2, d) / (start - 1) / (start - 2));
  for (long m = 2; m <= std::min(start / 2, precision + 64); ++m) {
    if (m > 2) a = a * ((1 - m) / ((start - m) * (1 - pow(Rational(2, m), d))));
    Ball term = a;
    for (std::size_t j = 1; j < u.size(); ++j) u[j] += term = term / m;
  }
  std::vector<Ball> constants(static_cast<std::size_t>(count));
  Ball one = ring(1);
  one.add_error(-precision);
  for (long k = start - 1; k >= 1; --k) {
    u[0] = u.back() * detail::orthant_count(d);
    if (k <= count) constants[static_cast<std::size_t>(k - 1)] = u[0] * one;
    for (std::size_t j = 1; j < u.size(); ++j) u[j] += u[j - 1] / k;
  }
  return constants;
}

/// lambda_N, by Labelle and Laforest in dimension 2.
SumPolynomial subtree_formula(int d) {
  const RationalFunction n = RationalFunction::variable();
  if (d == 1) return 2 / ((n + 1) * (n + 2));
  return 3 - 18 * n + (as_function(zeta({2})) - harmonic_sum({2})) * (6 * n * (3 * n + 1));
}

bool is_path_length(const Toll& toll) {
  return toll.formula == variable_n() && toll.listed.empty() && !toll.children;
}

/// The power of log N in the expansion of the toll's sum against lambda_N.
int log_power_of(int d, const Toll& toll) {
  if (toll.children > 1 && d > 2)
    throw InputError("above dimension 2, the limit is known only for at most one child");
  detail::require_plain_toll(toll.formula);
  int power = toll.children > 1 && d == 2 ? 1 : 0;
  for (const auto& [monomial, coefficient] : toll.formula) {
    if (coefficient.degree() > 0)
      throw InputError("the mean is linear only for a toll that grows more slowly than N");
    int own = monomial.log_power;
    for (const auto& [sum, exponent] : monomial.sums.factors())
      own += exponent * static_cast<int>(std::ranges::count(sum.index, YLetter(1)));
    power = std::max(power, own);
  }
  return power;
}

/// By the digamma function at the d-th roots of 2^d.
Ball path_length_constant(int d, ConstantBalls& balls) {
  const long precision = balls.precision() + 16;
  const auto digamma = [&](Ball x) {
    acb_digamma(x, x, precision);
    return x;
  };
  Ball sum = balls(euler_gamma() + Rational(d - 3, 4));
  for (int j = 0; j < d; ++j) {
    Ball root(Rational(2L * j, d), precision);
    acb_exp_pi_i(root, root, precision);
    sum += digamma(Ball(3) - root * 2) - digamma(Ball(3, precision));
  }
  arb_zero(sum.imaginary());
  return sum * Rational(2, d) + Ball(1);
}

Constant exact_children_constant(int d, int k) {
  const auto leaves = [&] { return value_at(subtree_formula(d), 1); };
  const Rational q = detail::orthant_count(d);
  const auto single = [&] {
    return linear_coefficient(d, {pow(RationalFunction::variable(), -d) * q, {{1, 0}}}).exact();
  };
  if (k < 0) throw InputError("a number of children cannot be negative");
  if (k <= 1) return k == 0 ? leaves() : single();
  if (k > q) return 0;
  if (d == 1) return 1 - leaves() - single();
  // Labelle's value for two children. The fractions and their mean are both 1, which gives the last two.
  const Constant two = zeta({2}) * (logarithm(2) * 144 + 201) - zeta({3}) * 132 - 336;
  const Constant rest = 1 - leaves() - single() - two;
  const Constant four = 1 - single() - two * 2 - rest * 3;
  return k == 2 ? two : k == 3 ? rest - four : four;
}

std::optional<Constant> exact_coefficient(int d, const Toll& toll) {
  if (d > 2) return std::nullopt;
  if (is_path_length(toll)) return expand(mean_formula(d, toll)->value, {.order = 0}).terms[{-1, 0}];
  log_power_of(d, toll);
  const SumPolynomial lambda = subtree_formula(d);
  const long regular = std::max(1L, first_defined(toll.formula));
  Constant sum = detail::empty_toll(toll) * (detail::orthant_count(d) - 1);
  for (const auto& [k, value] : toll.listed) {
    if (k > 0) sum += (k < regular ? value : value - value_at(toll.formula, k)) * value_at(lambda, k);
  }
  detail::toll_stream(d, {toll.formula, toll.listed}, 1, detail::ExactRing());  // refuses a toll with a gap
  try {
    sum += limit(partial_sum(toll.formula * lambda, regular).value).value();
  } catch (const InputError&) {
    return std::nullopt;  // outside the class that can be summed
  }
  return toll.children ? sum + exact_children_constant(d, *toll.children) : sum;
}

}  // namespace

Quantity numerical_linear_coefficient(int dimension, const Toll& toll) {
  detail::check_quadtree(dimension);
  if (is_path_length(toll))
    return {nullptr, [=](ConstantBalls& balls) { return path_length_constant(dimension, balls); }};
  const int log_power = log_power_of(dimension, toll);
  return {nullptr, [=](ConstantBalls& given) {
            given.mark_as_estimated();
            const long last_listed = std::max(1L, toll.listed.empty() ? 0 : toll.listed.rbegin()->first);
            std::optional<detail::Extrapolation> extrapolation;
            if (!toll.formula.is_zero() || toll.children > 0)
              extrapolation.emplace(log_power, given.precision(), last_listed);
            ConstantBalls balls(given.precision() + (extrapolation ? extrapolation->guard_bits() : 0));
            const BallRing ring{balls, 0};
            const long count = extrapolation ? extrapolation->count() : last_listed;
            auto tolls = detail::toll_stream(dimension, toll, count, ring);
            std::vector<Ball> sums = subtree_constants(dimension, count, ring);
            Ball sum = ring(detail::empty_toll(toll)) * (detail::orthant_count(dimension) - 1);
            for (Ball& term : sums) term = sum += term * tolls();
            return extrapolation ? extrapolation->limit(sums) : sum;
          }};
}

Quantity linear_coefficient(int dimension, const Toll& toll) {
  detail::check_quadtree(dimension);
  const std::optional<Constant> exact = exact_coefficient(dimension, toll);
  return exact ? Quantity(*exact) : numerical_linear_coefficient(dimension, toll);
}

Quantity leaves_variance_slope(int dimension) {
  detail::check_quadtree(dimension);
  if (dimension > 8) throw InputError("from dimension 9 on, the variance grows faster than n");
  if (dimension > 2)
    throw InputError("above dimension 2 the variance has oscillating terms, which the extrapolation cannot fit");
  if (dimension == 1) return Quantity(leaves_variance(1, 5).exact() - leaves_variance(1, 4).exact());
  return {nullptr, [=](ConstantBalls& given) {
            given.mark_as_estimated();
            const detail::Extrapolation extrapolation(1, given.precision());
            ConstantBalls balls(given.precision() + extrapolation.guard_bits());
            std::vector<Ball> ratios = detail::leaves_variances(dimension, extrapolation.count(),
                                                                BallRing{balls, 3 * extrapolation.count()});
            for (long n = 1; Ball & ratio : ratios) ratio = (ratio / n++).rounded(balls.precision());
            return extrapolation.limit(ratios);
          }};
}

PhaseExponents phase_exponents(int dimension) {
  detail::check_quadtree(dimension);
  // alpha + 1 + i beta is the root of z^d = 2^d next to 2.
  const auto part = [dimension](bool is_real) {
    return Quantity(nullptr, [=](ConstantBalls& balls) {
      Ball sine(0, balls.precision());
      Ball cosine = sine;
      const Rational angle(2, dimension);
      const fmpq fraction{*detail::numerator_of(angle), *detail::denominator_of(angle)};
      arb_sin_cos_pi_fmpq(sine.real(), cosine.real(), &fraction, balls.precision());
      return is_real ? cosine * 2 - Ball(1) : sine * 2;
    });
  };
  return {part(true), part(false)};
}

}  // namespace polyzeta::quadtree
