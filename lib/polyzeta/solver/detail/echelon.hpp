#pragma once

#include <vector>

#include "polyzeta/solver/detail/kernels.hpp"

namespace polyzeta::detail {

/// The coefficients of up to 64 equations modulo p: for each unknown, one in each lane of four `Lanes`.
class Batch {
 public:
  static constexpr std::size_t width = 4;
  static constexpr std::size_t size = width * lane_count;

  explicit Batch(std::size_t unknowns = 0) : lanes_(unknowns * width) {}

  std::size_t unknowns() const { return lanes_.size() / width; }
  Lanes* at(std::size_t unknown) { return lanes_.data() + unknown * width; }
  const Lanes* at(std::size_t unknown) const { return lanes_.data() + unknown * width; }
  double& entry(std::size_t unknown, std::size_t equation) {
    return at(unknown)[equation / lane_count].lane[equation % lane_count];
  }

 private:
  std::vector<Lanes> lanes_;
};

/// A dense LU factorisation modulo a prime that takes its equations a batch at a time and keeps the independent
/// ones. Each of those determines one unknown; the others are free.
class Echelon {
 public:
  Echelon(std::size_t unknowns, Modulus modulus);

  std::size_t rank() const { return rank_; }
  std::size_t free_count() const { return order_.size() - rank_; }
  /// Their order changes with every `add`.
  std::span<const std::size_t> free_unknowns() const { return std::span(order_).subspan(rank_); }

  /// Returns those of the batch that are independent of all equations kept so far and of those before them. They
  /// become the next equations, in the order of the returned list.
  std::vector<std::size_t> add(const Batch& batch);
  /// Writes a batch in the free unknowns alone, to `out` from `first` on.
  void write_in_free_unknowns(const Batch& batch, Batch& out, std::size_t first) const;

  /// The first half of solving, in place: one right side for each equation, reduced.
  void eliminate(std::span<Lanes> right_sides) const;
  /// The second half: the values of all unknowns, given what `eliminate` left and the values of the free ones. If
  /// there are none of those, they are 0.
  std::vector<Lanes> substitute(std::span<const Lanes> eliminated, std::span<const Lanes> free_values) const;

 private:
  /// What is left of one batch. Its equations have their pivots at the positions [first, first + size). Before
  /// those, `rows` has the multiples of earlier equations that were subtracted; after them, the reduced
  /// coefficients.
  struct Panel {
    std::size_t first = 0;
    std::size_t size = 0;
    /// `Batch::size` residues for each position. They are below 2^23, so floats hold them in half the memory.
    std::vector<float> rows;
    /// Minus the inverse of the square at the pivots, with one row for each equation.
    Batch negated_inverse;
  };

  Batch without_earlier_equations(const Batch& batch) const;
  std::vector<std::size_t> find_pivots(Batch& batch, Batch& negated_inverse);
  void swap_positions(std::size_t a, std::size_t b, Batch& newest);
  void subtract_transposed(const Panel& panel, std::size_t first, std::span<const Lanes> values, Lanes* out) const;

  Modulus modulus_;
  std::size_t rank_ = 0;
  /// The unknown at each position. Those with a pivot come first.
  std::vector<std::size_t> order_;
  std::vector<Panel> panels_;
};

}  // namespace polyzeta::detail
