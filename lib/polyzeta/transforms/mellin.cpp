#include "polyzeta/transforms/mellin.hpp"

#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/transforms/detail/moments.hpp"

namespace polyzeta {

ClosedForm mellin_transform(const Distribution& f, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  if (detail::has_pole_at_one(f.function, 2, reducer))
    throw InputError("the transform diverges at x = 1: only a simple pole there is read as a plus distribution");
  SumPolynomial transform = detail::finite_part_transform(detail::in_partial_fractions(f.function), reducer);
  if (!f.delta.is_zero()) transform = detail::reduce_together(transform + as_function(f.delta), reducer);
  // The sums are regular from N = 0 on, so wherever the integral diverges at x = 0 a coefficient has a pole.
  const long valid_from = first_defined(transform);
  return {std::move(transform), valid_from};
}

Distribution mellin_convolution(const Distribution& f, const Distribution& g, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  return inverse_mellin_transform(mellin_transform(f, reducer).value * mellin_transform(g, reducer).value, {},
                                  reducer);
}

bool has_plus_distribution(const Distribution& f, const Reducer& reducer) {
  const detail::Entry entry(reducer.tables().execution());
  return detail::has_pole_at_one(f.function, 1, reducer);
}

Distribution map_constants(const Distribution& f, const std::function<Constant(const Constant&)>& image) {
  return {map_constants(f.function, image), image(f.delta)};
}

Constant constants_of(const Distribution& f) {
  return constants_of(f.function) + f.delta.map_coefficients([](const Rational& /*any*/) { return Rational(1); });
}

}  // namespace polyzeta
