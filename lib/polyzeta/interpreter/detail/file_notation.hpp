#pragma once

#include <string_view>

#include "polyzeta/syntax/syntax.hpp"

namespace polyzeta::detail {

/// `form` or `wolfram` for a file of their statements, and `automatic` for one that is read a line at a time. The
/// text is without its comments from # on.
Syntax notation_of_file(std::string_view lines, std::string_view file_name);

bool has_wolfram_extension(std::string_view file_name);

/// Whether the lines are recurrences, some of whose initial values stand on a line of their own.
bool is_one_system_of_recurrences(std::string_view lines);

}  // namespace polyzeta::detail
