#include "polyzeta/solver/detail/bytes.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include <boost/crc.hpp>

#include "polyzeta/core/error.hpp"
#include "polyzeta/core/execution.hpp"

namespace polyzeta::detail {
namespace {

static_assert(sizeof(mp_limb_t) == 8 && GMP_NAIL_BITS == 0);

/// The last limb is not 0.
void write_limbs(std::string& out, std::span<const mp_limb_t> limbs, bool is_negative) {
  const std::size_t length =
      limbs.empty() ? 0 : 8 * limbs.size() - static_cast<std::size_t>(std::countl_zero(limbs.back())) / 8;
  write_count(out, 2 * length + (is_negative ? 1 : 0));
  if constexpr (std::endian::native == std::endian::little) {
    out.append(reinterpret_cast<const char*>(limbs.data()), length);
  } else {
    for (std::size_t done = 0; done < length; done += 8)
      write_fixed(out, limbs[done / 8], std::min<std::size_t>(8, length - done));
  }
}

void write_limbs(std::string& out, const __mpz_struct* value) {
  write_limbs(out, {mpz_limbs_read(value), mpz_size(value)}, mpz_sgn(value) < 0);
}

}  // namespace

void write_fixed(std::string& out, std::uint64_t value, std::size_t width) {
  for (std::size_t i = 0; i < width; ++i, value >>= 8U) out += static_cast<char>(value & 0xFFU);
}

void write_count(std::string& out, std::uint64_t value) {
  for (; value >= 0x80; value >>= 7U) out += static_cast<char>((value & 0x7FU) | 0x80U);
  out += static_cast<char>(value);
}

void write_integer(std::string& out, const fmpz* value) {
  if (COEFF_IS_MPZ(*value)) return write_limbs(out, as_mpz(value));
  const auto magnitude = static_cast<mp_limb_t>(std::abs(*value));
  write_limbs(out, {&magnitude, magnitude == 0 ? 0U : 1U}, *value < 0);
}

void write_integer(std::string& out, const Integer& value) { write_limbs(out, value.get_mpz_t()); }

std::size_t ByteReader::read_count(std::size_t least, std::size_t most) {
  const std::uint64_t value = read_count();
  if (value < least || value > most) fail("a count is out of range");
  return value;
}

void ByteReader::read_integer(fmpz* value) {
  const std::uint64_t header = read_count();
  const std::size_t length = header / 2;
  if (length <= 8) {
    fmpz_set_ui(value, read_fixed(length));
  } else if (length <= 16) {
    const std::uint64_t low = read_fixed(8);
    fmpz_set_uiui(value, read_fixed(length - 8), low);
  } else {
    ByteReader magnitude(take(length));
    std::vector<ulong> limbs((length + 7) / 8);
    for (ulong& limb : limbs) limb = magnitude.read_fixed(std::min<std::size_t>(8, magnitude.rest().size()));
    fmpz_set_ui_array(value, limbs.data(), static_cast<slong>(limbs.size()));
  }
  if (header % 2 == 1) fmpz_neg(value, value);
}

void ByteReader::read_integer(Integer& value) {
  const std::uint64_t header = read_count();
  const std::size_t length = header / 2;
  if (length > rest_.size()) fail("it ends too early");
  const auto size = static_cast<mp_size_t>((length + 7) / 8);
  mp_limb_t* limbs = mpz_limbs_write(value.get_mpz_t(), std::max<mp_size_t>(size, 1));
  for (std::size_t done = 0; done < length; done += 8)
    *limbs++ = read_fixed(std::min<std::size_t>(8, length - done));
  mpz_limbs_finish(value.get_mpz_t(), header % 2 == 1 ? -size : size);
}

void ByteReader::fail(const std::string& reason) { throw FileError("the table is damaged: " + reason); }

std::uint64_t checksum(std::string_view bytes) {
  boost::crc_optimal<64, 0x42F0E1EBA9EA3693, ~std::uint64_t{0}, ~std::uint64_t{0}, true, true> crc;
  constexpr std::size_t bytes_a_poll = 1U << 20U;
  for (std::size_t start = 0; start < bytes.size(); start += bytes_a_poll) {
    poll();
    crc.process_bytes(bytes.data() + start, std::min(bytes_a_poll, bytes.size() - start));
  }
  return crc.checksum();
}

}  // namespace polyzeta::detail
