#include "polyzeta/algebra/quasi_symmetric.hpp"

#include "polyzeta/algebra/detail/merge_sweep.hpp"
#include "polyzeta/algebra/detail/merges.hpp"

namespace polyzeta {

YPolynomial change_nesting(const YPolynomial& p, Nesting from) {
  // G_w is the sum of F over all merges; Moebius inversion adds a sign for each merge.
  constexpr std::size_t fewest_to_sweep = 8;  // fewer words share too few of their merges to pay for packing them
  const auto is_light = [](const YPolynomial::Term& term) {
    return term.key.weight() <= detail::most_weight_to_sweep && !has_bases(term.key);
  };
  if (p.size() >= fewest_to_sweep && std::ranges::all_of(p, is_light))
    return detail::sweep_merges(p, from == Nesting::strict ? -1 : 1);
  const QuasiShuffle<YLetter> product = product_of(opposite(from));
  return p.map_linearly([&](const YWord& word) { return detail::sum_of_merges(word, product); });
}

}  // namespace polyzeta
