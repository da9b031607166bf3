#pragma once

#include <string>
#include <string_view>

#include "polyzeta/coaction/detail/algebra.hpp"

/// The encoded form of a layer. `known` has the variables of the core in their fixed order, by which the bytes name
/// them.
namespace polyzeta::detail::coaction {

/// The layer is the last `count` of the known variables.
std::string encode_layer(Algebra& algebra, std::span<const Variable> known, std::size_t count);
/// Adds the layer's variables to the algebra and to `known`. Throws `FileError` if the bytes are malformed, and
/// then the algebra is of no further use.
void decode_layer(std::string_view bytes, Algebra& algebra, std::vector<Variable>& known);

/// The contents of a cache file, and the way back. That throws `FileError` if the file is damaged or has another
/// name.
std::string layer_file(std::string_view name, std::string_view layer);
std::string layer_in_file(std::string_view name, std::string_view file);

}  // namespace polyzeta::detail::coaction
