#pragma once

#include <cassert>
#include <numeric>
#include <utility>
#include <vector>

#include "polyzeta/enumeration/detail/subtrees.hpp"

/// Cuts the tree of semigroups into parts of like size, without storing the cuts.
///
/// A branch is a semigroup's children from some generator on, with all their descendants. A heavy branch splits
/// into the branch of its first child and the branch of its other children; the light branches that remain are
/// dealt to the parts in turn. There are too many to keep, so each part walks the heavy branches again and counts
/// only the light ones that fall to it.
///
/// A checkpoint knows a part by its number alone, so the weights and the order of the deal belong to its format.
namespace polyzeta::detail {

/// Which branches are light, by a guess at their size that uses only integers, to be the same on every machine.
class BranchWeights {
 public:
  explicit BranchWeights(const Deal& deal);

  /// For a branch with that many children, which is walked that many levels down. `divisor` is the gcd of the
  /// multiplicity and the elements that the walk has passed.
  bool is_light(std::size_t children, int levels, int divisor) const {
    return children <=
           (divisor == 1 ? most_children_ : most_unhindered_children_)[static_cast<std::size_t>(levels)];
  }

 private:
  /// By the number of levels.
  std::vector<std::size_t> most_children_;
  std::vector<std::size_t> most_unhindered_children_;
};

/// A `Branch` is made from a `SemigroupNode`, for its children of the same multiplicity. It has `genus()`,
/// `multiplicity()`, the number of `children()`, and `split(last_genus)`, which takes out the first child and
/// returns its branch, with its `conductor()`. `count_branch(branch, counts, execution)` adds all that is in a
/// branch.
template <class Branch, class CountBranch>
class DealtSubtrees final : public Subtrees {
 public:
  DealtSubtrees(const Deal& deal, CountBranch count_branch)
      : weights_(deal), count_branch_(std::move(count_branch)) {
    parts = deal.parts;
    top = SemigroupCounts(deal.last_genus);
    for (const SemigroupNode& root : deal.roots) {
      ++top.at(root.genus(), root.multiplicity());
      int divisor = root.multiplicity();
      for (int n = root.multiplicity(); n < root.conductor(); ++n) {
        if (root.contains(n)) divisor = std::gcd(divisor, n);
      }
      roots_.emplace_back(Branch(root), divisor);
    }
  }

  std::size_t size() const override { return parts; }

  void count(std::size_t subtree, SemigroupCounts& counts, const Execution& execution) const override {
    assert(subtree < parts && counts.last_genus() == top.last_genus());
    Hand hand{subtree, counts, execution};
    for (auto [root, divisor] : roots_) walk(root, divisor, hand);
  }

 private:
  struct Hand {
    /// The light branches that go to other parts before the next one of this part.
    std::size_t wait;
    SemigroupCounts& counts;
    const Execution& execution;
  };

  void walk(Branch& branch, int divisor, Hand& hand) const {
    const int last_genus = top.last_genus();
    if (branch.genus() == last_genus) return;
    for (std::size_t children = branch.children(); children > 0; --children) {
      if (weights_.is_light(children, last_genus - branch.genus(), divisor)) {
        if (hand.wait-- > 0) return;
        hand.wait = parts - 1;
        hand.execution.throw_if_stopped();
        return count_branch_(branch, hand.counts, hand.execution);
      }
      Branch child = branch.split(last_genus);
      // A child that is split off lies in no light branch. It goes to the part whose turn is next.
      if (hand.wait == 0) ++hand.counts.at(child.genus(), child.multiplicity());
      // The later children keep this generator. The other elements that they keep are sums, and change no gcd.
      const int generator = child.conductor() - 1;
      walk(child, divisor, hand);
      if (divisor != 1) divisor = std::gcd(divisor, generator);
    }
  }

  BranchWeights weights_;
  CountBranch count_branch_;
  std::vector<std::pair<Branch, int>> roots_;
};

template <class Branch, class CountBranch>
std::unique_ptr<Subtrees> dealt_subtrees(const Deal& deal, CountBranch count_branch) {
  return std::make_unique<DealtSubtrees<Branch, CountBranch>>(deal, std::move(count_branch));
}

}  // namespace polyzeta::detail
