#pragma once

#include <optional>
#include <stop_token>

namespace polyzeta::python {

/// Finds out which thread is Python's main one, the only one in which it handles signals.
void prepare_for_signals();
bool is_main_thread();

/// While this object lives in the main thread, a signal that is meant to interrupt Python asks `work` to stop. In
/// any other thread it does nothing. It must be made and destroyed under the interpreter's lock.
class SignalWatch {
 public:
  /// Ctrl-C always counts. An alarm may not, since a program can have a periodic one.
  SignalWatch(std::stop_source& work, bool hears_alarms);
  SignalWatch(const SignalWatch&) = delete;
  SignalWatch& operator=(const SignalWatch&) = delete;
  ~SignalWatch();

  struct Subscription {
    std::stop_source* work = nullptr;
    bool hears_alarms = false;
  };

 private:
  Subscription outer_{};
  /// Empty if it does nothing.
  std::optional<int> outer_descriptor_;
};

}  // namespace polyzeta::python
