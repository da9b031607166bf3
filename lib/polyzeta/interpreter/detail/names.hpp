#pragma once

#include <optional>
#include <string>
#include <string_view>

/// Rules for the names that are in no table.
namespace polyzeta::detail {

/// A name without what only its notation needs: C_F for LaTeX's C_{F} and for FORM's [C_F], and alpha for \alpha.
std::string plain_name(std::string_view written);

/// Whether results use the name for something else, so that a free symbol could not be told from that.
bool is_reserved_name(std::string_view name);

/// The 3 of z3 and of zeta3. Beyond 20 there is none, since z53 and z62 are elsewhere zeta(5,3) and zeta(6,2).
std::optional<int> abbreviated_zeta(std::string_view name);

/// Whether it spells a word in the letters x0, x1, ...
bool is_word_name(std::string_view name);

}  // namespace polyzeta::detail
