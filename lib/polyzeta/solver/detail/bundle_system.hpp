#pragma once

#include <vector>

#include "polyzeta/solver/detail/echelon.hpp"
#include "polyzeta/solver/detail/system_rows.hpp"

namespace polyzeta::detail {

/// The rows of a system that stay within one bundle of words, apart from shallower terms, factorised modulo p.
///
/// There is a row for each word, which holds its defining stuffle and is empty for a Lyndon word. These rows are
/// triangular, and write each word in the Lyndon words. Then come independent antipodes, which determine most of
/// the Lyndon words: of a class with m letters of weight 1 they leave about one in m + 1 free.
class BundleSystem {
 public:
  BundleSystem(const Unknowns& unknowns, const Unknowns::Bundle& bundle, Modulus modulus);

  std::size_t free_count() const { return echelon_.free_count(); }
  /// Its unknown in the block.
  std::size_t free_word(std::size_t i) const { return range_.first + lyndon_[echelon_.free_unknowns()[i]]; }
  SystemRows& stuffles() { return stuffles_; }
  SystemRows& antipodes() { return antipodes_; }

  /// A term of an equation in a batch.
  struct BatchTerm {
    std::uint32_t unknown;
    std::uint32_t equation;
    double residue;
  };
  /// Writes terms of the bundle in its free words alone, to `out` from `first` on. They go by equation.
  void write_in_free_words(std::span<const BatchTerm> terms, Batch& out, std::size_t first) const;

  // These take the right sides of all rows and the values of all unknowns, of which the earlier ones are final.

  /// Solves for the free words at 0, and leaves in the right sides what `solve_again` needs.
  void solve(std::span<Lanes> right_sides, std::span<Lanes> values) const;
  void solve_again(std::span<const Lanes> right_sides, std::span<const Lanes> free_values,
                   std::span<Lanes> values) const;

 private:
  void add_stuffles(const Unknowns& unknowns);
  void add_antipodes(const Unknowns& unknowns, std::span<const YWord> words);
  Batch in_lyndon_words(std::span<const BatchTerm> terms) const;
  void substitute(std::span<const Lanes> right_sides, std::span<const Lanes> lyndon_values,
                  std::span<Lanes> values) const;

  Range range_;
  Modulus modulus_;
  /// Counted from the first word of the bundle, as in the matrices below.
  std::vector<std::size_t> lyndon_;
  SystemRows stuffles_;
  SystemRows antipodes_;
  /// The stuffles modulo p, as the part below the diagonal, its transpose and the inverse of the diagonal.
  SparseMatrix below_diagonal_;
  SparseMatrix above_diagonal_;
  std::vector<double> inverse_diagonal_;
  Echelon echelon_;
};

/// The terms of a batch that lie in a range of unknowns, modulo p.
std::vector<BundleSystem::BatchTerm> terms_in(Range range, const std::vector<NumberedTerms>& batch,
                                              const Unknowns& unknowns, Modulus modulus);

}  // namespace polyzeta::detail
