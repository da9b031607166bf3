#include <array>

#include "polyzeta/core/limits.hpp"
#include "polyzeta/enumeration/detail/bit_scans.hpp"
#include "polyzeta/enumeration/detail/subtrees.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

constexpr int greatest_genus = 80;
static_assert(limits::genus.maximum == greatest_genus);

/// The judge: a semigroup as a table of its gaps, and its children from the definition.
struct PlainSemigroup {
  /// The ordinary semigroup.
  explicit PlainSemigroup(int least) : genus(least - 1), multiplicity(least), conductor(least) {
    for (int n = 1; n < least; ++n) is_gap[n] = true;
  }

  bool is_generator(int n) const {
    for (int a = multiplicity; 2 * a <= n; ++a) {
      if (!is_gap[a] && !is_gap[n - a]) return false;
    }
    return true;
  }

  /// The generators whose removal gives a child of the same multiplicity.
  std::vector<int> removable(std::size_t most = greatest_genus) const {
    std::vector<int> found;
    for (int n = std::max(conductor, multiplicity + 1); n < conductor + multiplicity && found.size() < most; ++n) {
      if (is_generator(n)) found.push_back(n);
    }
    return found;
  }

  PlainSemigroup without(int generator) const {
    PlainSemigroup child = *this;
    child.is_gap[generator] = true;
    child.conductor = generator + 1;
    ++child.genus;
    return child;
  }

  /// The line of first children is the longest.
  bool reaches(int last_genus) const {
    if (genus == last_genus) return true;
    const std::vector<int> first = removable(1);
    return !first.empty() && without(first[0]).reaches(last_genus);
  }

  /// Adds itself and its descendants of the same multiplicity. It gives up, with false, once the budget is spent.
  bool count(SemigroupCounts& counts, long& budget) const {
    ++counts.at(genus, multiplicity);
    if (--budget < 0) return false;
    if (genus == counts.last_genus()) return true;
    return std::ranges::all_of(removable(), [&](int n) { return without(n).count(counts, budget); });
  }

  SemigroupNode node() const {
    SemigroupNode result;
    for (int n = 1; n < conductor; ++n) {
      if (is_gap[n]) SemigroupNode(result).remove_into(result, n, greatest_genus);
    }
    return result;
  }

  bool is_gap[3 * greatest_genus + 1]{};
  int genus;
  int multiplicity;
  int conductor;
};

SemigroupCounts sum_of_parts(const detail::Subtrees& subtrees) {
  SemigroupCounts counts = subtrees.top;
  for (std::size_t i = 0; i < subtrees.size(); ++i) subtrees.count(i, counts, {});
  return counts;
}

/// Holds each method to the judge, unless the subtree has more semigroups than the budget.
bool check_subtree(const PlainSemigroup& root, int last_genus, long budget) {
  SemigroupCounts expected(last_genus);
  if (!root.count(expected, budget)) return false;
  const SemigroupNode node = root.node();
  CAPTURE(node.minimal_generators(), last_genus);
  // First the subtree goes through the pools nearly whole, and then it is split into small branches.
  for (const detail::Deal& deal : {detail::Deal{last_genus, 1, {node}, 1}, detail::Deal{last_genus, 7, {node}}}) {
    CHECK(sum_of_parts(*detail::dealt_decomposition_subtrees(deal)) == expected);
    for (const auto instructions : {detail::Instructions::widest, detail::Instructions::scalar})
      CHECK(sum_of_parts(*detail::dealt_bit_string_subtrees(deal, instructions)) == expected);
  }
  return true;
}

/// A line of descent to the last genus, in which a child is passed over with the odds 1 to `odds`.
std::vector<PlainSemigroup> random_line(Random& random, int multiplicity, int odds) {
  std::vector<PlainSemigroup> line{PlainSemigroup(multiplicity)};
  while (line.back().genus < greatest_genus) {
    const std::vector<int> generators = line.back().removable();
    std::size_t choice = 0;
    while (choice + 1 < generators.size() && random.between(0, odds) == 0) ++choice;
    while (!line.back().without(generators.at(choice)).reaches(greatest_genus)) --choice;
    line.push_back(line.back().without(generators[choice]));
  }
  return line;
}

}  // namespace

TEST_CASE("wide counts agree with the definition below random roots", "[enumeration]") {
  constexpr int least_root_genus = 60;
  constexpr long budget = 4000;
  Random random;
  for (int multiplicity = 2; multiplicity < greatest_genus; ++multiplicity) {
    // The highest root of the line whose subtree is small.
    const std::vector<PlainSemigroup> line = random_line(random, multiplicity, random.between(1, 8));
    CHECK(std::ranges::any_of(line, [&](const PlainSemigroup& root) {
      return root.genus >= least_root_genus && root.genus < greatest_genus &&
             check_subtree(root, greatest_genus, budget);
    }));
  }
}

TEST_CASE("wide counts agree with the definition at the edges of the tree", "[enumeration]") {
  constexpr long budget = 100'000;
  // Ordinary semigroups, on both sides of the end of a word, and up to the last.
  for (const int multiplicity : {63, 64, 65, 66, 78, 79, 80, 81})
    CHECK(check_subtree(PlainSemigroup(multiplicity), std::min(greatest_genus, multiplicity + 2), budget));

  // The even numbers from the multiplicity on: hyperelliptic for 2, and with conductors near twice the genus.
  for (const int multiplicity : {2, 4, 6, 8, 12}) {
    PlainSemigroup root(multiplicity);
    while (root.genus < 60) root = root.without(root.conductor + 1);
    CHECK(check_subtree(root, greatest_genus, budget));
  }

  // The symmetric semigroups {0, g, ..., 2g - 2, 2g, ...}, with the conductor 2g, and their parents.
  for (const int genus : {64, 65, 79, 80}) {
    const PlainSemigroup symmetric = PlainSemigroup(genus).without(2 * genus - 1);
    REQUIRE((symmetric.genus == genus && symmetric.conductor == 2 * genus));
    CHECK(check_subtree(symmetric, greatest_genus, budget));
    CHECK(check_subtree(PlainSemigroup(genus), genus, budget));
  }

  // The closed form, where the gaps between the four least elements are long or straddle a word.
  for (const auto& [m, u, v] : std::vector<std::array<int, 3>>{
           {64, 1, 1}, {63, 1, 1}, {65, 2, 9}, {75, 1, 1}, {40, 30, 8}, {40, 2, 36}, {38, 38, 1}, {26, 26, 26}}) {
    PlainSemigroup root(m);
    for (int n = m + 1; n < m + u + v; ++n) {
      if (n != m + u) root = root.without(n);
    }
    CHECK(check_subtree(root, std::min(greatest_genus, root.genus + 4), 20 * budget));
  }
}

TEST_CASE("each kernel carries every bit between the words of a scan", "[enumeration]") {
  using detail::WideBits;
  using Pool = detail::ScanPool<WideBits>;
  Random random;
  const auto random_bits = [&] {
    WideBits bits = 0;
    for (std::size_t i = 0; i < sizeof bits; ++i) bits = bits << 8U | static_cast<unsigned>(random.between(0, 255));
    return bits;
  };
  const auto window = detail::low_bits<WideBits>(greatest_genus);
  std::vector<Pool> pools(2);
  std::array<std::vector<detail::Scan<WideBits>>, 2> expected;
  for (unsigned position = 0; position < detail::width_of<WideBits>; ++position) {
    const detail::Scan<WideBits> scan{random_bits(), random_bits(), WideBits{1} << position,
                                      random_bits() & window};
    pools[0].push_back(scan);
    expected[0].push_back(scan.keeping());
    if ((scan.free & 1U) != 0) expected[1].push_back(scan.removing(window));
  }
  const auto instructions = GENERATE(detail::Instructions::widest, detail::Instructions::scalar);
  detail::scan_kernels<WideBits>(instructions).step(pools[0], pools[1], window);
  for (const std::size_t level : {0U, 1U}) {
    REQUIRE(pools[level].size == expected[level].size());
    for (std::size_t i = 0; i < pools[level].size; ++i) {
      const auto found = pools[level].get(i);
      const auto& [elements, sums, position, free] = expected[level][i];
      CHECK((found.elements == elements && found.sums == sums && found.position == position && found.free == free));
    }
  }
}

TEST_CASE("the visitor goes to the last genus, with the greatest multiplicities and the least", "[enumeration]") {
  constexpr int greatest_small = 4;
  constexpr int least_great = greatest_genus - 1;
  const auto is_chosen = [](int multiplicity) {
    return multiplicity <= greatest_small || multiplicity >= least_great;
  };
  SemigroupCounts expected(greatest_genus);
  long budget = 1'000'000;
  for (int multiplicity = 1; multiplicity <= greatest_genus + 1; ++multiplicity) {
    if (is_chosen(multiplicity)) REQUIRE(PlainSemigroup(multiplicity).count(expected, budget));
  }
  SemigroupCounts visited(greatest_genus);
  visit_semigroups(greatest_genus, [&](const SemigroupNode& node) {
    if (!is_chosen(node.multiplicity())) return node.conductor() == node.multiplicity();
    return ++visited.at(node.genus(), node.multiplicity()) > 0;
  });
  CHECK(visited == expected);
  CHECK_THROWS_AS(visit_semigroups(greatest_genus + 1, [](const SemigroupNode&) { return false; }), LimitError);
}

TEST_CASE("a node does not drop the children beyond 64 bits in silence", "[enumeration]") {
  CHECK(PlainSemigroup(64).node().removable() == UINT64_MAX);
  const SemigroupNode last = PlainSemigroup(greatest_genus + 1).node();
  CHECK_THROWS_WITH(last.removable(), says("removable_from"));
  CHECK(last.removable_from(0) == UINT64_MAX);
  CHECK(last.removable_from(64) == (1U << 17U) - 1);
  CHECK(last.removable_from(81) == 0);
  CHECK(last.minimal_generators().back() == 2 * greatest_genus + 1);
}

TEST_CASE("dealt parts make up the whole tree, and are the same for both methods", "[enumeration]") {
  for (const int last_genus : {0, 1, 2, 3, 4, 5, 6, 7, 12, 27}) {
    detail::Deal deal = detail::whole_tree_deal(last_genus);
    deal.parts = 15;
    const auto bits = detail::dealt_bit_string_subtrees(deal);
    const auto numbers = detail::dealt_decomposition_subtrees(deal);
    SemigroupCounts sum = bits->top;
    for (std::size_t part = 0; part < deal.parts; ++part) {
      SemigroupCounts by_bits(last_genus);
      SemigroupCounts by_numbers(last_genus);
      bits->count(part, by_bits, {});
      numbers->count(part, by_numbers, {});
      CHECK(by_bits == by_numbers);
      sum += by_bits;
    }
    CHECK(sum == count_semigroups(last_genus));
  }
}

TEST_CASE("the deal stays as checkpoints know it", "[enumeration]") {
  CHECK(detail::whole_tree_deal(64).parts == 4095);
  CHECK(detail::whole_tree_deal(greatest_genus).parts == 1'048'575);
  detail::Deal deal = detail::whole_tree_deal(36);
  deal.parts = 255;
  SemigroupCounts counts(36);
  detail::dealt_bit_string_subtrees(deal)->count(100, counts, {});
  CHECK(counts.of_genus(36) == 490'362);
}

TEST_CASE("a checkpoint of the last genus keeps a million parts, and counts beyond 2^53", "[enumeration]") {
  const ScratchFolder folder;
  const CensusOptions options{.checkpoint = folder.path() / "saved"};
  constexpr std::size_t parts = 1'048'575;
  constexpr std::uint64_t many = 200'000'000'000'000'001;
  SemigroupCounts counts(greatest_genus);
  counts.at(greatest_genus, 58) = many;
  {
    SemigroupCensus census(greatest_genus, options);
    census.record(parts - 1, counts);
    census.record(0, counts);
    CHECK_THROWS_WITH(census.record(parts, counts), says("no such part"));
    // A cancelled count saves.
    std::stop_source source;
    source.request_stop();
    const ExecutionScope scope({.stop = source.get_token()});
    CHECK_THROWS_AS(census.work(), Cancelled);
  }
  CHECK(SemigroupCensus(greatest_genus, options).take() == 1);
  const std::string saved = read_file(options.checkpoint);
  CHECK(saved.find("\n1" + std::string(parts - 2, '0') + "1\n") != std::string::npos);
  CHECK(saved.find("\n" + std::to_string(2 * many) + "\n") != std::string::npos);
  CHECK_THROWS_AS(SemigroupCensus(greatest_genus + 1, {}), LimitError);
}

}  // namespace polyzeta::testing
