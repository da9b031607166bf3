#pragma once

#include <atomic>
#include <mutex>
#include <vector>

#include <oneapi/tbb/concurrent_vector.h>

#include "polyzeta/core/detail/flint.hpp"
#include "polyzeta/solver/detail/kernels.hpp"

/// Integers of any size as digits in base p, so that exact arithmetic runs through the modular kernels. Digits may
/// be negative, and are at most p/2 in absolute value.
namespace polyzeta::detail {

/// Sixteen vectors of integers: for each place, the `Lanes` of every row.
using DigitPlanes = std::vector<std::vector<Lanes>>;

/// Fills planes, and adds them as they are needed. Threads may write different rows at once.
class DigitWriter {
 public:
  DigitWriter(std::size_t rows, std::uint32_t prime) : rows_(rows), prime_(prime) {}

  /// Stores a value at an entry that is still zero.
  void write(std::size_t row, std::size_t lane, const Integer& value);
  DigitPlanes finish();

 private:
  std::size_t rows_;
  std::uint32_t prime_;
  std::mutex growing_;
  std::atomic<std::size_t> ready_ = 0;
  tbb::concurrent_vector<std::vector<Lanes>> planes_;
};

/// out -= matrix * in, exactly. The caller keeps every sum below 2^53.
void subtract_product(const SparseMatrix& matrix, const Lanes* in, Lanes* out);

/// A sparse matrix of integers: one `SparseMatrix` for each place. There is nearly always one place.
class DigitMatrix {
 public:
  /// The matrix modulo p.
  const SparseMatrix& lowest() const { return places_.front(); }
  std::size_t place_count() const { return places_.size(); }

  void add(std::size_t column, const Rational& integer, std::uint32_t prime) {
    // A FLINT integer that is this small is its own value.
    const long value = *numerator_of(integer);
    if (std::abs(value) <= prime / 2) return places_.front().add(column, static_cast<double>(value));
    add_digits(column, integer.numerator(), prime);
  }
  void end_row() {
    for (SparseMatrix& matrix : places_) matrix.end_row();
  }
  void shrink_to_fit() {
    for (SparseMatrix& matrix : places_) matrix.shrink_to_fit();
  }

  /// Subtracts from `out` what the product with the rows of `x` from `first` on has at one place, before carrying.
  void subtract_place(std::size_t place, const DigitPlanes& x, std::size_t first, Lanes* out) const;

 private:
  void add_digits(std::size_t column, const Integer& value, std::uint32_t prime);

  std::vector<SparseMatrix> places_{1};
};

}  // namespace polyzeta::detail
