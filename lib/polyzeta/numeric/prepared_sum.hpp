#pragma once

#include <array>
#include <complex>
#include <optional>
#include <vector>

#include "polyzeta/numeric/evaluate.hpp"
#include "polyzeta/numeric/prepared_formula.hpp"

namespace polyzeta {

/// The `PreparedFormula` of one harmonic sum. Preparing it takes milliseconds, and a value well under a
/// microsecond.
class PreparedSum {
 public:
  PreparedSum(YWord index, Nesting nesting, std::optional<Parity> from = {})  // NOLINT(*-unnecessary-value-param)
      : formula_(harmonic_sum(index, nesting), from) {}

  std::complex<double> operator()(std::complex<double> n) const { return formula_(n); }

 private:
  PreparedFormula formula_;
};

}  // namespace polyzeta
