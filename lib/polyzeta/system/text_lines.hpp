#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace polyzeta::detail {

struct TextLine {
  std::size_t number = 0;  ///< from 1
  std::string text{};
};

/// Text in UTF-8, from UTF-8 or UTF-16 with or without a byte-order mark, or else from Windows-1252.
/// Throws `InputError` if it is none of those.
std::string decode_text(std::string bytes);

/// The text with LF for each line end, and without a byte-order mark or the end-of-file mark of DOS.
std::string with_plain_line_ends(std::string_view text);

/// The lines of a user's file that say something, decoded, without comments from # on, without the space around
/// them and without the quotes that a spreadsheet adds. A line ends in LF, CRLF or CR.
std::vector<TextLine> content_lines(std::string bytes);

}  // namespace polyzeta::detail
