#pragma once

#include <filesystem>
#include <functional>
#include <iosfwd>
#include <string>

namespace polyzeta::detail {

/// Lets `write` fill a new file beside `path`, and moves it into place only once it is complete and on disk. After
/// any failure the old file is untouched. A device or a pipe is written directly. Throws `FileError`.
void write_file(const std::filesystem::path& path, const std::function<void(std::ostream&)>& write);

/// The bytes of a file. Throws `FileError`.
std::string read_file(const std::filesystem::path& path);

}  // namespace polyzeta::detail
