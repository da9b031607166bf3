#include "polyzeta/reduction/reduction_record.hpp"

#include <utility>

#include "polyzeta/reduction/detail/recorder.hpp"

namespace polyzeta {
namespace {

constinit thread_local ReductionRecord* innermost_record = nullptr;

}  // namespace

ReductionRecord::ReductionRecord() : outer_(std::exchange(innermost_record, this)) {}

ReductionRecord::~ReductionRecord() { innermost_record = outer_; }

void detail::Recorder::recognition() {
  for (ReductionRecord* record = innermost_record; record != nullptr; record = record->outer_)
    record->is_recognised_ = true;
}

void detail::Recorder::refusal(const ConstantSymbol& symbol, const ReductionRecord::Refusal& refusal) {
  for (ReductionRecord* record = innermost_record; record != nullptr; record = record->outer_)
    record->refusals_[symbol] = refusal;
}

}  // namespace polyzeta
