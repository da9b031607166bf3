// Maxima, quadtrees, and the experiments that confirm them.

#include <cmath>
#include <optional>
#include <vector>

#include <polyzeta/experiments/point_sets.hpp>
#include <polyzeta/experiments/statistics.hpp>
#include <polyzeta/maxima/maxima.hpp>
#include <polyzeta/printing/print.hpp>
#include <polyzeta/quadtrees/linearity.hpp>
#include <polyzeta/quadtrees/orthants.hpp>
#include <polyzeta/quadtrees/parameters.hpp>
#include <polyzeta/quadtrees/quantity.hpp>
#include <polyzeta/quadtrees/root_statistics.hpp>
#include <polyzeta/quadtrees/siblings.hpp>
#include <polyzeta/sums/exact_values.hpp>
#include <polyzeta/sums/normal_form.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

using quadtree::OrthantMethod;
using quadtree::Toll;
static_assert(static_cast<int>(OrthantMethod::automatic) == 0 && static_cast<int>(OrthantMethod::bernstein) == 1 &&
              static_cast<int>(OrthantMethod::complement) == 2 &&
              static_cast<int>(OrthantMethod::closed_form) == 3);

/// The mean over all orderings of four points of the square.
Constant enumerated_mean(const Statistic& statistic) { return enumerate_point_sets(2, 4, statistic).mean; }

void point_sets() {
  PointSet points(2, 3);
  points.axis(0) = {2, 3, 1};
  points.axis(1) = {2, 1, 0};
  EXPECT(points.dimension() == 2 && points.size() == 3 && points.is_above(1, 0, 0) && count_maxima(points) == 2);
  const Quadtree tree(points);
  const auto [orthant, node] = tree.children(0).at(0);
  EXPECT(tree.size() == 3 && tree.subtree_size(0) == 3 && orthant == (node == 1 ? 1U : 0U));
  EXPECT(Quadtree::Child{1, 2}.node == Quadtree::Child{.orthant = 0, .node = 2}.node);

  const Statistic maxima = count_maxima;
  const auto [mean, variance] = enumerate_point_sets(2, 4, maxima, {.threads = 1});
  EXPECT(mean == Rational(25, 12) && variance == maxima_variance_at(2, 4));
  EXPECT(Moments{1, 2}.variance == Moments{.mean = 0, .variance = 2}.variance);

  // The random numbers are not frozen: five margins are ten standard deviations.
  const SimulationOptions options{500, 7};
  const auto [samples, seed] = options;
  const auto [simulated_mean, simulated_variance] = simulate_point_sets(2, 4, maxima, options, {.threads = 1});
  const auto [value, margin] = simulated_mean;
  EXPECT(std::abs(value - mean.to_double()) < 5 * margin && simulated_variance.value > 0);
  EXPECT(simulate_point_sets(2, 4, maxima, {.samples = samples, .seed = seed}).mean.value == value);
  EXPECT(Simulation{Estimate{1, 2}, {}}.mean.margin == 2);
  EXPECT(Simulation{.mean = {}, .variance = {.value = 1, .margin = 2}}.variance.value == 1);
}

void maxima_and_siblings() {
  const Rational variance(13859039, 12960000);
  EXPECT(value_at(maxima_mean(3), 4) == Rational(415, 144) && value_at(maxima_variance(3), 5) == variance);
  EXPECT(maxima_variance_at(3, 5) == variance && Reducer().reduce(maxima_variance_symbol(3, 5)) == variance);
  EXPECT(symbols_of(kappa(5)).at(0).kind == ConstantSymbol::Kind::defined);
  EXPECT_TEXT(to_string(Reducer().reduce(kappa(5))), "33/40*zeta(2)^2");
  EXPECT_TEXT(to_string(expand_maxima_variance(3, {.order = 0}, 6), Format::gp),
              "2.14493*log(N)^2 - 9.54439*log(N) + 17.0569");
  EXPECT(normal_form(sibling_mean(2) - sibling_mean(1) - hyperharmonic(2)).is_zero());
}

void quadtree_roots() {
  EXPECT(quadtree::split_probability(2, 4, 1).exact() == enumerated_mean(quadtree::split_statistic(1)));
  const quadtree::Orthants three{0, 1, 2};
  const Constant probability = enumerated_mean(quadtree::orthant_statistic(three));
  for (const OrthantMethod method : {OrthantMethod::automatic, OrthantMethod::bernstein, OrthantMethod::complement,
                                     OrthantMethod::closed_form}) {
    EXPECT(quadtree::orthant_probability(2, 4, three, method).exact() == probability);
  }
  EXPECT(value_at(quadtree::orthant_formula(2, three).value(), 4) == probability);
  EXPECT(quadtree::orthant_probability(2, 5, {0, 3}).exact() == Rational(8, 75));
  const auto [representative, size] = quadtree::orthant_orbits(2).at(1);
  EXPECT(representative.size() == 1 && size == 4);
  EXPECT(quadtree::Orbit{three, 4}.size == quadtree::Orbit{.representative = three, .size = 4}.size);
  EXPECT(quadtree::arity_probability(2, 4, 2).exact() == enumerated_mean(quadtree::arity_statistic(2)));
  EXPECT(value_at(quadtree::arity_mean(2), 4) == enumerated_mean(quadtree::arity_statistic()));
  EXPECT(quadtree::euler_transform({3, 1, 4}) == std::vector<Rational>{3, 2, 5});
}

void quadtree_parameters() {
  const Toll toll{variable_n(), {{0, 1}}, 2};
  const auto& [formula, listed, children] = toll;
  EXPECT(formula == variable_n() && listed.at(0) == 1 && children == 2);
  for (const Toll& each : {toll, Toll::leaves(), Toll::subtrees(2), Toll::nodes_with_children(1),
                           Toll::path_length(), Toll{.formula = 1, .listed = {{2, 5}}, .children = std::nullopt}}) {
    EXPECT(quadtree::mean(2, 4, each).exact() == enumerated_mean(quadtree::parameter_statistic(each, 4)));
  }
  const Rational leaves(572, 225);
  EXPECT(quadtree::mean_by_transform(2, 5, Toll::leaves()) == leaves);
  EXPECT(quadtree::leaves_by_harmonic_sums(2, 5) == leaves);
  EXPECT(quadtree::single_children_by_harmonic_sums(2, 8) == Rational(420821, 211680));
  EXPECT(value_at(quadtree::mean_formula(2, Toll::leaves()).value().value, 5) == leaves);
  EXPECT(quadtree::leaves_variance(2, 6).exact() == Rational(80429, 202500));

  const Quantity slope = quadtree::linear_coefficient(2, Toll::leaves());
  EXPECT(slope.has_exact() && slope.exact() == 24 * zeta({2}) - 39);
  EXPECT_TEXT(to_string(quadtree::numerical_linear_coefficient(2, Toll::leaves()).decimal(6)), "0.478418");
  EXPECT_TEXT(to_string(quadtree::leaves_variance_slope(1).decimal(4)), "0.04444");
  const auto [alpha, beta] = quadtree::phase_exponents(9);
  EXPECT_TEXT(to_string(quadtree::PhaseExponents{alpha, beta}.alpha.decimal(6)), "0.532089");
  EXPECT_TEXT(to_string(quadtree::PhaseExponents{.alpha = alpha, .beta = beta}.beta.decimal(6)), "1.28558");
  EXPECT(Quantity(pi()).exact() == pi() && Quantity(pi()).decimal().real.decimal.digits.size() == 30);
}

}  // namespace

void use_applications() {
  point_sets();
  maxima_and_siblings();
  quadtree_roots();
  quadtree_parameters();
}

}  // namespace released
