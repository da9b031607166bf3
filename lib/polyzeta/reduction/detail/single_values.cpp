#include "polyzeta/reduction/detail/single_values.hpp"

#include "polyzeta/coaction/detail/candidates.hpp"
#include "polyzeta/coaction/detail/cost.hpp"
#include "polyzeta/constants/detail/surd_factors.hpp"
#include "polyzeta/core/detail/units.hpp"
#include "polyzeta/reduction/detail/recorder.hpp"
#include "polyzeta/solver/detail/reach.hpp"
#include "polyzeta/solver/solver.hpp"

namespace polyzeta::detail {
namespace {

using coaction::Decomposer;
using Refusal = ReductionRecord::Refusal;

/// The solver is preferred if it takes no longer than this, whatever the coaction would take.
constexpr double seconds_worth_a_proof = 0.5;
/// More than this are forgotten, so that a long-lived store does not grow for ever.
constexpr std::size_t most_outcomes = 100'000;

/// Nothing if `work` succeeds.
std::optional<Refusal> refusal_of(const std::function<void()>& work) {
  try {
    work();
    return std::nullopt;
  } catch (const coaction::OverBudget& failure) {
    return Refusal{failure.what(), Remedy::raise_budget};
  } catch (const LimitError& failure) {
    return Refusal{failure.what()};
  } catch (const ComputationError& failure) {
    return Refusal{failure.what()};
  }
}

coaction::Core core_for(BlockId block) {
  return block.alternating ? coaction::Core::of_level(2) : coaction::Core::of_polyzetas(block.weight, block.depth);
}

Constant in_generators(const ConstantSymbol& symbol, Decomposer& decomposer) {
  const auto [factor, value] = decomposer.value_of(symbol).value();
  return with_surds_multiplied(decomposer.writer()(value) * surd_constant(factor));
}

}  // namespace

auto SingleValues::remembered(const std::vector<ConstantSymbol>& symbols, const std::function<Outcome()>& compute)
    -> Outcome {
  std::unique_lock lock(mutex_);
  auto found = outcomes_.find(symbols);
  if (found == outcomes_.end()) {
    lock.unlock();
    Outcome fresh = compute();
    lock.lock();
    if (outcomes_.size() >= most_outcomes) outcomes_.clear();
    found = outcomes_.try_emplace(symbols, std::move(fresh)).first;
  }
  if (found->second.is_recognised) Recorder::recognition();
  for (const auto& [symbol, refusal] : found->second.refusals) Recorder::refusal(symbol, refusal);
  return found->second;
}

/// It is not known how many indices of a block will follow. So the coaction is used until it has cost as much as
/// the block would, which is never worse than twice the better choice.
bool SingleValues::prefers_solver(const TableStore& tables, BlockId block) {
  if (!tables.may_recognise() || budget_seconds_ <= 0 || !limits::coaction_weight.admits(block.weight)) return true;
  if (!is_within_reach(block)) return false;
  const coaction::Core core = core_for(block);
  const double coaction_seconds = engine_.setup_seconds(core, block.weight) + word_seconds(core, block.weight);
  std::unique_lock lock(mutex_);
  const double rival = std::max(seconds_worth_a_proof, seconds_by_block_[block] + coaction_seconds);
  lock.unlock();
  const double most = std::min(rival, budget_seconds_);
  const SolverCost own = estimate_cost({block});
  return own.cpu_seconds <= most && own.bytes <= limits::available_memory() &&
         estimate_cost(tables.missing({block})).cpu_seconds <= most;
}

std::optional<Constant> SingleValues::polyzeta(const TableStore& tables, const YWord& index, double& spent) {
  const BlockId id = block_of(index);
  const auto by_solver = [&] {
    const std::optional<Block> block = tables.find_or_solve(id);
    return block ? std::optional(block->value(index)) : std::nullopt;
  };
  const ConstantSymbol symbol{ConstantSymbol::Kind::zeta, index};
  if (engine_.has_generator(symbol)) return zeta(index);
  if (prefers_solver(tables, id)) return by_solver();
  const double earlier = spent;
  const Outcome outcome = remembered({symbol}, [&] { return decompose_polyzeta(symbol, core_for(id), spent); });
  std::unique_lock lock(mutex_);
  seconds_by_block_[id] += spent - earlier;
  lock.unlock();
  return outcome.images.empty() ? by_solver() : outcome.images.at(symbol);
}

auto SingleValues::decompose_polyzeta(const ConstantSymbol& symbol, const coaction::Core& core, double& spent)
    -> Outcome {
  Outcome outcome;
  const double forecast = engine_.setup_seconds(core, symbol.weight()) + word_seconds(core, symbol.weight());
  std::optional<Refusal> refusal = refusal_of([&] {
    if (spent >= budget_seconds_) throw coaction::OverBudget();
    // A value that is expected to fit is finished, whatever it takes in the end.
    const double budget = forecast <= budget_seconds_ ? std::numeric_limits<double>::infinity() : budget_seconds_;
    spent += engine_.run({core}, symbol.weight(), budget, [&](Decomposer& decomposer) {
      outcome.images[symbol] = in_generators(symbol, decomposer);
    });
  });
  if (!refusal) {
    outcome.is_recognised = outcome.images[symbol] != ConstantMonomial(symbol);
    return outcome;
  }
  if (spent < budget_seconds_ && refusal->remedy == Remedy::raise_budget) {
    spent += coaction::seconds_for_a_brief_try;
    refusal->reason = "that would take about " + seconds_text(forecast);
    if (forecast > coaction::most_seconds_to_advise) refusal->remedy = Remedy::none;
  }
  outcome.refusals[symbol] = *refusal;
  return outcome;
}

/// If that is too much, the heaviest values are left out until it is not.
auto SingleValues::decompose(std::vector<ConstantSymbol> polylogs, const std::vector<ConstantSymbol>& logarithms)
    -> Outcome {
  Outcome outcome;
  // The value that costs the most to refuse is the one that uses up the budget, and that happens only once.
  double budget = budget_seconds_;
  for (;;) {
    int weight = 0;
    for (const ConstantSymbol& symbol : polylogs) weight = std::max(weight, symbol.weight());
    bool has_full_budget = false;
    std::optional<Refusal> refusal = refusal_of([&] {
      limits::coaction_weight.check(weight);
      std::vector<PoleWord> words;
      std::ranges::transform(polylogs, std::back_inserter(words), coaction::word_of_symbol);
      coaction::Field field = coaction::Field::of(words, logarithms);
      for (const ConstantSymbol& symbol : logarithms) outcome.images[symbol] = field.logarithms(symbol);
      if (words.empty()) return;
      has_full_budget = engine_.setup_seconds(field.core, weight) + word_seconds(field.core, weight) <= budget;
      engine_.run(field, weight, budget, [&](Decomposer& decomposer) {
        decomposer.prepare(words);
        for (const ConstantSymbol& symbol : polylogs) outcome.images[symbol] = in_generators(symbol, decomposer);
      });
    });
    if (!refusal) break;
    outcome.images.clear();
    if (has_full_budget) budget = std::min(budget, 4 * coaction::seconds_for_a_brief_try);
    for (const ConstantSymbol& symbol : polylogs.empty() ? logarithms : polylogs) {
      if (symbol.weight() >= weight) outcome.refusals[symbol] = *refusal;
    }
    if (polylogs.empty()) break;
    std::erase_if(polylogs, [&](const ConstantSymbol& symbol) { return symbol.weight() == weight; });
  }
  std::erase_if(outcome.images, [](const auto& entry) { return entry.second == ConstantMonomial(entry.first); });
  outcome.is_recognised =
      std::ranges::any_of(outcome.images, [](const auto& entry) { return coaction::has_word(entry.first); });
  return outcome;
}

std::map<ConstantSymbol, Constant> SingleValues::relations(const TableStore& tables,
                                                           std::vector<ConstantSymbol> symbols) {
  const auto is_polylog = [&](const ConstantSymbol& symbol) {
    return coaction::has_word(symbol) && symbol.kind != ConstantSymbol::Kind::zeta && tables.may_recognise();
  };
  std::erase_if(symbols, [&](const ConstantSymbol& symbol) {
    return !is_polylog(symbol) && !coaction::is_logarithm(symbol);
  });
  if (std::ranges::all_of(symbols, coaction::is_logarithm_of_prime)) return {};
  return remembered(symbols,
                    [&] {
                      std::vector<ConstantSymbol> polylogs;
                      std::vector<ConstantSymbol> logarithms;
                      std::ranges::partition_copy(symbols, std::back_inserter(polylogs),
                                                  std::back_inserter(logarithms), is_polylog);
                      return decompose(std::move(polylogs), logarithms);
                    })
      .images;
}

}  // namespace polyzeta::detail
