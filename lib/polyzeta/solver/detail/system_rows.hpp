#pragma once

#include <algorithm>
#include <vector>

#include "polyzeta/solver/detail/digits.hpp"
#include "polyzeta/solver/detail/unknowns.hpp"

namespace polyzeta::detail {

using NumberedTerms = std::vector<NumberedTerm>;

/// The left sides of a batch of equations, multiplied out in parallel.
std::vector<NumberedTerms> expand_all(const LeftSides& left_sides, std::span<const Equation> equations);

/// Consecutive rows of a block's system, exactly. They serve to determine one range of unknowns, and have no terms
/// after it.
class SystemRows {
 public:
  SystemRows(const Unknowns& unknowns, Range own, Modulus modulus)
      : unknowns_(&unknowns), own_range_(own), prime_(modulus.prime()) {}

  void add(Equation equation, const NumberedTerms& terms);
  void shrink_to_fit();
  /// Gives the rows their place in the system, by moving their equations to the end of the system's list.
  void append_to(std::vector<Equation>& equations);
  Range rows() const { return rows_; }
  /// The most digits in a coefficient.
  std::size_t place_count() const {
    return std::max({known_.place_count(), earlier_.place_count(), own_.place_count()});
  }

  /// The terms in the own unknowns modulo p, which count from the first of those.
  const SparseMatrix& own_terms() const { return own_.lowest(); }

  // These take the values of all unknowns or all known words, and the right sides of all rows of the system.

  /// Subtracts the terms in the unknowns before the own ones, as far as they matter modulo p.
  void subtract_earlier_terms(std::span<const Lanes> values, std::span<Lanes> right_sides) const;
  /// The same for the own ones.
  void subtract_own_terms(std::span<const Lanes> values, std::span<Lanes> right_sides) const;
  /// Subtracts what the known words and the higher places of the matrix add at the next place of the solution.
  void subtract_settled_terms(const DigitPlanes& known, const DigitPlanes& solution,
                              std::span<Lanes> right_sides) const;

 private:
  const Unknowns* unknowns_;
  Range own_range_;
  std::uint32_t prime_;
  Range rows_;
  std::vector<Equation> equations_;
  DigitMatrix known_;
  DigitMatrix earlier_;
  DigitMatrix own_;
};

}  // namespace polyzeta::detail
