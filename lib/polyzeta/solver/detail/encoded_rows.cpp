#include "polyzeta/solver/detail/encoded_rows.hpp"

#include <limits>

#include "polyzeta/core/error.hpp"

namespace polyzeta::detail {

ByteReader EncodedRows::loaded_row(std::size_t number) const {
  ByteReader bounds(offsets_.substr(number * offset_width, 2 * offset_width));
  pages_->load(bounds.rest());
  const std::size_t start = bounds.read_fixed(offset_width);
  const std::size_t end = bounds.rest().empty() ? integers_.size() : bounds.read_fixed(offset_width);
  ByteReader reader(integers_.substr(0, end));
  reader.take(start);
  pages_->load(reader.rest());
  return reader;
}

void append_offset(std::string& offsets, std::size_t offset) {
  if (offset > std::numeric_limits<std::uint32_t>::max()) throw LimitError("a block cannot exceed 4 GB");
  write_fixed(offsets, offset, EncodedRows::offset_width);
}

void RowSum::add(ByteReader row, const Integer& factor) {
  for (Integer& sum : sums_) {
    row.read_integer(entry_);
    if (sgn(entry_) != 0) mpz_addmul(sum.get_mpz_t(), entry_.get_mpz_t(), factor.get_mpz_t());
  }
}

void RowSum::write_and_clear(std::string& out, long divisor) {
  for (Integer& sum : sums_) {
    if (std::abs(divisor) != 1)
      mpz_divexact_ui(sum.get_mpz_t(), sum.get_mpz_t(), static_cast<ulong>(std::abs(divisor)));
    if (divisor < 0) mpz_neg(sum.get_mpz_t(), sum.get_mpz_t());
    write_integer(out, sum);
    sum = 0;
  }
}

}  // namespace polyzeta::detail
