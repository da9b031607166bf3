#pragma once

#include <algorithm>

#include "polyzeta/core/detail/exact_doubles.hpp"
#include "polyzeta/solver/detail/kernels.hpp"

namespace polyzeta::detail {

/// The loops of `Kernels`, written once for any vector type. They are inlined into functions compiled for the
/// instruction set that has such vectors. The dense loop keeps a patch of PatchRows x PatchVectors in registers.
template <class Vector, std::size_t PatchRows, std::size_t PatchVectors>
struct KernelLoops {
  static constexpr std::size_t vector_size = sizeof(Vector) / sizeof(double);
  static constexpr std::size_t vectors_in_lanes = lane_count / vector_size;
  /// 256 products of residues stay below 2^52.
  static constexpr std::size_t exact_terms = 256;

  // NOLINTBEGIN(modernize-avoid-c-arrays): std::array would drop the attributes of the vector type
  [[gnu::always_inline]] static Vector* vectors(Lanes* lanes) { return reinterpret_cast<Vector*>(lanes); }
  [[gnu::always_inline]] static const Vector* vectors(const Lanes* lanes) {
    return reinterpret_cast<const Vector*>(lanes);
  }

  [[gnu::always_inline]] static void reduce_vector(Vector& x, Modulus modulus) {
    x -= ((x * modulus.reciprocal() + rounding_shift) - rounding_shift) * static_cast<double>(modulus.prime());
  }

  template <std::size_t Rows>
  [[gnu::always_inline]] static void dense_patch(const DenseProduct& product, std::size_t row, std::size_t column,
                                                 std::size_t first, std::size_t last, Modulus modulus) {
    const std::size_t stride = product.width * vectors_in_lanes;
    Vector* c = vectors(product.c) + row * stride + column;
    Vector sum[Rows][PatchVectors];
#pragma GCC unroll 32
    for (std::size_t i = 0; i < Rows * PatchVectors; ++i) {
      sum[i / PatchVectors][i % PatchVectors] = c[i / PatchVectors * stride + i % PatchVectors];
    }
    for (std::size_t k = first; k < last; ++k) {
      const Vector* b = vectors(product.b) + k * stride + column;
      const double* a = product.a + row * product.a_row_stride + k * product.a_inner_stride;
#pragma GCC unroll 32
      for (std::size_t i = 0; i < Rows * PatchVectors; ++i) {
        sum[i / PatchVectors][i % PatchVectors] -= a[i / PatchVectors * product.a_row_stride] * b[i % PatchVectors];
      }
    }
#pragma GCC unroll 32
    for (std::size_t i = 0; i < Rows * PatchVectors; ++i) {
      reduce_vector(sum[i / PatchVectors][i % PatchVectors], modulus);
      c[i / PatchVectors * stride + i % PatchVectors] = sum[i / PatchVectors][i % PatchVectors];
    }
  }

  [[gnu::always_inline]] static void subtract_dense(const DenseProduct& product, Modulus modulus) {
    const std::size_t columns = product.width * vectors_in_lanes;
    for (std::size_t first = 0; first < product.inner; first += exact_terms) {
      const std::size_t last = std::min(product.inner, first + exact_terms);
      std::size_t row = 0;
      for (; row + PatchRows <= product.rows; row += PatchRows) {
        for (std::size_t j = 0; j < columns; j += PatchVectors)
          dense_patch<PatchRows>(product, row, j, first, last, modulus);
      }
      for (; row < product.rows; ++row) {
        for (std::size_t j = 0; j < columns; j += PatchVectors)
          dense_patch<1>(product, row, j, first, last, modulus);
      }
    }
  }

  /// out -= row * in, in enough independent sums to hide the latency of an addition.
  [[gnu::always_inline]] static void subtract_row(std::span<const SparseMatrix::Entry> row, const Lanes* in,
                                                  Vector* out) {
    constexpr std::size_t chains = 8 / vectors_in_lanes;
    Vector sum[chains * vectors_in_lanes] = {};
    std::size_t k = 0;
    for (; k + chains <= row.size(); k += chains) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < chains * vectors_in_lanes; ++i) {
        const SparseMatrix::Entry entry = row[k + i / vectors_in_lanes];
        sum[i] += static_cast<double>(entry.value) * vectors(in + entry.column)[i % vectors_in_lanes];
      }
    }
    for (; k < row.size(); ++k) {
#pragma GCC unroll 8
      for (std::size_t i = 0; i < vectors_in_lanes; ++i) {
        sum[i] += static_cast<double>(row[k].value) * vectors(in + row[k].column)[i];
      }
    }
#pragma GCC unroll 8
    for (std::size_t i = 0; i < chains * vectors_in_lanes; ++i) out[i % vectors_in_lanes] -= sum[i];
  }
  // NOLINTEND(modernize-avoid-c-arrays)

  [[gnu::always_inline]] static void subtract_sparse(const SparseMatrix& matrix, const Lanes* in, Lanes* out) {
    for (std::size_t i = 0; i < matrix.row_count(); ++i) subtract_row(matrix.row(i), in, vectors(out + i));
  }

  [[gnu::always_inline]] static void substitute(const SparseMatrix& matrix, const double* scale,
                                                Direction direction, Lanes* x, Modulus modulus) {
    for (std::size_t step = 0; step < matrix.row_count(); ++step) {
      const std::size_t i = direction == Direction::forward ? step : matrix.row_count() - 1 - step;
      Vector* target = vectors(x + i);
      subtract_row(matrix.row(i), x, target);
      for (std::size_t j = 0; j < vectors_in_lanes; ++j) {
        reduce_vector(target[j], modulus);
        target[j] *= scale[i];
        reduce_vector(target[j], modulus);
      }
    }
  }

  [[gnu::always_inline]] static void widen(std::span<const float> stored, double* out) {
    for (const float value : stored) *out++ = static_cast<double>(value);
  }

  [[gnu::always_inline]] static void reduce(std::span<Lanes> values, Modulus modulus) {
    Vector* x = vectors(values.data());
    for (std::size_t i = 0; i < values.size() * vectors_in_lanes; ++i) reduce_vector(x[i], modulus);
  }

  [[gnu::always_inline]] static void divide(std::span<Lanes> values, Modulus modulus) {
    Vector* x = vectors(values.data());
    for (std::size_t i = 0; i < values.size() * vectors_in_lanes; ++i) {
      x[i] = (x[i] * modulus.reciprocal() + rounding_shift) - rounding_shift;
    }
  }
};

}  // namespace polyzeta::detail
