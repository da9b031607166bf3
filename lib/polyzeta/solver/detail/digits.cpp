#include "polyzeta/solver/detail/digits.hpp"

#include "polyzeta/core/detail/exact_doubles.hpp"

namespace polyzeta::detail {
namespace {

/// Calls `visit(place, digit)` for the nonzero digits of `value`. Each division of the magnitude gives two.
template <class Visit>
void for_each_digit(const Integer& value, std::uint32_t prime, Visit visit) {
  const mp_limb_t square = mp_limb_t{prime} * prime;
  const double reciprocal = 1.0 / prime;
  const double sign = sgn(value);
  std::size_t place = 0;
  double rest = 0;
  const auto take_digit = [&] {
    const double quotient = nearest_integer(rest * reciprocal);
    if (const double digit = rest - quotient * prime; digit != 0) visit(place, digit);
    rest = quotient;
    ++place;
  };

  thread_local std::vector<mp_limb_t> scratch;
  auto size = static_cast<mp_size_t>(mpz_size(value.get_mpz_t()));
  if (std::ssize(scratch) < size) scratch.resize(static_cast<std::size_t>(size));
  mp_limb_t* const quotient = scratch.data();
  for (const mp_limb_t* limbs = mpz_limbs_read(value.get_mpz_t()); size > 0; limbs = quotient) {
    mp_limb_t remainder = limbs[0] % square;
    if (size == 1) {
      quotient[0] = limbs[0] / square;
    } else {
      remainder = mpn_divrem_1(quotient, 0, limbs, size, square);
    }
    if (quotient[size - 1] == 0) --size;
    rest += sign * static_cast<double>(static_cast<long>(remainder));
    take_digit();
    take_digit();
  }
  if (rest != 0) take_digit();
}

}  // namespace

void DigitWriter::write(std::size_t row, std::size_t lane, const Integer& value) {
  for_each_digit(value, prime_, [&](std::size_t place, double digit) {
    if (place >= ready_.load(std::memory_order_acquire)) {
      const std::scoped_lock lock(growing_);
      while (planes_.size() <= place) planes_.emplace_back(rows_);
      ready_.store(planes_.size(), std::memory_order_release);
    }
    planes_[place][row].lane[lane] = digit;
  });
}

DigitPlanes DigitWriter::finish() {
  return {std::make_move_iterator(planes_.begin()), std::make_move_iterator(planes_.end())};
}

void subtract_product(const SparseMatrix& matrix, const Lanes* in, Lanes* out) {
  if (!matrix.is_zero()) kernels().subtract_sparse(matrix, in, out);
}

void DigitMatrix::add_digits(std::size_t column, const Integer& value, std::uint32_t prime) {
  for_each_digit(value, prime, [&](std::size_t place, double digit) {
    while (places_.size() <= place) {
      SparseMatrix higher;
      for (std::size_t i = 0; i < lowest().row_count(); ++i) higher.end_row();
      places_.push_back(std::move(higher));
    }
    places_[place].add(column, digit);
  });
}

void DigitMatrix::subtract_place(std::size_t place, const DigitPlanes& x, std::size_t first, Lanes* out) const {
  for (std::size_t own = 0; own < places_.size() && own <= place; ++own) {
    if (place - own < x.size()) subtract_product(places_[own], x[place - own].data() + first, out);
  }
}

}  // namespace polyzeta::detail
