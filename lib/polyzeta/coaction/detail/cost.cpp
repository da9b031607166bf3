#include "polyzeta/coaction/detail/cost.hpp"

#include <cmath>

#include "polyzeta/coaction/detail/candidates.hpp"
#include "polyzeta/solver/dimensions.hpp"

namespace polyzeta::detail::coaction {
namespace {

double dimension_at(int level, int weight) { return Rational(dimension_at_level(level, weight)).to_double(); }

/// The monomials in zeta(2) and the odd zeta values' letters, with at most so many of those letters.
double shallow_dimension(int weight, int depth) {
  double count = 0;
  for (int letters = 0; letters <= depth && 3 * letters <= weight; ++letters) {
    if ((weight - letters) % 2 == 0) count += binomial((weight - letters) / 2, letters).to_double();
  }
  return count;
}

}  // namespace

double dimension_of(const Core& core, int weight) {
  if (core.depth > 0) return shallow_dimension(weight, core.depth);
  if (core.has_two && core.has_third_roots) return dimension_at(6, weight);
  return dimension_at(core.has_fourth_roots ? 4 : core.has_third_roots ? 3 : core.has_two ? 2 : 1, weight);
}

// The powers are fitted to the weights 20 to 30 for polyzetas, 12 to 16 with signs, 8 to 14 at the third and fourth
// roots of unity, and 5 to 7 at the sixth.

double layer_seconds(const Core& core, int weight) {
  const double dimension = dimension_of(core, weight);
  // At the sixth roots the last generators come late among the candidates.
  if (core.has_two && core.has_third_roots) return 2e-6 * std::pow(dimension, 2.3);
  if (core.has_fourth_roots || core.has_third_roots) return 2e-5 * std::pow(dimension, 1.33);
  return (core.has_two || core.has_three ? 4.3e-7 : 4.3e-6) * dimension * dimension;
}

double word_seconds(const Core& core, int weight) {
  const double dimension = dimension_of(core, weight);
  if (core.has_fourth_roots || core.has_third_roots) return 2.5e-4 * dimension + 4.5e-8 * dimension * dimension;
  return core.has_two || core.has_three ? 2e-6 * dimension * dimension : 2.2e-4 * std::pow(dimension, 1.3);
}

double row_seconds(const Core& core, int weight) { return 4e-5 + 1e-6 * dimension_of(core, weight); }
double row_bytes(const Core& core, int weight) { return 300 + 6 * dimension_of(core, weight); }
double whole_weight_seconds(int weight) { return 6e-6 * std::exp2(weight); }
double whole_weight_bytes(int weight) { return 400 * std::exp2(weight); }

}  // namespace polyzeta::detail::coaction
