#include "polyzeta/numeric/verify.hpp"

#include <fmt/core.h>

#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/core/detail/standard_modes.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/numeric/detail/constant_balls.hpp"
#include "polyzeta/numeric/detail/row_relations.hpp"
#include "polyzeta/solver/detail/confirmation.hpp"
#include "polyzeta/solver/detail/family.hpp"
#include "polyzeta/solver/dimensions.hpp"

namespace polyzeta {
namespace {

/// Raises the precision until the difference is seen to be nonzero, or to be small beside the value.
bool matches_series(const YWord& index, const Constant& value, std::map<long, detail::ConstantBalls>& balls) {
  constexpr double bits_in_40_digits = 134;
  for (long precision = 256;; precision *= 2) {
    detail::poll();
    detail::ConstantBalls& ball_of = balls.try_emplace(precision, precision).first->second;
    const detail::Ball direct = ball_of(zeta(index));
    const detail::Ball difference = ball_of(value) - direct;
    if (!difference.contains_zero()) return false;
    if (difference.log2_size() < direct.log2_size() - bits_in_40_digits) return true;
  }
}

}  // namespace

Verification verify(const Table& table, std::uint64_t seed, const Execution& execution) {
  const ExecutionScope scope({.threads = execution.threads, .stop = execution.stop});
  const detail::StandardModes modes;
  Verification result;
  detail::Confirmation confirmation(seed);
  std::mt19937_64 random(seed);
  std::map<long, detail::ConstantBalls> balls;
  const std::vector<Block> blocks = table.blocks();
  if (blocks.empty()) throw InputError("the table is empty");
  double bytes = 0;
  for (const Block& block : blocks) bytes += static_cast<double>(block.bytes().size());
  detail::Task task("verifying", bytes);
  for (const Block& block : blocks) {
    const BlockId id = block.id();
    const auto fault = [&](const std::string& what) { result.faults.push_back(to_string(id) + ": " + what); };
    if (block.generators().size() != expected_generator_count(id)) {
      fault(fmt::format("it has {} generators in place of {}", block.generators().size(),
                        expected_generator_count(id).get_str()));
    }
    if (!id.alternating && id.depth == id.weight / 2 && table.dimension(id.weight) != zagier_dimension(id.weight))
      fault("the dimension is not Zagier's");
    if (id.depth == id.weight && block.monomials().size() != fibonacci_dimension(id.weight))
      fault("the dimension is not a Fibonacci number");

    const std::vector<YWord> words = detail::words_of(id);
    const std::vector<detail::Equation> equations = detail::relations_of_rows(id, words, random);
    detail::with_threads(0, [&] {
      if (!confirmation.holds(block, equations, detail::Factors(id, table)))
        fault("a double shuffle relation fails");
    });
    constexpr std::size_t samples = 4;
    for (std::size_t i = 0; i < std::min(samples, words.size()); ++i, ++result.values) {
      const YWord& index = words[words.size() <= samples ? i : random() % words.size()];
      if (!matches_series(index, block.value(index), balls))
        fault("the row of zeta(" + index_text(index) + ") has the wrong value");
    }
    result.relations += equations.size();
    ++result.blocks;
    if (execution.progress) {
      execution.progress(static_cast<double>(result.blocks) / static_cast<double>(blocks.size()));
    } else {
      task.advance(static_cast<double>(block.bytes().size()));
    }
  }
  return result;
}

}  // namespace polyzeta
