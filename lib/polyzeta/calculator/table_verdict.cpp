// `verify` wants whole blocks in the standard basis, with all that they depend on. A file may have less, or another
// basis, so the stored tables supply the rest. They are not trusted for that: a borrowed block is verified like any
// other, and so is the row of each symbol that they have rewritten, where the file has it.

#include "polyzeta/calculator/table_verdict.hpp"

#include <set>

#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "polyzeta/calculator/detail/table_coverage.hpp"
#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/interpreter/detail/table_rows.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/solver/detail/family.hpp"
#include "polyzeta/solver/detail/shallow_blocks.hpp"
#include "polyzeta/solver/detail/table_builder.hpp"
#include "polyzeta/solver/dimensions.hpp"
#include "polyzeta/solver/solver.hpp"
#include "polyzeta/solver/table_file.hpp"
#include "polyzeta/words/lyndon.hpp"

namespace polyzeta {
namespace {

using TableRows = std::map<YWord, Constant>;

/// The monomials in the rows of each weight.
std::map<int, std::set<ConstantMonomial>> monomials_of_rows(const TableRows& rows) {
  std::map<int, std::set<ConstantMonomial>> monomials;
  for (const auto& [index, value] : rows) {
    detail::poll();
    std::set<ConstantMonomial>& found = monomials[index.weight()];
    for (const auto& term : value) found.insert(term.key);
  }
  return monomials;
}

/// The block that it takes to rewrite a symbol that cannot be a standard generator. One that can be is left alone
/// where no table is stored, so that a table in the standard basis is verified without being solved again.
std::optional<BlockId> block_to_rewrite(const ConstantSymbol& symbol) {
  const YWord& index = symbol.index;
  if (symbol.kind == ConstantSymbol::Kind::polylog) return Reducer::block_for(symbol);
  if (symbol.kind != ConstantSymbol::Kind::zeta) return std::nullopt;
  const bool may_be_standard = index.size() == 1 ? index.weight() % 2 == 1 || index.weight() == 2
                                                 : is_lyndon(index) && 2 * std::ssize(index) <= index.weight();
  return may_be_standard || has_signs(index) ? std::nullopt : std::optional(block_of(index));
}

void rewrite_in_standard_basis(TableRows& rows, const std::set<ConstantMonomial>& monomials, bool is_shallow,
                               const TableStore& store) {
  std::vector<BlockId> needed;
  for (const ConstantMonomial& monomial : monomials) {
    for (const auto& factor : monomial.factors()) {
      if (const std::optional<BlockId> id = block_to_rewrite(factor.symbol)) needed.push_back(*id);
    }
  }
  store.table(needed);
  const Reducer reducer(store.proved_only());
  std::map<ConstantMonomial, Constant> images;
  const auto unless_provisional = [&](const ConstantSymbol& symbol) {
    const Constant alone = ConstantMonomial(symbol);
    return detail::is_provisional(symbol) ? alone : reducer.reduce(alone);
  };
  for (const ConstantMonomial& monomial : monomials) {
    const bool keeps_some =
        is_shallow && std::ranges::any_of(symbols_of(Constant(monomial)), detail::is_provisional);
    const Constant rest =
        keeps_some ? substitute(Constant(monomial), unless_provisional) : reducer.reduce(monomial);
    images[monomial] = detail::tidied(rest);
  }
  if (std::ranges::all_of(images, [](const auto& image) { return image.second == image.first; })) return;

  std::vector<Constant*> values;
  for (auto& row : rows) values.push_back(&row.second);
  detail::Task task("changing the basis", static_cast<double>(values.size()));
  const auto image = [&](const ConstantMonomial& monomial) -> const Constant& { return images.at(monomial); };
  detail::with_threads(0, [&] {
    detail::parallel_for(values.size(), [&](std::size_t i) {
      *values[i] = values[i]->map_linearly(image);
      task.advance();
    });
  });
}

/// The blocks that the given ones depend on, and that are not among them.
std::vector<BlockId> blocks_below(const std::set<BlockId>& own) {
  std::vector<BlockId> below = with_dependencies({own.begin(), own.end()});
  std::erase_if(below, [&](BlockId id) { return own.contains(id); });
  return below;
}

void verify_with_borrowed(Table table, const std::vector<BlockId>& borrowed, const TableStore& store,
                          std::uint64_t seed, TableVerdict& verdict) {
  const Table stored = store.table(borrowed);
  for (const BlockId id : borrowed) table.insert(stored.block(id));
  verdict.borrowed_blocks += borrowed.size();
  verdict.verification = verify(table, seed);
}

TableVerdict verdict_on_blocks(const Table& table, std::uint64_t seed, const TableExtent& extent,
                               const TableStore& store) {
  std::set<BlockId> own;
  for (const Block& block : table.blocks()) own.insert(block.id());
  if (own.empty()) throw InputError("the table is empty");
  TableVerdict verdict{detail::range_around(table, extent)};
  verdict.verification.faults = detail::gaps_in(table, verdict.range, extent);
  if (verdict.passed()) verify_with_borrowed(table, blocks_below(own), store, seed, verdict);
  return verdict;
}

TableVerdict verdict_on_rows(TableRows rows, std::uint64_t seed, const TableExtent& extent,
                             const TableStore& store) {
  if (rows.empty()) throw InputError("the table is empty");
  TableVerdict verdict{detail::range_around(rows, extent)};
  const TableRange& range = verdict.range;
  std::vector<std::string>& faults = verdict.verification.faults;
  faults = detail::gaps_in(rows, range);
  // These are counted first, since the change of basis would also reduce a row that the file has left unreduced.
  std::set<ConstantMonomial> monomials;
  for (auto& [weight, found] : monomials_of_rows(rows)) {
    const auto is_astray = [weight = weight](const ConstantMonomial& m) { return m.weight() != weight; };
    if (std::ranges::any_of(found, is_astray)) {
      faults.push_back(fmt::format("weight {}: a row is not an exact polynomial of that weight", weight));
    } else if (found.size() > (range.alternating ? fibonacci_dimension(weight) : zagier_dimension(weight))) {
      faults.push_back(fmt::format("weight {}: the rows have more monomials than a basis has", weight));
    }
    monomials.merge(found);
  }
  if (!verdict.passed()) return verdict;

  std::set<BlockId> own;
  for (const auto& row : rows) {
    own.insert(range.alternating ? detail::signed_block_in_table(row.first.weight(), range.last_weight, range.depth)
                                 : block_of(row.first));
  }
  const bool is_shallow = range.alternating && own.rbegin()->depth < range.last_weight;
  const std::vector<BlockId> borrowed = blocks_below(own);
  // A whole weight with signs is not filled by a table of a lesser depth.
  std::vector<BlockId> unfilled;
  std::ranges::copy_if(own, std::back_inserter(unfilled),
                       [&](BlockId id) { return id.alternating && id.depth > range.depth; });
  // Both come before the change of basis, which must know every generator that they bring.
  store.table(borrowed);
  const Table filling = store.table(unfilled);
  rewrite_in_standard_basis(rows, monomials, is_shallow, store);
  for (const BlockId id : unfilled) {
    for (const YWord& index : detail::words_of(id)) rows.try_emplace(index, filling.block(id).value(index));
  }
  verdict.borrowed_blocks = unfilled.size();

  Table table;
  try {
    table = detail::table_of_rows(std::exchange(rows, {}));
  } catch (const FileError& fault) {
    faults.emplace_back(fault.what());
    return verdict;
  }
  verify_with_borrowed(std::move(table), borrowed, store, seed, verdict);
  return verdict;
}

}  // namespace

TableVerdict verify_table(std::string bytes, std::uint64_t seed, const TableExtent& extent, TableOptions options) {
  const ExecutionScope scope(options.execution);
  options.execution = {};
  options.budget_seconds = 0;  // nothing is solved but what is asked for here
  const TableStore store(std::move(options));
  TableVerdict verdict = is_binary_table(bytes)
                             ? verdict_on_blocks(read_binary(bytes), seed, extent, store)
                             : verdict_on_rows(detail::read_table_rows(std::move(bytes)), seed, extent, store);
  verdict.range.depth =
      std::min(verdict.range.depth, verdict.range.last_weight - (verdict.range.alternating ? 0 : 1));
  return verdict;
}

std::string to_string(const TableVerdict& verdict, Format format) {
  const auto& [blocks, relations, values, faults] = verdict.verification;
  const TableRange& range = verdict.range;
  if (format == Format::json) {
    return nlohmann::ordered_json{{"type", "verification"},
                                  {"passed", verdict.passed()},
                                  {"from", range.first_weight},
                                  {"weight", range.last_weight},
                                  {"depth", range.depth},
                                  {"alternating", range.alternating},
                                  {"blocks", blocks},
                                  {"borrowed_blocks", verdict.borrowed_blocks},
                                  {"relations", relations},
                                  {"values", values},
                                  {"faults", faults}}
        .dump();
  }
  if (format != Format::text) throw InputError("a verification is printed only in the formats text and json");
  std::string text;
  for (const std::string& fault : faults) text += fault + "\n";
  text += fmt::format("{}: {} blocks, {} relations, {} numerical values; weights {} to {}{}, to depth {}",
                      verdict.passed() ? "passed" : "FAILED", blocks, relations, values, range.first_weight,
                      range.last_weight, range.alternating ? " with signs" : "", range.depth);
  if (verdict.borrowed_blocks > 0) text += fmt::format("; {} blocks borrowed", verdict.borrowed_blocks);
  return text;
}

}  // namespace polyzeta
