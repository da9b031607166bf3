// Python runs a signal's handler only when its main thread is back in the interpreter. But it writes the number of
// each signal to a "wakeup descriptor" at once, and to change that descriptor is quick. So during a
// call it is a pipe, at whose other end a thread sleeps. That thread asks the work to stop, and passes the number
// on to the descriptor that was there before, which may be an event loop's.

#include "signals.hpp"

#include <cerrno>
#include <csignal>
#include <mutex>
#include <system_error>
#include <thread>

#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

#include "casters.hpp"

namespace polyzeta::python {
namespace {

class Listener {
 public:
  Listener() {
    if (pipe(ends_.data()) != 0) throw std::system_error(errno, std::generic_category(), "cannot open a pipe");
    for (const int end : ends_) fcntl(end, F_SETFD, FD_CLOEXEC);
    fcntl(descriptor(), F_SETFL, O_NONBLOCK);
    std::thread(&Listener::listen, this).detach();
  }

  int descriptor() const { return ends_[1]; }
  void pass_on_to(int other) { next_descriptor_ = other; }
  /// Returns the subscription that this one replaces.
  SignalWatch::Subscription subscribe(SignalWatch::Subscription subscription) {
    const std::lock_guard lock(mutex_);
    return std::exchange(subscription_, subscription);
  }

 private:
  void listen() {
    for (unsigned char number = 0;;) {
      const ssize_t count = read(ends_[0], &number, 1);
      if (count < 0 && errno == EINTR) continue;
      if (count != 1) return;
      if (const int next = next_descriptor_; next >= 0) std::ignore = write(next, &number, 1);
      const std::lock_guard lock(mutex_);
      const bool interrupts = number == SIGINT || (number == SIGALRM && subscription_.hears_alarms);
      if (interrupts && subscription_.work != nullptr) subscription_.work->request_stop();
    }
  }

  std::array<int, 2> ends_{};
  std::atomic<int> next_descriptor_ = -1;
  std::mutex mutex_;
  SignalWatch::Subscription subscription_;
};

unsigned long main_thread = 0;
/// Made by the first call, and never destroyed, since its thread lives as long as the process.
Listener* listener = nullptr;
/// `signal.set_wakeup_fd`, which is kept for good.
PyObject* wakeup_setter = nullptr;

/// Returns the one before; or nothing if Python refuses, as it does in a subinterpreter.
std::optional<int> set_wakeup_descriptor(int descriptor) {
  const py::error_scope pending_error;
  const auto previous =
      py::reinterpret_steal<py::object>(PyObject_CallOneArg(wakeup_setter, py::int_(descriptor).ptr()));
  return previous ? std::optional(previous.cast<int>()) : std::nullopt;
}

}  // namespace

void prepare_for_signals() {
  main_thread = py::module_::import("threading").attr("main_thread")().attr("ident").cast<unsigned long>();
  wakeup_setter = py::object(py::module_::import("signal").attr("set_wakeup_fd")).release().ptr();
  // A child has only the thread that forked it.
  pthread_atfork(nullptr, nullptr, [] {
    main_thread = PyThread_get_thread_ident();
    listener = nullptr;
  });
}

bool is_main_thread() { return PyThread_get_thread_ident() == main_thread; }

SignalWatch::SignalWatch(std::stop_source& work, bool hears_alarms) {
  if (!is_main_thread()) return;
  if (listener == nullptr) listener = new Listener;
  outer_descriptor_ = set_wakeup_descriptor(listener->descriptor());
  if (!outer_descriptor_) return;
  outer_ = listener->subscribe({&work, hears_alarms});
  if (outer_descriptor_ != listener->descriptor()) listener->pass_on_to(*outer_descriptor_);
}

SignalWatch::~SignalWatch() {
  if (!outer_descriptor_) return;
  set_wakeup_descriptor(*outer_descriptor_);
  if (listener != nullptr) listener->subscribe(outer_);
}

}  // namespace polyzeta::python
