#include "polyzeta/reduction/table_store.hpp"

#include <atomic>
#include <cstdlib>
#include <mutex>
#include <set>

#include <fmt/core.h>

#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/reduction/detail/embedded_table.hpp"
#include "polyzeta/reduction/detail/single_values.hpp"
#include "polyzeta/solver/detail/reach.hpp"
#include "polyzeta/solver/solver.hpp"
#include "polyzeta/solver/table_file.hpp"
#include "polyzeta/system/files.hpp"

namespace polyzeta {

std::filesystem::path default_cache_folder() {
  const auto variable = [](const char* name) {
    const char* value = std::getenv(name);
    return std::filesystem::path(value == nullptr ? "" : value);
  };
  if (!variable("POLYZETA_CACHE").empty()) return variable("POLYZETA_CACHE");
  if (variable("XDG_CACHE_HOME").is_absolute()) return variable("XDG_CACHE_HOME") / "polyzeta";
  return variable("HOME").empty() ? "" : variable("HOME") / ".cache/polyzeta";
}

struct TableStore::State {
  TableOptions options;
  /// Guards the two collections.
  std::mutex mutex;
  Table found;
  /// A refusal stands, so that a polyzeta is not a symbol in one term and reduced in the next.
  std::set<BlockId> refused;
  /// Held while solving, so that no two threads solve the same block.
  std::mutex solving;
  std::atomic<bool> is_unwritable = false;
  std::optional<detail::SingleValues> single_values;

  std::optional<Block> find(BlockId id) {
    const std::scoped_lock lock(mutex);
    if (found.contains(id)) return found.block(id);
    if (!options.use_stored || refused.contains(id)) return std::nullopt;
    std::optional<Block> block = detail::embedded_block(id);
    if (!block) block = load(id);
    if (block) found.insert(*block);
    return block;
  }

  std::filesystem::path path_of(BlockId id) const {
    return options.cache / (id.alternating ? fmt::format("alternating-{}.pzt", id.weight)
                                           : fmt::format("weight-{}-depth-{}.pzt", id.weight, id.depth));
  }

  /// Depth 1 is solved faster than it is read.
  bool is_cached(BlockId id) const { return !options.cache.empty() && (id.depth > 1 || id.alternating); }

  std::optional<Block> load(BlockId id) const {
    std::error_code error;
    if (!is_cached(id) || !std::filesystem::exists(path_of(id), error)) return std::nullopt;
    try {
      return read_binary(detail::read_file(path_of(id))).block(id);
    } catch (const Cancelled&) {
      throw;
    } catch (const Error& failure) {
      if (options.warn) options.warn(fmt::format("ignoring {}: {}", path_of(id).string(), failure.what()));
      return std::nullopt;
    }
  }

  void save(const Block& block) {
    if (!is_cached(block.id()) || detail::embedded_block(block.id())) return;
    Table single;
    single.insert(block);
    try {
      detail::make_private_folders(options.cache);
      detail::write_file(path_of(block.id()), [&](std::ostream& out) { write_binary(out, single); });
    } catch (const FileError& failure) {
      if (!is_unwritable.exchange(true) && options.warn)
        options.warn(fmt::format("going on without the cache: {}", failure.what()));
    }
  }
};

TableStore::TableStore(TableOptions options) : state_(std::make_shared<State>()) {
  const TableOptions& own = state_->options = std::move(options);
  const auto find = [state = state_.get()](BlockId id) { return state->find(id); };
  state_->single_values.emplace(detail::coaction::Engine::Options{find, {own.cache, own.use_stored, own.warn}},
                                own.budget_seconds);
}

detail::SingleValues& detail::SingleValues::of(const TableStore& tables) { return *tables.state_->single_values; }

const Execution& TableStore::execution() const { return state_->options.execution; }

TableStore TableStore::proved_only() const {
  TableStore view = *this;
  view.may_recognise_ = false;
  return view;
}

std::optional<Block> TableStore::find(BlockId id) const { return state_->find(id); }

std::optional<Block> TableStore::find_or_solve(BlockId id) const {
  if (std::optional<Block> block = find(id)) return block;
  const auto is_affordable = [&](const std::vector<BlockId>& blocks) {
    const SolverCost cost = estimate_cost(blocks);
    return cost.cpu_seconds <= state_->options.budget_seconds && cost.bytes <= limits::available_memory();
  };
  std::unique_lock lock(state_->mutex);
  if (state_->refused.contains(id)) return std::nullopt;
  lock.unlock();
  if (detail::is_within_reach(id) && is_affordable({id}) && is_affordable(missing({id})))
    return table({id}).block(id);
  lock.lock();
  state_->refused.insert(id);
  return std::nullopt;
}

std::vector<BlockId> TableStore::missing(const std::vector<BlockId>& wanted) const {
  std::vector<BlockId> blocks = wanted;
  std::erase_if(blocks, [&](BlockId id) { return find(id); });
  std::ranges::for_each(blocks, detail::check_reach);
  for (const BlockId id : blocks) estimate_cost({id}).check_memory();
  blocks = with_dependencies(blocks);
  std::erase_if(blocks, [&](BlockId id) { return find(id); });
  return blocks;
}

Table TableStore::table(const std::vector<BlockId>& wanted) const {
  const Execution& execution = state_->options.execution;
  const ExecutionScope scope({.stop = execution.stop});
  const std::unique_lock solving = detail::lock_while_polling(state_->solving);
  const std::vector<BlockId> to_solve = missing(wanted);
  Table table;
  for (const BlockId id : with_dependencies(wanted)) {
    if (std::ranges::binary_search(to_solve, id)) continue;
    if (const auto block = find(id)) table.insert(*block);
  }
  solve(table, wanted, execution, [&](const Block& block) {
    state_->save(block);
    const std::scoped_lock lock(state_->mutex);
    state_->found.insert(block);
  });
  return table;
}

}  // namespace polyzeta
