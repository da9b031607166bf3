#pragma once

#include <atomic>
#include <chrono>
#include <mutex>
#include <string_view>

#include "polyzeta/core/execution.hpp"

/// How an algorithm speaks to the `ExecutionScope` around it. A loop of unknown length calls `poll()`; a loop of
/// known length makes a `Task`; and work with a formula for its cost calls `expect` first.
namespace polyzeta::detail {

/// A loop that reports its progress, and announces its duration once it has seen its own pace. Of nested tasks, the
/// outermost one that has made a step speaks.
class Task {
 public:
  /// `activity` must outlive the task. The unit of `total` is free, but should be proportional to time.
  Task(std::string_view activity, double total);
  Task(const Task&) = delete;
  Task& operator=(const Task&) = delete;
  ~Task();

  /// Records that `work` more is done, and polls. The threads of a parallel loop may share one task.
  void advance(double work = 1);

 private:
  std::string_view activity_;
  double total_;
  std::atomic<double> done_ = 0;
  std::chrono::steady_clock::time_point start_;
  const Task* outer_;
};

/// Announces the forecast if the work is long, and polls.
void expect(const Forecast& forecast);

/// The same for about this many operations on machine words. Throws `LimitError` beyond `limits::numeric_work`.
void expect_operations(std::string_view activity, double operations);

/// For a mutex that another thread may hold for hours.
std::unique_lock<std::mutex> lock_while_polling(std::mutex& mutex);

/// `std::less` for a long sort. If it throws, the range keeps no particular contents.
inline auto polling_less() {
  return [](const auto& a, const auto& b) {
    poll();
    return a < b;
  };
}

/// The scope and the task that a thread is working in. A parallel loop hands them on to its workers.
struct WorkContext {
  ScopeState* scope = nullptr;
  const Task* task = nullptr;

  static WorkContext& of_this_thread();
  /// The most threads that the scopes allow; 0 if they do not say.
  int threads() const;
};

}  // namespace polyzeta::detail
