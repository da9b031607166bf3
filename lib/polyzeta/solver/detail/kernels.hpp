#pragma once

#include <array>
#include <cstdint>
#include <span>
#include <vector>

/// The solver's inner loops. They work on residues modulo a prime below 2^23, held as doubles of absolute value
/// about p/2 at most, so that hundreds of products add up exactly before one reduction.
namespace polyzeta::detail {

inline constexpr std::size_t lane_count = 16;
inline constexpr int most_prime_bits = 23;

/// Sixteen numbers that go through the same operations: sixteen relations, or sixteen monomials.
struct alignas(64) Lanes {
  std::array<double, lane_count> lane{};
};

class Modulus {
 public:
  explicit Modulus(std::uint32_t prime) : prime_(prime), reciprocal_(1.0 / prime) {}

  std::uint32_t prime() const { return prime_; }
  double reciprocal() const { return reciprocal_; }
  /// The inverse of a nonzero residue.
  double inverse(double residue) const;
  /// A residue of an integer below 2^53 in absolute value.
  double reduce(double value) const;

 private:
  std::uint32_t prime_;
  double reciprocal_;
};

/// A sparse matrix of integers below 2^24, stored by rows.
class SparseMatrix {
 public:
  struct Entry {
    std::uint32_t column;
    float value;
  };

  std::size_t row_count() const { return ends_.size() - 1; }
  bool is_zero() const { return entries_.empty(); }
  std::span<const Entry> row(std::size_t i) const { return {entries_.data() + ends_[i], ends_[i + 1] - ends_[i]}; }

  /// Adds an entry to the row that the next `end_row` closes.
  void add(std::size_t column, double value) {
    entries_.push_back({static_cast<std::uint32_t>(column), static_cast<float>(value)});
  }
  void end_row() { ends_.push_back(entries_.size()); }
  void shrink_to_fit() { entries_.shrink_to_fit(); }
  SparseMatrix transposed(std::size_t column_count) const;

 private:
  std::vector<Entry> entries_;
  std::vector<std::size_t> ends_{0};
};

/// The operation C -= A B modulo p. Each row of B and of C is `width` consecutive `Lanes`.
struct DenseProduct {
  Lanes* c;
  const double* a;
  const Lanes* b;
  std::size_t rows;
  std::size_t inner;
  std::size_t width;
  std::size_t a_row_stride;
  std::size_t a_inner_stride;
};

enum class Direction { forward, backward };

/// One implementation of the loops, for one instruction set.
struct Kernels {
  const char* name;
  void (*subtract_dense)(const DenseProduct& product, Modulus modulus);
  /// out -= matrix * in, exactly. The caller keeps every sum below 2^53.
  void (*subtract_sparse)(const SparseMatrix& matrix, const Lanes* in, Lanes* out);
  /// Solves a triangular system in place: x[i] = scale[i] * (x[i] - row i * x) modulo p, row after row.
  void (*substitute)(const SparseMatrix& matrix, const double* scale, Direction direction, Lanes* x,
                     Modulus modulus);
  /// Converts residues that were kept as floats.
  void (*widen)(std::span<const float> stored, double* out);
  void (*reduce)(std::span<Lanes> values, Modulus modulus);
  /// Divides multiples of p by p.
  void (*divide)(std::span<Lanes> values, Modulus modulus);
};

/// The implementations that this processor can run, the fastest first.
const std::vector<Kernels>& available_kernels();
inline const Kernels& kernels() { return available_kernels().front(); }

}  // namespace polyzeta::detail
