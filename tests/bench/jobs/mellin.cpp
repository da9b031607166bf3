#include "polyzeta/transforms/mellin.hpp"

#include <random>

#include "../bench.hpp"
#include "polyzeta/numeric/evaluate.hpp"
#include "polyzeta/numeric/prepared_formula.hpp"
#include "polyzeta/words/compositions.hpp"

namespace polyzeta::bench {
namespace {

std::vector<YWord> signed_indices(int weight) {
  std::vector<YWord> all;
  for (int depth = 1; depth <= weight; ++depth) {
    for (const YWord& index : compositions(weight, depth))
      std::ranges::move(with_all_signs(index), std::back_inserter(all));
  }
  return all;
}

/// In the manner of an anomalous dimension: every sum to weight 5, then shifted sums and products, each times a
/// rational function with poles from N = -2 to 1, and some times a zeta value.
SumPolynomial generated_formula(std::size_t terms) {
  std::mt19937 engine(1);
  const auto between = [&](int least, int most) { return std::uniform_int_distribution(least, most)(engine); };
  const auto coefficient = [&] {
    const RationalFunction n = RationalFunction::variable();
    RationalFunction function = Rational(between(1, 99) * parity_sign(between(0, 1)), between(1, 27));
    for (int count = between(0, 3); count > 0; --count) function /= pow(n + between(-1, 2), between(1, 2));
    for (int count = between(0, -function.degree()); count > 0; --count) function *= n + between(3, 9);
    return function;
  };
  const auto any_sum = [&](int weight) {
    const std::vector<YWord> all = signed_indices(weight);
    return harmonic_sum(all[engine() % all.size()], Nesting::non_strict, {1, between(-2, 2)});
  };
  SumPolynomial formula;
  for (int weight = 1; weight <= 5; ++weight) {
    for (const YWord& index : signed_indices(weight))
      formula += harmonic_sum(index, Nesting::non_strict) * coefficient();
  }
  while (formula.size() < terms) {
    const int weight = between(1, 5);
    const SumPolynomial first = any_sum(weight);
    const SumPolynomial other = weight == 5                        ? 1
                                : weight < 4 && between(0, 1) == 0 ? as_function(zeta({5 - weight}))
                                                                   : any_sum(5 - weight);
    formula += first * other * coefficient();
  }
  return formula;
}

const Job inverse("mellin", [] {
  const std::vector<YWord> indices = signed_indices(6);
  const Reducer reducer;
  std::vector<Distribution> functions(indices.size());
  const double seconds = best_seconds([&] {
    for (std::size_t i = 0; i < indices.size(); ++i)
      functions[i] = inverse_mellin_transform(harmonic_sum(indices[i], Nesting::non_strict), Parity::even, reducer);
  });
  report_in_yardsticks(fmt::format("Inverse Mellin transforms of all {} sums of weight 6", indices.size()), seconds,
                       2);

  std::size_t right = 0;
  const double back = best_seconds(
      [&] {
        right = 0;
        for (std::size_t i = 0; i < indices.size(); ++i) {
          const SumPolynomial sum = for_parity(mellin_transform(functions[i], reducer).value, Parity::even);
          right += sum == harmonic_sum(indices[i], Nesting::non_strict) ? 1U : 0U;
        }
      },
      2);
  report("Their transforms", time_text(back), "", "the sums again", right == indices.size());
});

const Job evaluation("mellin-prepared", [] {
  const SumPolynomial formula = generated_formula(500);
  std::optional<PreparedFormula> prepared;
  const double preparation = best_seconds([&] { prepared.emplace(formula, Parity::even); }, 1);
  // The start of a usual contour, where the most steps are needed.
  std::vector<std::complex<double>> values(1000);
  const auto point = [](std::size_t i) {
    const Rational t(static_cast<long>(i), 256);
    return ComplexRational{Rational(5, 2) - t, t};
  };
  std::vector<std::complex<double>> points;
  for (std::size_t i = 0; i < values.size(); ++i)
    points.emplace_back(point(i).real.to_double(), point(i).imaginary.to_double());
  const double seconds =
      best_seconds([&] { std::ranges::transform(points, values.begin(), std::cref(*prepared)); }, 20);
  double worst = 0;
  for (std::size_t i = 0; i < values.size(); i += 111) {
    const NumericValue exact = evaluate_at(formula, {point(i), Parity::even}, 17);
    const std::complex expected(exact.real.value.to_double(), exact.imaginary.value.to_double());
    worst = std::max(worst, std::abs(values[i] / expected - 1.0));
  }
  report_within("A prepared formula of 500 terms to weight 5, each point", seconds / 1000, 30e-6);
  report("The same, largest relative error", fmt::format("{:.1e}", worst), "", "≤ 1e-12", worst <= 1e-12);
  report("The same, preparing it", time_text(preparation), "", "", true);
});

}  // namespace
}  // namespace polyzeta::bench
