#include "polyzeta/calculator/detail/unreduced.hpp"

#include "polyzeta/printing/print.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/solver/detail/shallow_blocks.hpp"
#include "polyzeta/solver/solver.hpp"

namespace polyzeta::detail {
namespace {

std::string subject_of(const ConstantSymbol& example, std::size_t count) {
  return to_string(Constant(ConstantMonomial(example))) +
         (count == 1 ? " is" : " and " + std::to_string(count - 1) + " more are");
}

/// An alternating sum needs no more than a shallow block, where there is one.
BlockId least_block_for(const ConstantSymbol& symbol) {
  const BlockId block = Reducer::block_for(symbol);
  const bool is_sum = symbol.kind == ConstantSymbol::Kind::zeta || symbol.kind == ConstantSymbol::Kind::zeta_star;
  if (!block.alternating || !is_sum) return block;
  return signed_block_in_table(block.weight, block.weight, static_cast<int>(symbol.index.size()));
}

Note note_beyond_the_tables(const std::vector<ConstantSymbol>& symbols, const ReductionRecord& record) {
  const ConstantSymbol& heaviest = *std::ranges::max_element(symbols, {}, least_block_for);
  Note note{Note::Level::warning, subject_of(heaviest, symbols.size()) + " beyond the tables and not reduced"};
  const BlockId block = least_block_for(heaviest);
  if (can_solve(block)) {
    note.missing_block = block;
  } else {
    note.text += "; the solver cannot finish the table that this needs";
  }
  if (const auto refusal = record.refusals().find(heaviest); refusal != record.refusals().end()) {
    note.text += "; by the coaction, " + refusal->second.reason;
    note.remedy = refusal->second.remedy;
  }
  return note;
}

}  // namespace

std::vector<Note> notes_on_unreduced(const Constant& reduced, const Reducer& reducer,
                                     const ReductionRecord& record) {
  const std::vector<ConstantSymbol> beyond = beyond_the_tables(reduced, reducer);
  std::vector<ConstantSymbol> refused = symbols_of(reduced);
  std::erase_if(refused, [&](const ConstantSymbol& symbol) {
    return !record.refusals().contains(symbol) || std::ranges::binary_search(beyond, symbol);
  });
  std::vector<Note> notes;
  if (!refused.empty()) {
    const ConstantSymbol& heaviest = *std::ranges::max_element(refused, {}, &ConstantSymbol::weight);
    const auto& [reason, remedy] = record.refusals().at(heaviest);
    notes.push_back(
        {Note::Level::warning, subject_of(heaviest, refused.size()) + " not reduced, since " + reason, remedy});
    // A polyzeta that the tables hold is refused only for want of the shallow block with signs.
    if (heaviest.kind == ConstantSymbol::Kind::zeta && remedy == Remedy::raise_budget)
      notes.back().missing_block = shallow_block(heaviest.weight(), static_cast<int>(heaviest.index.size()));
  }
  std::vector<ConstantSymbol> series = symbols_of(reduced);
  std::erase_if(series, [](const ConstantSymbol& symbol) {
    const bool is_at_fraction =
        symbol.kind == ConstantSymbol::Kind::strict_sum && !symbol.argument.real.is_integer();
    return symbol.kind != ConstantSymbol::Kind::series && !is_at_fraction;
  });
  if (!series.empty()) {
    notes.push_back(
        {Note::Level::note,
         subject_of(series.back(), series.size()) +
             " not reduced, for want of a short form in polylogarithms at surds; `eval` gives proved digits"});
  }
  if (!beyond.empty()) notes.push_back(note_beyond_the_tables(beyond, record));
  return notes;
}

}  // namespace polyzeta::detail
