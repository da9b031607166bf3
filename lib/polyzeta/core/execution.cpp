// Each thread points to its innermost scope, and each scope to the one around it. A poll walks that short chain.

#include "polyzeta/core/execution.hpp"

#include <cassert>
#include <mutex>
#include <thread>
#include <utility>

#include <fmt/core.h>

#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/core/detail/units.hpp"
#include "polyzeta/core/limits.hpp"

namespace polyzeta::detail {
namespace {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;
using Instant = std::chrono::time_point<Clock, Seconds>;

/// Shorter work is over before a user wonders about it.
constexpr double seconds_worth_announcing = 5;
/// A task watches itself for this long before it trusts its pace.
constexpr Seconds time_to_find_pace{1};
constexpr Seconds time_between_reports{0.1};
/// What the formulas behind `expect_operations` count in a second, as measured within a factor of 2.
constexpr double operations_a_second = 5e8;

constinit thread_local WorkContext context;

}  // namespace

struct ScopeState {
  Execution execution;
  std::function<void(const Forecast&)> announce;
  ScopeState* outer = nullptr;
  const Execution* origin = nullptr;  ///< what an `Entry` made it from

  std::mutex mutex{};  ///< guards the callbacks and the members below
  Instant next_report{};
  Instant next_announcement{};
};

namespace {

template <class Predicate>
ScopeState* innermost(ScopeState* scope, Predicate has_setting) {
  while (scope != nullptr && !has_setting(*scope)) scope = scope->outer;
  return scope;
}

void report(double fraction, Instant now) {
  ScopeState* scope = innermost(context.scope, [](const ScopeState& s) { return bool(s.execution.progress); });
  if (scope == nullptr) return;
  const std::lock_guard lock(scope->mutex);
  if (now < scope->next_report) return;
  scope->next_report = now + time_between_reports;
  scope->execution.progress(fraction);
}

/// Nothing more is said until the announced time has passed, so a second forecast means that more work has come up.
void announce(std::string_view activity, double seconds, double bytes) {
  if (!(seconds > seconds_worth_announcing)) return;
  ScopeState* scope = innermost(context.scope, [](const ScopeState& s) { return bool(s.announce); });
  if (scope == nullptr) return;
  const std::lock_guard lock(scope->mutex);
  const Instant now = Clock::now();
  if (now < scope->next_announcement) return;
  scope->next_announcement = now + Seconds(seconds);
  scope->announce({std::string(activity), seconds, bytes});
}

}  // namespace

void poll() {
  for (const ScopeState* scope = context.scope; scope != nullptr; scope = scope->outer) {
    if (scope->execution.stop.stop_requested()) throw Cancelled();
  }
}

WorkContext& WorkContext::of_this_thread() { return context; }

int WorkContext::threads() const {
  const ScopeState* found = innermost(scope, [](const ScopeState& s) { return s.execution.threads != 0; });
  return found == nullptr ? 0 : found->execution.threads;
}

Entry::Entry(const Execution& execution) {
  poll();
  if (execution.threads == 0 && !execution.stop.stop_possible() && !execution.progress) return;
  if (innermost(context.scope, [&](const ScopeState& s) { return s.origin == &execution; }) != nullptr) return;
  scope_.emplace(execution);
  context.scope->origin = &execution;
  poll();
}

Task::Task(std::string_view activity, double total)
    : activity_(activity), total_(total), start_(Clock::now()), outer_(std::exchange(context.task, this)) {}

Task::~Task() {
  assert(context.task == this);
  context.task = outer_;
}

void Task::advance(double work) {
  if (context.scope == nullptr) return;
  poll();
  const double done = done_ += work;
  for (const Task* task = outer_; task != nullptr; task = task->outer_) {
    if (task->done_ > 0) return;
  }
  const Instant now = Clock::now();
  const Seconds elapsed = now - start_;
  if (elapsed < time_between_reports || !(done > 0 && done < total_)) return;
  report(done / total_, now);
  if (elapsed > time_to_find_pace) announce(activity_, elapsed.count() * (total_ - done) / done, 0);
}

std::unique_lock<std::mutex> lock_while_polling(std::mutex& mutex) {
  constexpr std::chrono::milliseconds time_between_polls{2};
  std::unique_lock lock(mutex, std::defer_lock);
  while (!lock.try_lock()) {
    poll();
    std::this_thread::sleep_for(time_between_polls);
  }
  return lock;
}

void expect(const Forecast& forecast) {
  announce(forecast.activity, forecast.seconds, forecast.bytes);
  poll();
}

void expect_operations(std::string_view activity, double operations) {
  limits::numeric_work.check(operations);
  announce(activity, operations / operations_a_second, 0);
  poll();
}

}  // namespace polyzeta::detail

namespace polyzeta {

std::string to_string(const Forecast& forecast) {
  return fmt::format("{} will take about {}{}", forecast.activity, detail::seconds_text(forecast.seconds),
                     forecast.bytes > 0 ? " and " + detail::bytes_text(forecast.bytes) : "");
}

ExecutionScope::ExecutionScope(Execution execution, std::function<void(const Forecast&)> announce)
    : state_(new detail::ScopeState{std::move(execution), std::move(announce), detail::context.scope}) {
  detail::context.scope = state_.get();
}

ExecutionScope::~ExecutionScope() {
  assert(detail::context.scope == state_.get());
  detail::context.scope = state_->outer;
}

}  // namespace polyzeta
