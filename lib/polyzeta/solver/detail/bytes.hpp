#pragma once

#include <bit>
#include <cstdint>
#include <cstring>
#include <string>
#include <string_view>

#include "polyzeta/core/detail/flint.hpp"

/// The three encodings that tables are made of, the same on every platform:
///  - fixed: an unsigned number of a given width, least significant byte first;
///  - count: an unsigned number, 7 bits a byte, least significant first, the top bit set in all but the last byte;
///  - integer: the count 2 * length + (1 if negative), then the magnitude in that many bytes, least significant
///  first.
namespace polyzeta::detail {

void write_fixed(std::string& out, std::uint64_t value, std::size_t width);
void write_count(std::string& out, std::uint64_t value);
void write_integer(std::string& out, const fmpz* value);
void write_integer(std::string& out, const Integer& value);

/// CRC-64/XZ.
std::uint64_t checksum(std::string_view bytes);

/// Reads from the front of untrusted bytes. Every method throws `FileError` rather than pass their end.
class ByteReader {
 public:
  explicit ByteReader(std::string_view bytes) : rest_(bytes) {}

  std::string_view rest() const { return rest_; }
  std::string_view take(std::size_t length) {
    if (length > rest_.size()) fail("it ends too early");
    const std::string_view taken = rest_.substr(0, length);
    rest_.remove_prefix(length);
    return taken;
  }

  /// For a width of at most 8.
  std::uint64_t read_fixed(std::size_t width) {
    std::uint64_t value = 0;
    const bool has_whole_word = rest_.size() >= sizeof value;
    const std::string_view bytes = take(width);
    if (std::endian::native == std::endian::little && has_whole_word && width > 0) {
      std::memcpy(&value, bytes.data(), sizeof value);
      return value & (~std::uint64_t{0} >> (64 - 8 * width));
    }
    for (auto byte = bytes.rbegin(); byte != bytes.rend(); ++byte)
      value = value << 8U | static_cast<std::uint8_t>(*byte);
    return value;
  }

  std::uint64_t read_count() {
    std::uint64_t value = 0;
    for (unsigned shift = 0; shift < 63; shift += 7) {
      const std::uint64_t byte = static_cast<std::uint8_t>(take(1).front());
      value |= (byte & 0x7FU) << shift;
      if (byte < 0x80) return value;
    }
    fail("a count is too large");
  }
  /// A count that must lie in [least, most].
  std::size_t read_count(std::size_t least, std::size_t most);

  void read_integer(fmpz* value);
  void read_integer(Integer& value);
  void skip_integer() { take(read_count() / 2); }

  [[noreturn]] static void fail(const std::string& reason);

 private:
  std::string_view rest_;
};

}  // namespace polyzeta::detail
