#pragma once

#include <string>
#include <vector>

#include "polyzeta/interpreter/detail/sequence_definition.hpp"

namespace polyzeta::detail {

/// A resolved tree in LaTeX, as it was written.
std::string typeset(const syntax::Node& tree);
/// The recurrence in n, with its values.
std::string typeset(const SequenceDefinition& sequence);

/// An equation for each distinct special function in it, with its nested sum on the right.
std::vector<std::string> definitions_in(const syntax::Node& tree);

}  // namespace polyzeta::detail
