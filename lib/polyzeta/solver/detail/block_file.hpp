#pragma once

#include <filesystem>
#include <functional>
#include <optional>
#include <string>

#include "polyzeta/solver/block.hpp"

/// Reading single rows of a table file with one block. Its one checksum covers all rows, so a second file beside it
/// has a checksum for each page. docs/tables.md describes both.
namespace polyzeta::detail {

/// Writes those checksums, if the block is large enough to gain by them. The file at `path` holds the block. Throws
/// `FileError`.
void write_page_checksums(const std::filesystem::path& path, const Block& block);

/// Hears what is wrong with a page, and returns the block as it should be.
using Mend = std::function<Block(const std::string& damage)>;

/// The block in a file, of which each page is read and checked when a row first needs it. Nothing if the checksums
/// are missing or are not those of this file, or if the header is damaged.
std::optional<Block> open_by_pages(const std::filesystem::path& path, Mend mend);

}  // namespace polyzeta::detail
