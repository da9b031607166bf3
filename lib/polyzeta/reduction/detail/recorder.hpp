#pragma once

#include "polyzeta/reduction/reduction_record.hpp"

namespace polyzeta::detail {

/// Speaks to the records of this thread.
struct Recorder {
  static void recognition();
  static void refusal(const ConstantSymbol& symbol, const ReductionRecord::Refusal& refusal);
};

}  // namespace polyzeta::detail
