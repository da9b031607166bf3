#pragma once

#include "polyzeta/interpreter/detail/sequence_definition.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/recurrences/detail/history.hpp"

namespace polyzeta::detail {

struct ReadRecurrence {
  /// Its `valid_from` takes no account of the toll.
  FiniteRecurrence finite;
  /// The terms that are free of the sequence, on the right side.
  Node toll;
};

/// Throws `SourceError` at the part that is not linear, or whose kernel is no finite sum of products.
ReadRecurrence read_recurrence(const SequenceDefinition& definition, Reading& reading);

}  // namespace polyzeta::detail
