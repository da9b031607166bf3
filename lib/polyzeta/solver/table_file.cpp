#include "polyzeta/solver/table_file.hpp"

#include <ostream>

#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/solver/detail/bytes.hpp"

namespace polyzeta {
namespace {

constexpr std::string_view table_magic = "\x89PZT\r\n\x1A\n";
constexpr std::uint64_t format_version = 1;

}  // namespace

void write_binary(std::ostream& out, const Table& table) {
  const auto fixed = [](std::uint64_t value, std::size_t width) {
    std::string bytes;
    detail::write_fixed(bytes, value, width);
    return bytes;
  };
  const std::vector<Block> blocks = table.blocks();
  std::vector<std::uint64_t> checksums(blocks.size());
  detail::with_threads(0, [&] {
    detail::parallel_for(blocks.size(), [&](std::size_t i) { checksums[i] = detail::checksum(blocks[i].bytes()); });
  });
  out << table_magic << fixed(format_version, 4) << fixed(blocks.size(), 4);
  for (std::size_t i = 0; i < blocks.size(); ++i)
    out << fixed(blocks[i].bytes().size(), 8) << blocks[i].bytes() << fixed(checksums[i], 8);
}

bool is_binary_table(std::string_view bytes) { return bytes.starts_with(table_magic); }

Table read_binary(std::string_view bytes) {
  using detail::ByteReader;
  if (!is_binary_table(bytes)) ByteReader::fail("it does not start like a table");
  ByteReader in(bytes.substr(table_magic.size()));
  if (const std::uint64_t version = in.read_fixed(4); version != format_version) {
    throw FileError("the table has the format version " + std::to_string(version) +
                    ", which this release cannot read");
  }
  Table table;
  for (std::uint64_t left = in.read_fixed(4); left > 0; --left) {
    const std::string_view encoded = in.take(in.read_fixed(8));
    if (in.read_fixed(8) != detail::checksum(encoded)) ByteReader::fail("a checksum is wrong");
    table.insert(Block::from_bytes(std::string(encoded)));
  }
  if (!in.rest().empty()) ByteReader::fail("it goes on after its last block");
  return table;
}

}  // namespace polyzeta
