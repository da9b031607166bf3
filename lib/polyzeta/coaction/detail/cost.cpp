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

double layer_seconds(const Core& core, int weight) { return 1e-6 * std::pow(dimension_of(core, weight), 2); }
double word_seconds(const Core& core, int weight) { return 1e-6 * std::pow(dimension_of(core, weight), 2); }
double row_seconds(const Core& core, int weight) { return 1e-4 + 1e-6 * dimension_of(core, weight); }

}  // namespace polyzeta::detail::coaction
