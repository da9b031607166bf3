#include "terminal.hpp"

#include <chrono>
#include <iostream>
#include <utility>

#include <unistd.h>

#include "advice.hpp"
#include "interrupts.hpp"
#include "polyzeta/syntax/annotate.hpp"
#include "polyzeta/system/files.hpp"

namespace polyzeta::cli {
namespace {

bool stderr_is_terminal() { return isatty(STDERR_FILENO) != 0; }

/// Wipes a progress bar that may be there.
const char* fresh_line() { return stderr_is_terminal() ? "\r\033[K" : ""; }

/// The line of a file that is being worked on.
std::string& current_place() {
  static std::string place;
  return place;
}

void say(const char* kind, const std::string& message) {
  std::cerr << fresh_line() << "polyzeta: " << kind << ": " << current_place() << message << '\n';
}

}  // namespace

void print_line(const std::string& result) { std::cout << result << '\n'; }

void flush_output() {
  if (!std::cout.flush()) throw FileError("cannot write to the standard output");
}

void warn(const std::string& message) { say("warning", message); }

void note(const std::string& message) { say("note", message); }

void say_all(const std::vector<Note>& notes) {
  for (const Note& each : notes) (each.level == Note::Level::warning ? warn : note)(with_advice(each));
}

std::string read_input(const std::string& path) {
  try {
    return detail::read_file(path == "-" ? "/dev/stdin" : path);
  } catch (const FileError& error) {
    throw InputError(error.what());
  }
}

ExitStatus reporting_errors(const std::string& place, const std::function<ExitStatus()>& action) {
  const std::string outer = std::exchange(current_place(), place);
  const auto leave = [&](ExitStatus status) {
    current_place() = outer;
    return status;
  };
  const auto report = [&](const std::string& message, ExitStatus status) {
    say("error", message);
    return leave(status);
  };
  try {
    return leave(action());
  } catch (const Cancelled&) {
    report("interrupted", ExitStatus::failure);
    pass_on_interrupt();
    return ExitStatus::failure;
  } catch (const InputError& error) {
    return report(with_advice(error.what(), error.remedy()), ExitStatus::bad_input);
  } catch (const std::bad_alloc&) {
    return report("out of memory", ExitStatus::failure);
  } catch (const std::exception& error) {
    return report(error.what(), ExitStatus::failure);
  }
}

void showing_position_in(const std::string& source, const std::function<void()>& action) {
  try {
    action();
  } catch (const SourceError& error) {
    throw InputError(annotate(error, source), error.remedy());
  }
}

std::function<void(double)> progress_bar(const std::string& label) {
  if (!stderr_is_terminal()) return {};
  return [label, start = std::chrono::steady_clock::now()](double fraction) {
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(std::chrono::steady_clock::now() - start);
    if (seconds.count() < 1) return;
    std::cerr << fresh_line();
    if (fraction >= 1) return;
    constexpr std::size_t width = 30;
    const auto filled = static_cast<std::size_t>(fraction * width);
    std::cerr << label << " [" << std::string(filled, '#') << std::string(width - filled, '.') << "] "
              << static_cast<int>(100 * fraction) << "%, " << seconds.count() << " s";
  };
}

}  // namespace polyzeta::cli
