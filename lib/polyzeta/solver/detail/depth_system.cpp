#include "polyzeta/solver/detail/depth_system.hpp"

#include "polyzeta/core/detail/parallel.hpp"

namespace polyzeta::detail {
namespace {

/// A word that is left free too early costs only a column in the closing rows.
constexpr int patience_within_a_depth = 1;

std::vector<Range> ranges_of(const std::vector<BundleSystem>& bundles) {
  std::vector<Range> ranges;
  for (const BundleSystem& bundle : bundles)
    ranges.push_back({ranges.empty() ? 0 : ranges.back().end(), bundle.free_count()});
  return ranges;
}

}  // namespace

DepthSystem::DepthSystem(const Unknowns& unknowns, const Unknowns::Depth& depth, Modulus modulus,
                         std::uint64_t seed)
    : modulus_(modulus),
      bundles_(made_in_parallel<BundleSystem>(
          depth.bundles.size(), [&](std::size_t i) { return BundleSystem(unknowns, depth.bundles[i], modulus); })),
      ranges_(ranges_of(bundles_)),
      sampled_(unknowns, depth.unknowns, modulus),
      echelon_(ranges_.back().end(), modulus) {
  for (const BundleSystem& bundle : bundles_) {
    for (std::size_t i = 0; i < bundle.free_count(); ++i) words_.push_back(&unknowns.word(bundle.free_word(i)));
  }
  const BlockId block = unknowns.block();
  // The conjectured count only says when to stop looking for relations. No row depends on it.
  const std::size_t generators = family_of(block).generator_count(block.weight, depth.depth).get_ui();
  EquationSampler sampler(block, depth.depth, seed);
  draw_until_dry(
      sampler, generators, patience_within_a_depth, [&] { return free_words(); },
      [&](std::vector<Equation> equations) { return offer(std::move(equations), unknowns, depth); });
}

FreeWords DepthSystem::free_words() const {
  FreeWords words;
  for (const std::size_t unknown : echelon_.free_unknowns()) words.push_back(words_[unknown]);
  return words;
}

std::size_t DepthSystem::offer(std::vector<Equation> equations, const Unknowns& unknowns,
                               const Unknowns::Depth& depth) {
  const std::vector<NumberedTerms> rows = expand_all(unknowns.left_sides(), equations);
  std::vector<std::vector<BundleSystem::BatchTerm>> by_bundle(bundles_.size());
  const auto end_of = [](const Unknowns::Bundle& bundle) { return bundle.unknowns.end(); };
  for (const BundleSystem::BatchTerm& term : terms_in(depth.unknowns, rows, unknowns, modulus_)) {
    const auto bundle = std::ranges::upper_bound(depth.bundles, term.unknown, {}, end_of);
    by_bundle[static_cast<std::size_t>(bundle - depth.bundles.begin())].push_back(term);
  }
  Batch batch(ranges_.back().end());
  parallel_for(bundles_.size(),
               [&](std::size_t i) { bundles_[i].write_in_free_words(by_bundle[i], batch, ranges_[i].first); });
  const std::vector<std::size_t> kept = echelon_.add(batch);
  for (const std::size_t i : kept) sampled_.add(std::move(equations[i]), rows[i]);
  return kept.size();
}

void DepthSystem::list_rows(std::vector<SystemRows*>& list) {
  for (BundleSystem& bundle : bundles_) list.insert(list.end(), {&bundle.stuffles(), &bundle.antipodes()});
  list.push_back(&sampled_);
}

/// First with the free words of the bundles at 0; what that leaves of the sampled equations determines them.
void DepthSystem::solve(std::span<Lanes> right_sides, std::span<const Lanes> free_values,
                        std::span<Lanes> values) const {
  parallel_for(bundles_.size(), [&](std::size_t i) { bundles_[i].solve(right_sides, values); });
  sampled_.subtract_earlier_terms(values, right_sides);
  sampled_.subtract_own_terms(values, right_sides);
  const std::span<Lanes> rest = sampled_.rows().of(right_sides);
  kernels().reduce(rest, modulus_);
  echelon_.eliminate(rest);
  const std::vector<Lanes> found = echelon_.substitute(rest, free_values);
  parallel_for(bundles_.size(),
               [&](std::size_t i) { bundles_[i].solve_again(right_sides, ranges_[i].of(found), values); });
}

}  // namespace polyzeta::detail
