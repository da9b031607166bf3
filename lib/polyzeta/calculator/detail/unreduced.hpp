#pragma once

#include <vector>

#include "polyzeta/interpreter/note.hpp"
#include "polyzeta/reduction/reducer.hpp"

namespace polyzeta::detail {

/// The warnings on the symbols that a reduction has left. The record has heard that reduction.
std::vector<Note> notes_on_unreduced(const Constant& reduced, const Reducer& reducer,
                                     const ReductionRecord& record);

}  // namespace polyzeta::detail
