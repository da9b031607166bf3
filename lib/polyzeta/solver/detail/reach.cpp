// What the solver cannot finish on any machine. Left to itself it would find out only at the end that the solved
// block cannot be encoded.

#include "polyzeta/solver/detail/reach.hpp"

#include <fmt/core.h>

#include "polyzeta/solver/detail/family.hpp"

namespace polyzeta {

bool detail::is_within_reach(BlockId block) { return !family_of(block).obstacle(block); }

void detail::check_reach(BlockId block) {
  const std::optional<std::string> obstacle = family_of(block).obstacle(block);
  if (!obstacle) return;
  limits::weight.check(block.weight);
  throw LimitError(
      fmt::format("the table of {} cannot be solved: it would exceed the 4 GB that the format allows a block; {}",
                  to_string(block), *obstacle));
}

bool can_solve(BlockId block) {
  return detail::is_within_reach(block) &&
         estimate_cost(detail::family_of(block).table_through(block)).bytes <= limits::available_memory();
}

}  // namespace polyzeta
