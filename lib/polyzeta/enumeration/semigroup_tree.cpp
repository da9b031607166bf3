#include "polyzeta/enumeration/semigroup_tree.hpp"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

#include "polyzeta/core/limits.hpp"
#include "polyzeta/enumeration/detail/bit_words.hpp"
#include "polyzeta/enumeration/detail/dealt_subtrees.hpp"
#include "polyzeta/enumeration/detail/subtrees.hpp"

namespace polyzeta {
namespace {

using Bytes = std::int8_t __attribute__((vector_size(16)));

Bytes load_bytes(const std::uint8_t* address) {
  Bytes bytes;
  std::memcpy(&bytes, address, sizeof bytes);
  return bytes;
}

std::uint64_t where_one(Bytes bytes) {
#ifdef __SSE2__
  return static_cast<std::uint64_t>(_mm_movemask_epi8(std::bit_cast<__m128i>(bytes == 1)));
#else
  std::uint64_t bits = 0;
  for (unsigned i = 0; i < 16; ++i) bits |= std::uint64_t{bytes[i] == 1} << i;
  return bits;
#endif
}

/// Bit j says whether the conductor + j is a generator.
template <class Bits>
Bits removable_in(const SemigroupNode& node) {
  assert(node.multiplicity() <= int{detail::width_of<Bits>});
  Bits bits = 0;
  for (unsigned first = 0; first < detail::width_of<Bits>; first += detail::bits_a_word)
    bits |= Bits{node.removable_from(first)} << first;
  return bits;
}

/// Calls `visit` on the chosen children of `node`, made in the next slot. It returns which of theirs to go on to.
template <class Bits, class Visit>
void descend(SemigroupNode* node, Bits chosen, int last_genus, Visit& visit) {
  for (; chosen != 0; chosen &= chosen - 1) {
    node->remove_into(node[1], node->conductor() + detail::lowest_one(chosen), last_genus);
    if (const Bits next = visit(node[1]); next != 0) descend(node + 1, next, last_genus, visit);
  }
}

template <class Bits>
void visit_tree(int last_genus, const std::function<bool(const SemigroupNode&)>& visit) {
  std::vector<SemigroupNode> path(static_cast<std::size_t>(last_genus) + 1);
  auto goes_on = [&](const SemigroupNode& node) {
    detail::poll();
    return visit(node) && node.genus() < last_genus ? removable_in<Bits>(node) : 0;
  };
  descend(path.data(), goes_on(path[0]), last_genus, goes_on);
}

/// Adds the chosen children of `root`, which must keep its multiplicity, and their descendants.
template <class Bits>
void count_below(const SemigroupNode& root, Bits chosen, SemigroupCounts& counts, const Execution& execution) {
  const int last_genus = counts.last_genus();
  assert(root.genus() < last_genus);
  std::vector<SemigroupNode> path(static_cast<std::size_t>(last_genus - root.genus()), root);
  std::array<std::uint64_t, std::size_t{limits::genus.maximum} + 1> by_genus{};
  constexpr unsigned nodes_a_poll = 1U << 16U;
  unsigned visited = 0;
  // The last level is counted without being built.
  const auto add_children = [&](const SemigroupNode& node, Bits children) {
    by_genus[static_cast<std::size_t>(node.genus()) + 1] += detail::ones_in(children);
    return node.genus() + 1 < last_genus ? children : 0;
  };
  auto visit = [&](const SemigroupNode& node) {
    if (++visited % nodes_a_poll == 0) execution.throw_if_stopped();
    return add_children(node, removable_in<Bits>(node));
  };
  descend(path.data(), add_children(root, chosen), last_genus, visit);
  for (int genus = root.genus() + 1; genus <= last_genus; ++genus)
    counts.at(genus, root.multiplicity()) += by_genus[static_cast<std::size_t>(genus)];
}

/// Some children of a semigroup, and their descendants.
class NodeBranch {
 public:
  explicit NodeBranch(const SemigroupNode& node) : node_(node), chosen_(removable_in<detail::WideBits>(node)) {
    // The first child of an ordinary semigroup has another multiplicity.
    if (node.conductor() <= node.multiplicity()) chosen_ &= chosen_ - 1;
  }

  int genus() const { return node_.genus(); }
  int multiplicity() const { return node_.multiplicity(); }
  int conductor() const { return node_.conductor(); }
  std::size_t children() const { return detail::ones_in(chosen_); }

  NodeBranch split(int last_genus) {
    assert(chosen_ != 0);
    NodeBranch first = *this;
    node_.remove_into(first.node_, node_.conductor() + detail::lowest_one(chosen_), last_genus);
    first.chosen_ = removable_in<detail::WideBits>(first.node_);
    chosen_ &= chosen_ - 1;
    return first;
  }

  static void count(const NodeBranch& branch, SemigroupCounts& counts, const Execution& execution) {
    count_below(branch.node_, branch.chosen_, counts, execution);
  }

 private:
  SemigroupNode node_;
  detail::WideBits chosen_;
};

class DecompositionSubtrees final : public detail::Subtrees {
 public:
  explicit DecompositionSubtrees(int last_genus) {
    assert(last_genus <= detail::last_narrow_genus);
    top = SemigroupCounts(last_genus);
    visit_semigroups(last_genus, [&](const SemigroupNode& node) {
      ++top.at(node.genus(), node.multiplicity());
      // Three levels below the ordinary semigroup of its multiplicity, a subtree is a small part of the whole.
      if (node.genus() - node.multiplicity() < 2 || node.genus() == last_genus) return true;
      roots_.push_back(node);
      return false;
    });
  }

  std::size_t size() const override { return roots_.size(); }

  void count(std::size_t subtree, SemigroupCounts& counts, const Execution& execution) const override {
    assert(counts.last_genus() == top.last_genus());
    count_below(roots_[subtree], removable_in<detail::NarrowBits>(roots_[subtree]), counts, execution);
  }

 private:
  std::vector<SemigroupNode> roots_;
};

}  // namespace

SemigroupNode::SemigroupNode() {
  static_assert(size % sizeof(Bytes) == 0 && size >= 2 * limits::genus.maximum + 2);
  static_assert(size / 2 <= UINT8_MAX, "a decomposition number must fit in a byte");
  for (std::size_t n = 0; n < size; ++n) numbers_[size + n] = static_cast<std::uint8_t>(1 + n / 2);
}

std::vector<long> SemigroupNode::minimal_generators() const {
  std::vector<long> generators;
  for (int n = 1; n <= 2 * genus_ + 1; ++n) {
    if (decomposition_number(n) == 1) generators.push_back(n);
  }
  return generators;
}

std::uint64_t SemigroupNode::removable() const {
  if (multiplicity_ > int{detail::bits_a_word} && removable_from(detail::bits_a_word) != 0)
    throw LimitError("the children of this semigroup take more than 64 bits; use removable_from");
  return removable_from(0);
}

std::uint64_t SemigroupNode::removable_from(unsigned first) const {
  if (genus_ == 0) return first < 2 ? 2U >> first : 0;
  // A generator is below the conductor + the multiplicity, and at most 2 genus + 1.
  const auto end = static_cast<unsigned>(std::min(multiplicity_, 2 * genus_ + 2 - conductor_));
  if (first >= end) return 0;
  const unsigned count = std::min(end - first, detail::bits_a_word);
  const std::uint8_t* numbers = numbers_.data() + size + conductor_ + first;
  std::uint64_t bits = 0;
  for (unsigned j = 0; j < count; j += 16) bits |= where_one(load_bytes(numbers + j)) << j;
  return bits & (~std::uint64_t{0} >> (detail::bits_a_word - count));
}

void SemigroupNode::remove_into(SemigroupNode& child, int generator, int last_genus) const {
  child.genus_ = genus_ + 1;
  child.conductor_ = generator + 1;
  child.multiplicity_ = generator == multiplicity_ ? multiplicity_ + 1 : multiplicity_;
  // n loses a decomposition if n - generator was an element. A true comparison is -1 in every bit.
  for (int n = 0; n < std::min(size, 2 * last_genus + 2); n += 16) {
    const std::uint8_t* own = numbers_.data() + size + n;
    const Bytes numbers =
        n + 16 <= generator ? load_bytes(own) : load_bytes(own) + (load_bytes(own - generator) != 0);
    std::memcpy(child.numbers_.data() + size + n, &numbers, sizeof numbers);
  }
}

void visit_semigroups(int last_genus, const std::function<bool(const SemigroupNode&)>& visit) {
  detail::check_genus(last_genus);
  if (last_genus <= detail::last_narrow_genus) return visit_tree<detail::NarrowBits>(last_genus, visit);
  visit_tree<detail::WideBits>(last_genus, visit);
}

void detail::check_genus(int genus) {
  if (genus < 0) throw InputError("a genus cannot be negative");
  limits::genus.check(genus);
}

std::unique_ptr<detail::Subtrees> detail::decomposition_subtrees(int last_genus) {
  return std::make_unique<DecompositionSubtrees>(last_genus);
}

std::unique_ptr<detail::Subtrees> detail::dealt_decomposition_subtrees(const Deal& deal) {
  return dealt_subtrees<NodeBranch>(deal, &NodeBranch::count);
}

}  // namespace polyzeta
