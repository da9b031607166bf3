#pragma once

#include <map>
#include <mutex>
#include <set>

#include "polyzeta/coaction/detail/engine.hpp"
#include "polyzeta/reduction/detail/regularised_constants.hpp"
#include "polyzeta/reduction/reduction_record.hpp"
#include "polyzeta/reduction/table_store.hpp"

namespace polyzeta::detail {

/// The values that no stored table holds. It chooses between the solver and the coaction, keeps both to the budget,
/// and tells the records what a result rests on. Each `TableStore` has one. Thread-safe.
class SingleValues {
 public:
  SingleValues(coaction::Engine::Options options, double budget_seconds)
      : engine_(std::move(options)), budget_seconds_(budget_seconds) {}

  static SingleValues& of(const TableStore& tables);
  coaction::Engine& engine() { return engine_; }
  double budget_seconds() const { return budget_seconds_; }

  /// Whether it is better to solve this block than to take one more of its values by the coaction.
  bool prefers_solver(const TableStore& tables, BlockId block);

  /// The polyzeta of a convergent index in the basis, unless it is over the budget.
  std::optional<Constant> polyzeta(const TableStore& tables, const YWord& index, CoactionEffort& effort);

  /// As `Reductions::whole_weight`, if the coaction is within the budget and cheaper than the solver.
  std::optional<Constant> whole_weight(const TableStore& tables, const ConstantSymbol& symbol,
                                       const std::function<YPolynomial()>& indices,
                                       const std::function<Ball(long)>& enclose);

  /// For the symbols of a constant that the tables have reduced: those that are not independent of the others,
  /// in the generators.
  std::map<ConstantSymbol, Constant> relations(const TableStore& tables,
                                               const std::vector<ConstantSymbol>& symbols);

 private:
  struct Outcome {
    std::map<ConstantSymbol, Constant> images{};
    bool is_recognised = false;
    std::map<ConstantSymbol, ReductionRecord::Refusal> refusals{};
  };

  /// Looks it up, or else computes it, and tells the records. A refusal stands, so that a value is not a symbol in
  /// one term and reduced in the next.
  Outcome remembered(const std::vector<ConstantSymbol>& symbols, const std::function<Outcome()>& compute);
  bool may_decompose(const TableStore& tables, int weight) const {
    return tables.may_recognise() && budget_seconds_ > 0 && limits::coaction_weight.admits(weight);
  }
  bool is_solver_within(const TableStore& tables, BlockId block, double rival_seconds) const;
  /// From a block in the standard basis, or by the coaction.
  std::optional<Constant> standard_value(const TableStore& tables, const YWord& index, CoactionEffort& effort);
  /// If one is stored, or is the better way and within the budget.
  std::optional<Block> shallow_block_with(const TableStore& tables, const YWord& index);
  Constant in_standard_generators(const TableStore& tables, const Constant& row, CoactionEffort& effort);
  bool may_depend_on_provisional(const ConstantSymbol& symbol, const std::set<ConstantSymbol>& others);
  /// The images of those symbols that may depend on provisional generators among them.
  std::map<ConstantSymbol, Constant> beside_provisional(const TableStore& tables,
                                                        const std::vector<ConstantSymbol>& symbols);
  std::map<ConstantSymbol, Constant> among_polylogs(const TableStore& tables, std::vector<ConstantSymbol> symbols);
  Outcome decompose_polyzeta(const ConstantSymbol& symbol, const coaction::Core& core, CoactionEffort& effort);
  Outcome decompose(std::vector<ConstantSymbol> polylogs, const std::vector<ConstantSymbol>& logarithms);

  coaction::Engine engine_;
  double budget_seconds_;
  /// Guards the collections.
  std::mutex mutex_;
  std::map<std::vector<ConstantSymbol>, Outcome> outcomes_;
  /// What the coaction has taken for the indices of each block.
  std::map<BlockId, double> seconds_by_block_;
  /// The generators of shallow blocks that could not be rewritten in the standard ones.
  std::set<ConstantSymbol> provisional_;
};

}  // namespace polyzeta::detail
