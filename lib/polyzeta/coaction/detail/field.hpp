#pragma once

#include <set>
#include <span>
#include <string>

#include "polyzeta/coaction/detail/logarithm_basis.hpp"
#include "polyzeta/words/detail/pole.hpp"

namespace polyzeta::detail::coaction {

/// The part of a field whose generators are fixed by a rule, whatever values are asked for. Its generators of one
/// weight are a *layer*.
struct Core {
  bool has_two = false;
  bool has_three = false;
  bool has_fourth_roots = false;  ///< only with 2
  bool has_third_roots = false;   ///< only with 3
  /// For polyzetas alone: the greatest depth of a generator, or 0 for any.
  int depth = 0;

  /// That of the roots of unity of the order 1, 2, 3, 4 or 6. Throws `InputError` for any other.
  static Core of_level(int level);
  /// The least that holds the polyzetas of this weight and depth.
  static Core of_polyzetas(int weight, int depth);

  /// Whether its generators give every value of its field and its primes.
  bool is_complete() const { return has_fourth_roots ? !has_three : has_three == has_third_roots; }
  /// The squarefree numbers whose roots it has, 1 among them.
  std::set<long> radicands() const;
  std::vector<long> primes() const;
  /// Equal for cores whose layers are the same through this weight. It can be part of a file's name.
  std::string name_at(int weight) const;

  friend auto operator<=>(const Core&, const Core&) = default;
};

/// Whether the root of this number has a primitive of this weight, which is at least 2.
inline bool has_primitive(long radicand, int weight) { return (radicand > 0) == (weight % 2 == 1); }

/// Where some values lie.
struct Field {
  Core core{};
  /// Whether they need nothing beyond the core.
  bool is_core = true;
  std::set<long> radicands = core.radicands();
  LogarithmBasis logarithms{};
  /// The letters of each value, 0 and 1 among them.
  std::set<std::set<Pole>> alphabets{};
  /// The arguments of those values that are classical polylogarithms.
  std::set<Surd> arguments{};

  /// For these words, with a basis that serves these logarithms too. Throws `LimitError` beyond
  /// `limits::field_degree`, `limits::field_discriminant` and `limits::logarithms`.
  static Field of(std::span<const PoleWord> words, std::vector<ConstantSymbol> logarithms);
};

/// Throws `LimitError` if the weight of this word, or the field of its letters, is beyond the limits.
void check_limits(const PoleWord& word);

}  // namespace polyzeta::detail::coaction
