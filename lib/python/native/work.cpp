// The work runs in the caller's thread, since to hand it to another would cost more than a short call does. Four
// things can ask it to stop: a signal, the time limit, a callback that raises, and the end of the interpreter.

#include "work.hpp"

#include <condition_variable>
#include <mutex>
#include <thread>

#include <pthread.h>

#include "module.hpp"
#include "signals.hpp"

namespace polyzeta::python {
namespace {

using Seconds = std::chrono::duration<double>;
using Instant = std::chrono::time_point<std::chrono::steady_clock, Seconds>;

/// The context variable `execution`, which the module keeps alive.
PyObject* execution_variable = nullptr;

struct Settings {
  int threads = 0;
  py::object progress{};
  std::optional<double> time_limit{};
};

Settings current_settings() {
  PyObject* value = nullptr;
  if (PyContextVar_Get(execution_variable, nullptr, &value) != 0) throw py::error_already_set();
  if (value == nullptr) return {};
  auto [threads, progress, time_limit] =
      py::reinterpret_steal<py::object>(value).cast<std::tuple<int, py::object, std::optional<double>>>();
  return {threads, progress.is_none() ? py::object() : progress, time_limit};
}

/// A daemon thread may neither be in the library while its statics are destroyed, nor ask for the lock of an
/// interpreter that is going. So at the exit such threads are stopped, and left asleep.
struct OtherThreads {
  std::stop_source exit;
  std::atomic<int> at_work = 0;
};
OtherThreads& other_threads() {
  static auto* const threads = new OtherThreads;
  return *threads;
}

void stop_other_threads() {
  constexpr std::chrono::milliseconds time_between_looks{1};
  const py::gil_scoped_release unlocked;
  other_threads().exit.request_stop();
  while (other_threads().at_work > 0) std::this_thread::sleep_for(time_between_looks);
}

struct LateWarnings {
  std::mutex mutex;
  std::vector<std::string> texts;
  std::atomic<bool> has_any = false;
} late_warnings;

void give_late_warnings() {
  if (!late_warnings.has_any) return;
  std::unique_lock lock(late_warnings.mutex);
  const std::vector<std::string> texts = std::exchange(late_warnings.texts, {});
  late_warnings.has_any = false;
  lock.unlock();
  for (const std::string& text : texts) warn({Note::Level::warning, text});
}

/// One attempt at a piece of work.
class Attempt {
 public:
  explicit Attempt(const Settings& settings) : settings_(settings) {}

  /// False if the work was stopped.
  bool run(const std::function<void()>& work, std::optional<Instant> deadline, bool hears_alarms) {
    const SignalWatch watch(stop_, hears_alarms);
    // A signal may have come just before the watch.
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    const bool is_main = is_main_thread();
    if (!is_main) ++other_threads().at_work;
    PyThreadState* const state = PyEval_SaveThread();
    const bool is_done = run_unlocked(work, deadline, is_main);
    if (!is_main && other_threads().exit.stop_requested()) sleep_for_good();
    PyEval_RestoreThread(state);
    if (!is_main) --other_threads().at_work;
    if (raised_) std::rethrow_exception(raised_);
    if (thrown_) std::rethrow_exception(thrown_);
    return is_done;
  }

 private:
  bool run_unlocked(const std::function<void()>& work, std::optional<Instant> deadline, bool is_main) noexcept {
    try {
      const std::stop_callback on_exit(is_main ? std::stop_token() : other_threads().exit.get_token(),
                                       [this] { stop_.request_stop(); });
      const std::jthread timer = deadline ? std::jthread(stop_at, *deadline, stop_) : std::jthread();
      // Even without a callback this hides that of an outer call, from within which this one may have come.
      const auto report = [this](double fraction) {
        if (settings_.progress) call_python([&] { settings_.progress(fraction); });
      };
      const auto announce = [this](const Forecast& forecast) {
        call_python([&] { warn({Note::Level::note, to_string(forecast)}); });
      };
      const ExecutionScope scope({settings_.threads, stop_.get_token(), report}, announce);
      work();
      return true;
    } catch (const Cancelled&) {
      return false;
    } catch (...) {
      thrown_ = std::current_exception();
      return false;
    }
  }

  static void stop_at(const std::stop_token& work_is_over, Instant deadline, const std::stop_source& work) {
    constexpr Seconds longest_sleep = std::chrono::hours(1);
    std::mutex mutex;
    std::unique_lock lock(mutex);
    std::condition_variable_any sleeper;
    while (!work_is_over.stop_requested() && std::chrono::steady_clock::now() < deadline) {
      const auto pause = std::min<Seconds>(deadline - std::chrono::steady_clock::now(), longest_sleep);
      sleeper.wait_for(lock, work_is_over, pause, [] { return false; });
    }
    std::stop_source(work).request_stop();
  }

  [[noreturn]] static void sleep_for_good() {
    --other_threads().at_work;
    for (;;) std::this_thread::sleep_for(std::chrono::hours(1));
  }

  /// From any thread of the work.
  void call_python(const std::function<void()>& callback) {
    if (stop_.stop_requested()) return;
    const py::gil_scoped_acquire locked;
    try {
      callback();
    } catch (const py::error_already_set&) {
      if (!raised_) raised_ = std::current_exception();
      stop_.request_stop();
    }
  }

  const Settings& settings_;
  std::stop_source stop_;
  /// By a callback, and by the work.
  std::exception_ptr raised_;
  std::exception_ptr thrown_;
};

}  // namespace

void run_as_work(const std::function<void()>& work) {
  const Settings settings = current_settings();
  std::optional<Instant> deadline;
  if (settings.time_limit) deadline = std::chrono::steady_clock::now() + Seconds(*settings.time_limit);
  for (bool is_first = true; !Attempt(settings).run(work, deadline, is_first); is_first = false) {
    if (PyErr_CheckSignals() != 0) throw py::error_already_set();
    if (deadline && std::chrono::steady_clock::now() >= *deadline)
      throw TimeIsUp(fmt::format("stopped at the time limit of {:g} s", *settings.time_limit));
  }
  give_late_warnings();
}

void warn_later(const std::string& text) {
  const std::lock_guard lock(late_warnings.mutex);
  late_warnings.texts.push_back(text);
  late_warnings.has_any = true;
}

void bind_work(py::module_& module) {
  prepare_for_signals();
  execution_variable = PyContextVar_New("polyzeta.execution", nullptr);
  if (execution_variable == nullptr) throw py::error_already_set();
  module.attr("execution") = py::handle(execution_variable);
  module.def("check_threads", [](double threads) { limits::threads.check(threads); });
  py::module_::import("atexit").attr("register")(py::cpp_function(stop_other_threads));
  pthread_atfork(nullptr, nullptr, [] { other_threads().at_work = 0; });
}

}  // namespace polyzeta::python
