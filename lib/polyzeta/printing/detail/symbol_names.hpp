#pragma once

#include <string>
#include <string_view>

/// The name of a free symbol, or of a statement, as each format must write it so that it stays one name there.
namespace polyzeta::detail {

/// Greek letters by their commands, C_F with a subscript, and anything odd as text.
std::string latex_name(const std::string& name);

/// For a system with ordinary identifiers: other characters are spelt out, and a name among the words of `taken`
/// gets an underscore at its end.
std::string identifier_for(const std::string& name, std::string_view taken);

/// The name itself if it has only letters and digits and is not among the words of `taken`, and otherwise the name
/// between the system's quotes.
std::string quoted_if_odd(const std::string& name, std::string_view taken, char open, char close);

}  // namespace polyzeta::detail
