#include "polyzeta/coaction/detail/field.hpp"

#include <algorithm>
#include <numeric>

#include "polyzeta/constants/detail/dirichlet_family.hpp"

namespace polyzeta::detail::coaction {
namespace {

/// Keeps the set closed under products, up to squares.
void adjoin_root(std::set<long>& radicands, long radicand) {
  if (radicands.contains(radicand)) return;
  limits::field_degree.check(2 * static_cast<double>(radicands.size()));
  for (const long other : std::set(radicands)) {
    const long common = std::gcd(other, radicand);
    const long product = (other / common) * (radicand / common);
    limits::field_discriminant.check(std::abs(static_cast<double>(discriminant_of(product))));
    radicands.insert(product);
  }
}

void adjoin_letters(std::set<long>& radicands, const PoleWord& word) {
  for (const Pole letter : word) {
    for (const Surd::Term& term : letter.point().irrational_terms()) {
      // This also keeps the products within a machine word.
      limits::field_discriminant.check(std::abs(static_cast<double>(discriminant_of(term.radicand))));
      adjoin_root(radicands, term.radicand);
    }
  }
}

std::set<Surd> differences_in(const std::set<std::set<Pole>>& alphabets) {
  std::set<Surd> differences;
  for (const std::set<Pole>& letters : alphabets) {
    for (auto a = letters.begin(); a != letters.end(); ++a) {
      for (auto b = letters.begin(); b != a; ++b) differences.insert(a->point() - b->point());
    }
  }
  return differences;
}

}  // namespace

Core Core::of_level(int level) {
  if (level < 1 || level > 6 || level == 5) throw InputError("a level is 1, 2, 3, 4 or 6");
  return {.has_two = level % 2 == 0,
          .has_three = level % 3 == 0,
          .has_fourth_roots = level == 4,
          .has_third_roots = level % 3 == 0};
}

/// By Broadhurst and Kreimer no generator is deeper than a third of its weight.
Core Core::of_polyzetas(int weight, int depth) { return {.depth = depth < weight / 3 ? depth : 0}; }

std::set<long> Core::radicands() const {
  std::set<long> all{1};
  if (has_fourth_roots) adjoin_root(all, -1);
  if (has_third_roots) adjoin_root(all, -3);
  return all;
}

std::vector<long> Core::primes() const {
  std::vector<long> all;
  if (has_two) all.push_back(2);
  if (has_three) all.push_back(3);
  return all;
}

std::string Core::name_at(int weight) const {
  const int level = (has_fourth_roots ? 4 : has_two ? 2 : 1) * (has_third_roots ? 3 : 1);
  return "level-" + std::to_string(level) + (has_three && !has_third_roots ? "-with-3" : "") +
         (depth != 0 && depth < weight / 3 ? "-depth-" + std::to_string(depth) : "");
}

void check_limits(const PoleWord& word) {
  limits::coaction_weight.check(static_cast<double>(word.size()));
  std::set<long> radicands{1};
  adjoin_letters(radicands, word);
}

Field Field::of(std::span<const PoleWord> words, std::vector<ConstantSymbol> logarithms) {
  Field field;
  for (const PoleWord& word : words) {
    if (word.leading(Pole()) + 1 == word.size()) field.arguments.insert(1 / word.back().point());
    std::set<Pole> letters(word.begin(), word.end());
    letters.insert({Pole(), Pole(1)});
    if (field.alphabets.insert(letters).second) adjoin_letters(field.radicands, word);
  }

  std::vector<Constant> own;
  for (const Surd& difference : differences_in(field.alphabets)) {
    std::ranges::copy_if(symbols_of(own.emplace_back(surd_logarithm(difference))), std::back_inserter(logarithms),
                         is_logarithm);
  }
  field.logarithms = LogarithmBasis(std::move(logarithms));
  std::set<ConstantSymbol> occurring;
  for (const Constant& logarithm : own) {
    const Constant in_basis = substitute(logarithm, [&](const ConstantSymbol& symbol) {
      return is_logarithm(symbol) ? field.logarithms(symbol) : Constant(1);
    });
    for (const ConstantSymbol& symbol : symbols_of(in_basis)) occurring.insert(symbol);
  }
  limits::logarithms.check(static_cast<double>(occurring.size()));

  Core& core = field.core;
  core.has_fourth_roots = field.radicands.contains(-1);
  core.has_two = occurring.erase({ConstantSymbol::Kind::log, {}, {2}}) > 0 || core.has_fourth_roots;
  core.has_three = occurring.erase({ConstantSymbol::Kind::log, {}, {3}}) > 0;
  core.has_third_roots = core.has_three && field.radicands.contains(-3);
  field.is_core = core.is_complete() && occurring.empty() && field.radicands == core.radicands();
  return field;
}

}  // namespace polyzeta::detail::coaction
