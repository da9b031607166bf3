#include "polyzeta/system/files.hpp"

#include <cerrno>
#include <fstream>
#include <random>
#include <system_error>

#include <fcntl.h>
#include <fmt/core.h>
#include <unistd.h>

#include "polyzeta/core/error.hpp"
#include "polyzeta/core/limits.hpp"

namespace polyzeta::detail {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(std::string_view action, const fs::path& path, int error_number = errno) {
  throw FileError(
      fmt::format("cannot {} {}: {}", action, path.string(), std::generic_category().message(error_number)));
}

/// Errors name `path`, the file that the caller knows of.
void write_directly(const fs::path& target, const fs::path& path, const std::function<void(std::ostream&)>& write) {
  std::ofstream out(target, std::ios::binary);
  if (!out) fail("write", path);
  try {
    write(out);
  } catch (const FileError&) {
    if (out) throw;
  }
  out.close();  // tries a failed write again, which brings back its reason
  if (!out) fail("write", path);
}

void sync_to_disk(const fs::path& target, const fs::path& path) {
  const int descriptor = open(target.c_str(), O_WRONLY | O_CLOEXEC);
  const int error_number = descriptor >= 0 && fsync(descriptor) == 0 ? 0 : errno;
  if (descriptor >= 0) close(descriptor);
  if (error_number != 0) fail("write", path, error_number);
}

}  // namespace

void write_file(const fs::path& path, const std::function<void(std::ostream&)>& write) {
  std::error_code error;
  const fs::file_status status = fs::status(path, error);
  if (fs::exists(status) && !fs::is_regular_file(status)) return write_directly(path, path, write);
  if (fs::exists(status) && access(path.c_str(), W_OK) != 0) fail("write", path);

  // Through a symbolic link, the file that it names is the one to replace.
  const fs::path target = fs::exists(status) ? fs::canonical(path, error) : path;
  const fs::path partial = fmt::format("{}.{:08x}.partial", target.string(), std::random_device()());
  try {
    write_directly(partial, path, write);
    sync_to_disk(partial, path);
    if (fs::exists(status)) fs::permissions(partial, status.permissions(), error);
    fs::rename(partial, target, error);
    if (error) fail("write", path, error.value());
  } catch (...) {
    fs::remove(partial, error);
    throw;
  }
}

std::string read_file(const fs::path& path) {
  std::error_code error;
  if (fs::is_directory(path, error)) fail("read", path, EISDIR);
  std::ifstream in(path, std::ios::binary);
  if (!in) fail("read", path);
  std::string bytes;
  std::string buffer(1U << 16U, '\0');
  if (const auto size = fs::file_size(path, error); !error) {
    limits::check_memory("reading " + path.string(), 2 * static_cast<double>(size));
    bytes.reserve(size);
  }
  while (in.read(buffer.data(), std::ssize(buffer)) || in.gcount() > 0) {
    if (bytes.size() == bytes.capacity())
      limits::check_memory("reading " + path.string(), 8 * static_cast<double>(bytes.size()));
    bytes.append(buffer, 0, static_cast<std::size_t>(in.gcount()));
  }
  if (in.bad()) fail("read", path);
  return bytes;
}

}  // namespace polyzeta::detail
