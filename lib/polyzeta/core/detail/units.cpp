#include "polyzeta/core/detail/units.hpp"

#include <fmt/core.h>

namespace polyzeta::detail {
namespace {

std::string with_unit(double amount, const char* unit) {
  if (!(amount < 1e300)) return fmt::format("1e300 {} or more", unit);
  if (amount >= 1e5) return fmt::format("{:.0e} {}", amount, unit);
  return fmt::format("{:.{}f} {}", amount, amount < 10 ? 1 : 0, unit);
}

}  // namespace

std::string bytes_text(double bytes) {
  if (bytes < 1e9) return with_unit(bytes / 1e6, "MB");
  return bytes < 1e12 ? with_unit(bytes / 1e9, "GB") : with_unit(bytes / 1e12, "TB");
}

std::string seconds_text(double seconds) {
  if (seconds < 120) return with_unit(seconds, "s");
  if (seconds < 7200) return with_unit(seconds / 60, "min");
  if (seconds < 172800) return with_unit(seconds / 3600, "h");
  constexpr double days_a_year = 365.25;
  const double days = seconds / 86400;
  return days < 2 * days_a_year ? with_unit(days, "days") : with_unit(days / days_a_year, "years");
}

}  // namespace polyzeta::detail
