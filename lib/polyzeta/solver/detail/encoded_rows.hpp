#pragma once

#include <string>
#include <vector>

#include "polyzeta/solver/detail/bytes.hpp"

namespace polyzeta::detail {

/// Bytes that stay in a file until they are needed.
class Pages {
 public:
  virtual ~Pages() = default;
  /// Makes a part of them readable. Thread-safe.
  virtual void load(std::string_view part) = 0;
};

/// A view of rows of encoded integers, and of the offset at which each starts.
class EncodedRows {
 public:
  static constexpr std::size_t offset_width = 4;

  EncodedRows() = default;
  EncodedRows(std::string_view offsets, std::string_view integers, Pages* pages = nullptr)
      : offsets_(offsets), integers_(integers), pages_(pages) {}

  std::size_t size() const { return offsets_.size() / offset_width; }
  /// A reader whose next integers are those of a row.
  ByteReader row(std::size_t number) const {
    if (pages_ != nullptr) return loaded_row(number);
    ByteReader reader(integers_);
    reader.take(ByteReader(offsets_.substr(number * offset_width)).read_fixed(offset_width));
    return reader;
  }

 private:
  ByteReader loaded_row(std::size_t number) const;

  std::string_view offsets_;
  std::string_view integers_;
  Pages* pages_ = nullptr;
};

/// Throws `LimitError` if the offset does not fit.
void append_offset(std::string& offsets, std::size_t offset);

/// A sum of multiples of encoded rows.
class RowSum {
 public:
  explicit RowSum(std::size_t columns) : sums_(columns) {}

  void add(ByteReader row, const Integer& factor);
  const Integer& operator[](std::size_t column) const { return sums_[column]; }
  /// Encodes the sum over a divisor of all its entries, and starts again from 0.
  void write_and_clear(std::string& out, long divisor);

 private:
  std::vector<Integer> sums_;
  Integer entry_;
};

}  // namespace polyzeta::detail
