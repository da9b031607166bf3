// Trees, walks and numerical semigroups.

#include <cstdint>
#include <optional>
#include <vector>

#include <polyzeta/enumeration/chemical_trees.hpp>
#include <polyzeta/enumeration/counts.hpp>
#include <polyzeta/enumeration/growth.hpp>
#include <polyzeta/enumeration/ordered_trees.hpp>
#include <polyzeta/enumeration/semigroup.hpp>
#include <polyzeta/enumeration/semigroup_count.hpp>
#include <polyzeta/enumeration/semigroup_tree.hpp>
#include <polyzeta/enumeration/walks.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(static_cast<int>(TreeMethod::automatic) == 0 && static_cast<int>(TreeMethod::convolution) == 1 &&
              static_cast<int>(TreeMethod::iteration) == 2 && static_cast<int>(TreeMethod::newton) == 3 &&
              static_cast<int>(TreeMethod::recurrence) == 4 && static_cast<int>(TreeMethod::lagrange) == 5);
static_assert(static_cast<int>(Walk::bridge) == 0 && static_cast<int>(Walk::excursion) == 1 &&
              static_cast<int>(Walk::meander) == 2 && static_cast<int>(Walk::negative) == 3);
static_assert(static_cast<int>(WalkMethod::automatic) == 0 && static_cast<int>(WalkMethod::table) == 1 &&
              static_cast<int>(WalkMethod::telescoping) == 2);
static_assert(static_cast<int>(SemigroupMethod::bit_strings) == 0 &&
              static_cast<int>(SemigroupMethod::decomposition) == 1);

void trees() {
  const CountModulus ten = Integer(10);
  EXPECT(count_alcohols(6) == Counts{1, 1, 1, 2, 4, 8, 17} && count_alcohols(6, ten).back() == 7);
  EXPECT(count_alkanes(10).back() == 75 && count_alkanes(10, ten).back() == 5);
  for (const TreeMethod method : {TreeMethod::automatic, TreeMethod::convolution, TreeMethod::iteration,
                                  TreeMethod::newton, TreeMethod::recurrence, TreeMethod::lagrange}) {
    EXPECT(count_trees(4, 4, std::nullopt, method) == Counts{1, 3, 27, 333, 4752});
  }
  EXPECT(count_trees(2, 5).back() == 42 && tree_count(4, 5) == 73764 && tree_count(4, 5, ten) == 4);
  EXPECT(coefficient_sequence(tree_equation(2))[5] == 42);

  const auto [constant, rate, exponent] = alcohol_growth(6);
  EXPECT(constant.real.decimal.digits == "517876" && rate.real.decimal.digits == "281546");
  EXPECT(Growth{constant, rate, exponent}.exponent == Rational(-3, 2));
  EXPECT(Growth{.constant = constant, .rate = rate, .exponent = exponent - 1}.exponent ==
         alkane_growth(6).exponent);
  EXPECT(is_close(tree_growth(2).rate.real.value.to_double(), 4));
}

void walks() {
  const Steps steps{-1, 1};
  for (const WalkMethod method : {WalkMethod::automatic, WalkMethod::table, WalkMethod::telescoping}) {
    EXPECT(count_walks(steps, Walk::bridge, 4, {}, method) == Counts{1, 0, 2, 0, 6});
    EXPECT(count_walks(steps, Walk::excursion, 4, {}, method) == Counts{1, 0, 1, 0, 2});
    EXPECT(count_walks(steps, Walk::meander, 4, {}, method) == Counts{1, 1, 2, 3, 6});
    EXPECT(count_walks(steps, Walk::negative, 4, Integer(3), method) == Counts{0, 1, 1, 1, 2});
  }
  EXPECT(count_walks({-2, 1, 2}, Walk::excursion, 20).back() == 8365304);
  EXPECT(choose_walk_method(steps, Walk::bridge, 10, Integer(7)) != WalkMethod::automatic);
  EXPECT_TEXT(to_string(walk_equation(steps, Walk::bridge)), "(4*x^2 - 1)*y' + 4*x*y = 0");
}

void single_semigroups() {
  using Numbers = std::vector<long>;
  const NumericalSemigroup semigroup(Numbers{3, 5, 7, 8});
  EXPECT(semigroup.minimal_generators() == Numbers{3, 5, 7} && semigroup.apery_set() == Numbers{0, 7, 5});
  EXPECT(semigroup.multiplicity() == 3 && semigroup.genus() == 3 && semigroup.gaps() == Numbers{1, 2, 4});
  EXPECT(semigroup.frobenius_number() == 4 && semigroup.conductor() == 5 && semigroup.wilf_number() == 1);
  EXPECT(semigroup.contains(6) && !semigroup.contains(4) && semigroup.decomposition_number(10) == 3);
  EXPECT(semigroup.children().size() == 2 && NumericalSemigroup().genus() == 0);

  const SemigroupNode root;
  SemigroupNode node;
  root.remove_into(node, 1, 5);
  EXPECT(node.genus() == 1 && node.conductor() == 2 && node.multiplicity() == 2 && !node.contains(1));
  EXPECT(node.minimal_generators() == Numbers{2, 3} && node.semigroup() == NumericalSemigroup({2, 3}));
  const std::uint64_t removable = node.removable();
  EXPECT(removable == 3 && node.decomposition_number(3) == 1);
  int visited = 0;
  visit_semigroups(7, [&](const SemigroupNode& each) {
    ++visited;
    return each.genus() < 4;
  });
  EXPECT(visited == 1 + 1 + 2 + 4 + 7);
}

void counts_of_semigroups() {
  const SemigroupCounts counts = count_semigroups(10);
  EXPECT(counts.last_genus() == 10 && counts.of_genus(10) == 204 && counts.at(7, 5) == 10);
  const CensusOptions options{SemigroupMethod::decomposition, {}, {.threads = 1}};
  const auto& [method, checkpoint, execution] = options;
  EXPECT(method == SemigroupMethod::decomposition && checkpoint.empty() && execution.threads == 1);
  EXPECT(count_semigroups(10, options) == counts);

  SemigroupCounts mine(10);
  mine.at(7, 5) = 1;
  mine += counts;
  EXPECT(mine.at(7, 5) == 11 && !mine.cells().empty() && SemigroupCounts().last_genus() == 0);

  SemigroupCensus census(10, {.method = SemigroupMethod::bit_strings, .checkpoint = {}, .execution = execution});
  const std::size_t part = census.take().value();
  EXPECT_THROWS(ComputationError, census.result());
  census.record(part, census.count(part));
  census.work();
  EXPECT(!census.take().has_value() && census.result() == counts);
}

}  // namespace

void use_counting() {
  trees();
  walks();
  single_semigroups();
  counts_of_semigroups();
}

}  // namespace released
