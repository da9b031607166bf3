#pragma once

#include <array>
#include <optional>
#include <vector>

#include "polyzeta/solver/detail/digits.hpp"

namespace polyzeta::detail {

/// Sixteen vectors of rationals, of which more and more p-adic digits become known. It tells when there are enough,
/// by watching a few random sums of the entries: their denominators are nearly always those of the whole vector.
class PadicColumns {
 public:
  struct Fractions {
    Fmpz denominator;        ///< the least common one
    std::string numerators;  ///< encoded by `write_integer`
    bool is_zero;
  };

  /// The planes will have the entry of each row at the position that `order` gives, which must outlive this.
  PadicColumns(std::span<const std::uint32_t> order, std::uint32_t prime);

  void append(std::span<const Lanes> plane);

  /// The least common denominator of the watched sums of one vector, or nothing if more digits are needed.
  std::optional<Fmpz> likely_denominator(std::size_t lane) const;
  /// The entries of that vector divided by `scale`, or nothing if more digits are needed after all. The result is
  /// all but certain, and still has to be confirmed.
  std::optional<Fractions> reconstruct(std::size_t lane, Fmpz multiplier, const Fmpz& scale) const;

 private:
  static constexpr std::size_t probe_count = 8;

  std::optional<Fmpz> denominator_of_residue(const Fmpz& residue) const;
  Fmpz times(const Fmpz& residue, const Fmpz& multiplier) const;
  bool looks_integral(const Fmpz& residue) const;
  void entry(std::size_t row, std::size_t lane, Integer& value) const;

  std::span<const std::uint32_t> order_;
  std::uint32_t prime_;
  /// For each place, the digits of one vector after another.
  std::vector<std::vector<std::int32_t>> digits_;
  Fmpz modulus_{1};  ///< p to the number of digits
  SparseMatrix probes_;
  std::array<std::array<Fmpz, lane_count>, probe_count> probe_values_;
};

}  // namespace polyzeta::detail
