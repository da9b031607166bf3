#include "polyzeta/solver/detail/block_file.hpp"

#include <atomic>
#include <fstream>
#include <mutex>

#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/solver/detail/block_format.hpp"
#include "polyzeta/system/files.hpp"

namespace polyzeta::detail {
namespace {

namespace fs = std::filesystem;

constexpr std::string_view pages_magic = "\x89PZP\r\n\x1A\n";
constexpr std::uint64_t pages_version = 1;
constexpr std::size_t page_bytes = 16'384;
/// A smaller block is read whole in under a millisecond.
constexpr std::size_t least_paged_bytes = 16 * page_bytes;
/// In a table file, the magic, the version, the count and the length come before the block, and its checksum after.
constexpr std::size_t bytes_before_block = 24;
constexpr std::size_t checksum_bytes = 8;

fs::path checksums_path(fs::path path) { return path.replace_extension("pages"); }
std::size_t page_count(std::size_t bytes) { return (bytes + page_bytes - 1) / page_bytes; }

class OpenFile {
 public:
  explicit OpenFile(const fs::path& path) {
    in_.rdbuf()->pubsetbuf(nullptr, 0);
    in_.open(path, std::ios::binary);
    if (!in_) throw FileError("cannot read " + path.string());
  }

  void read(std::size_t offset, std::span<char> out) {
    if (!in_.seekg(static_cast<std::streamoff>(offset)).read(out.data(), std::ssize(out)))
      ByteReader::fail("it ends too early");
  }

  /// What the file has around a block of this length. That tells it from any other table.
  std::string frame(std::size_t block_bytes) {
    std::string bytes(bytes_before_block + checksum_bytes, '\0');
    read(0, std::span(bytes).first(bytes_before_block));
    read(bytes_before_block + block_bytes, std::span(bytes).last(checksum_bytes));
    if (in_.peek() != std::ifstream::traits_type::eof()) ByteReader::fail("it goes on after its last block");
    return bytes;
  }

 private:
  std::ifstream in_;
};

/// A buffer for the whole block, which takes memory only where it is filled. The file is opened for each page,
/// since a process may use thousands of blocks. Should another file take its place, the checksums will tell.
class FilePages final : public Pages {
 public:
  FilePages(fs::path path, std::size_t size, std::string checksums)
      : path_(std::move(path)),
        buffer_(new char[size]),
        size_(size),
        checksums_(std::move(checksums)),
        is_loaded_(page_count(size)) {}

  std::string_view bytes() const { return {buffer_.get(), size_}; }
  void mend_by(Mend mend) { mend_ = std::move(mend); }

  void load(std::string_view part) override {
    const auto start = static_cast<std::size_t>(part.data() - buffer_.get());
    for (std::size_t page = start / page_bytes; page < page_count(start + part.size()); ++page) {
      if (is_loaded_[page].load(std::memory_order_acquire)) continue;
      const std::unique_lock lock = lock_while_polling(mutex_);
      if (is_loaded_[page]) continue;
      fill(page);
      is_loaded_[page].store(true, std::memory_order_release);
    }
  }

 private:
  void fill(std::size_t page) {
    const std::size_t start = page * page_bytes;
    const std::span<char> place(buffer_.get() + start, std::min(page_bytes, size_ - start));
    const auto check = [&] {
      const std::uint64_t expected =
          ByteReader(std::string_view(checksums_).substr(page * checksum_bytes)).read_fixed(checksum_bytes);
      if (checksum({place.data(), place.size()}) != expected) ByteReader::fail("a checksum is wrong");
    };
    try {
      if (!mended_) {
        OpenFile(path_).read(bytes_before_block + start, place);
        return check();
      }
    } catch (const FileError& damage) {
      if (!mend_) throw;
      mended_ = mend_(damage.what());
    }
    // The solver gives the same bytes in every run.
    if (mended_->bytes().size() != size_) ByteReader::fail("it is not the table that the solver finds");
    mended_->bytes().copy(place.data(), place.size(), start);
    check();
  }

  fs::path path_;
  std::unique_ptr<char[]> buffer_;  // NOLINT(modernize-avoid-c-arrays): a vector would touch every page
  std::size_t size_;
  std::string checksums_;
  std::vector<std::atomic<bool>> is_loaded_;
  std::mutex mutex_;
  Mend mend_;
  std::optional<Block> mended_;
};

Block read_by_pages(const fs::path& path, Mend mend) {
  const std::string index = read_file(checksums_path(path));
  ByteReader whole(index);
  const std::string_view body = whole.take(index.size() - std::min(index.size(), checksum_bytes));
  ByteReader in(body);
  if (whole.read_fixed(checksum_bytes) != checksum(body) || in.take(pages_magic.size()) != pages_magic ||
      in.read_fixed(4) != pages_version)
    ByteReader::fail("its pages have no checksums");
  const std::size_t size = in.read_fixed(8);
  const std::size_t header_size = in.read_fixed(8);
  if (in.take(bytes_before_block + checksum_bytes) != OpenFile(path).frame(size) || header_size > size)
    ByteReader::fail("the checksums of its pages are those of another file");

  auto pages = std::make_unique<FilePages>(path, size, std::string(in.take(page_count(size) * checksum_bytes)));
  pages->load(pages->bytes().substr(0, header_size));
  pages->mend_by(std::move(mend));
  const std::string_view bytes = pages->bytes();
  auto data = std::make_shared<BlockData>();
  data->pages = std::move(pages);
  data->parse(bytes);
  return BlockData::block_of(std::move(data));
}

}  // namespace

void write_page_checksums(const fs::path& path, const Block& block) {
  const std::string_view bytes = block.bytes();
  if (bytes.size() < least_paged_bytes) return;
  std::string index(pages_magic);
  write_fixed(index, pages_version, 4);
  write_fixed(index, bytes.size(), 8);
  write_fixed(index, block.data().header_size, 8);
  index += OpenFile(path).frame(bytes.size());
  for (std::size_t start = 0; start < bytes.size(); start += page_bytes)
    write_fixed(index, checksum(bytes.substr(start, page_bytes)), checksum_bytes);
  write_fixed(index, checksum(index), checksum_bytes);
  write_file(checksums_path(path), [&](std::ostream& out) { out << index; });
}

std::optional<Block> open_by_pages(const fs::path& path, Mend mend) {
  if (std::error_code error; !fs::is_regular_file(checksums_path(path), error)) return std::nullopt;
  try {
    return read_by_pages(path, std::move(mend));
  } catch (const FileError&) {
    return std::nullopt;  // reading the whole file will tell whether it is the one at fault
  }
}

}  // namespace polyzeta::detail
