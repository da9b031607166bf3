// Alternating sums of high weight and low depth, from shallow blocks. Their provisional generators are rewritten in
// the standard ones wherever the whole weight or the coaction is within the budget. Those that stay are independent
// of each other, but not of all deeper polyzetas without signs. So where such a one meets them, it is rewritten in
// them instead.

#include "polyzeta/reduction/detail/recorder.hpp"
#include "polyzeta/reduction/detail/single_values.hpp"
#include "polyzeta/reduction/detail/stored_blocks.hpp"
#include "polyzeta/solver/detail/reach.hpp"
#include "polyzeta/solver/detail/shallow_blocks.hpp"
#include "polyzeta/solver/solver.hpp"

namespace polyzeta::detail {

std::optional<Block> SingleValues::shallow_block_with(const TableStore& tables, const YWord& index) {
  const auto depth = static_cast<int>(index.size());
  for (int deeper = depth; const std::optional<BlockId> id = shallow_block(index.weight(), deeper); ++deeper) {
    if (std::optional<Block> block = open_block(tables, *id)) return block;
    if (!is_within_reach(*id)) break;
  }
  const std::optional<BlockId> id = shallow_block(index.weight(), depth);
  return id && prefers_solver(tables, *id) ? tables.find_or_solve(*id) : std::nullopt;
}

Constant SingleValues::in_standard_generators(const TableStore& tables, const Constant& row,
                                              CoactionEffort& effort) {
  return substitute(row, [&](const ConstantSymbol& symbol) -> Constant {
    if (!is_provisional(symbol)) return ConstantMonomial(symbol);
    const BlockId whole = block_of(symbol.index);
    if (const std::optional<Block> block = open_block(tables, whole)) return block->value(symbol.index);
    const bool is_affordable =
        is_solver_within(tables, whole, budget_seconds_) ||
        (may_decompose(tables, whole.weight) && effort.seconds < budget_seconds_ &&
         engine_.seconds_for_a_value(coaction::Core::of_level(2), whole.weight) <= budget_seconds_);
    if (std::optional<Constant> value = is_affordable ? standard_value(tables, symbol.index, effort) : std::nullopt)
      return std::move(*value);
    const std::scoped_lock lock(mutex_);
    provisional_.insert(symbol);
    return ConstantMonomial(symbol);
  });
}

/// A polyzeta without signs is shallower with them by an even number, if at all.
bool SingleValues::may_depend_on_provisional(const ConstantSymbol& symbol, const std::set<ConstantSymbol>& others) {
  if (symbol.kind != ConstantSymbol::Kind::zeta || has_signs(symbol.index)) return false;
  const std::scoped_lock lock(mutex_);
  return std::ranges::any_of(provisional_, [&](const ConstantSymbol& other) {
    return other.weight() == symbol.weight() && other.index.size() + 2 <= symbol.index.size() &&
           others.contains(other);
  });
}

/// An image may bring in further symbols of either kind, so the search goes on until none is left.
std::map<ConstantSymbol, Constant> SingleValues::beside_provisional(const TableStore& tables,
                                                                    const std::vector<ConstantSymbol>& symbols) {
  std::set<ConstantSymbol> present(symbols.begin(), symbols.end());
  std::map<ConstantSymbol, Constant> images;
  CoactionEffort effort;
  const auto is_open = [&](const ConstantSymbol& symbol) {
    return !images.contains(symbol) && may_depend_on_provisional(symbol, present);
  };
  for (auto open = std::ranges::find_if(present, is_open); open != present.end();
       open = std::ranges::find_if(present, is_open)) {
    const std::optional<BlockId> id = shallow_block(open->weight(), static_cast<int>(open->index.size()));
    const std::optional<Block> block = id ? open_or_solve(tables, *id) : std::nullopt;
    if (!block) {
      Recorder::refusal(*open, {"its relation to the shallower alternating sums of its weight needs a deeper table",
                                id && can_solve(*id) ? Remedy::raise_budget : Remedy::none});
    }
    const Constant& image = images[*open] =
        block ? in_standard_generators(tables, block->value(open->index), effort) : ConstantMonomial(*open);
    for (const ConstantSymbol& symbol : symbols_of(image)) present.insert(symbol);
  }
  // The rows of shallow blocks have only their own generators, which are their own images.
  std::erase_if(images, [](const auto& entry) { return entry.second == ConstantMonomial(entry.first); });
  return images;
}

}  // namespace polyzeta::detail
