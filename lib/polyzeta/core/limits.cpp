#include "polyzeta/core/limits.hpp"

#include <cmath>

#include <fmt/core.h>

#include "polyzeta/core/detail/units.hpp"
#include "polyzeta/core/error.hpp"

namespace polyzeta::limits {

void Limit::check(double value) const {
  if (admits(value)) return;
  if (!std::isfinite(value)) throw LimitError(fmt::format("{} is far above the limit of {}", quantity, maximum));
  const std::string shown = value < 1e15 ? fmt::format("{:.0f}", value) : fmt::format("about {:.1e}", value);
  throw LimitError(fmt::format("{} is {}, above the limit of {}", quantity, shown, maximum));
}

void check_memory(std::string_view task, double bytes) {
  constexpr double always_available = 32e6;  // spares small requests the system calls
  if (bytes <= always_available) return;
  const double available = available_memory();
  if (bytes <= available) return;
  throw LimitError(fmt::format("{} needs about {} of memory, and {} are available", task, detail::bytes_text(bytes),
                               detail::bytes_text(available)));
}

}  // namespace polyzeta::limits
