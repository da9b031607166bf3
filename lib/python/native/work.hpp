#pragma once

#include <functional>
#include <optional>

#include "casters.hpp"

/// Every call into the library that could take long or wait for a mutex goes through `working`.
namespace polyzeta::python {

/// Runs `work` without the interpreter's lock, under the settings of the context variable `execution`. It raises
/// what a signal's handler or a callback raises. If a handler returns, the work starts again, so it must be safe to
/// repeat.
void run_as_work(const std::function<void()>& work);

/// Has the text warned of when some call returns. For any thread, with or without the lock.
void warn_later(const std::string& text);

/// A note is whether it is a warning, its text, and the name of its remedy.
using NoteFields = std::tuple<bool, std::string, const char*>;
std::vector<NoteFields> fields_of(const std::vector<Note>& notes);

/// A result with what Python needs at once: the name of its kind, its assumptions as bits, its notes, and the N
/// from which it holds.
struct Outcome {
  Outcome(Result its_result);  // NOLINT(google-explicit-constructor): it is how a result is returned

  Result result;
  const char* kind;
  int assumptions;
  std::vector<NoteFields> notes;
  long start;
};

/// Stands for an argument of a machine's integer type, so that a wrong one gets Python's usual error in place of
/// pybind11's list of signatures.
template <class Argument>
struct PassedAs {
  using Type = Argument;
};
template <>
struct PassedAs<int> {
  using Type = Small<int>;
};
template <>
struct PassedAs<long> {
  using Type = Small<long>;
};
template <class Argument>
struct PassedAs<std::optional<Argument>> {
  using Type = std::optional<typename PassedAs<Argument>::Type>;
};

template <class Function, class Value, class... Arguments>
auto working_as(Function function, std::function<Value(Arguments...)>* /*signature*/) {
  using Returned = std::conditional_t<std::is_same_v<Value, Result>, Outcome, Value>;
  return [function](typename PassedAs<Arguments>::Type... arguments) -> Returned {
    if constexpr (std::is_void_v<Value>) {
      run_as_work([&] { function(arguments...); });
    } else {
      std::optional<Returned> value;
      const auto work = [&] { value.emplace(function(arguments...)); };
      run_as_work(std::cref(work));
      return std::move(*value);
    }
  };
}

/// The same function for Python: its arguments and its value are converted under the lock, and the rest is work.
template <class Function>
auto working(Function function) {
  return working_as(function, static_cast<decltype(std::function(function))*>(nullptr));
}

/// The same for a method that is `const`.
template <class Value, class Class, class... Arguments>
auto working(Value (Class::*method)(Arguments...) const) {
  return working([method](const Class& self, Arguments... arguments) { return (self.*method)(arguments...); });
}

}  // namespace polyzeta::python

template <>
struct pybind11::detail::type_caster<polyzeta::python::Outcome> {
  static constexpr auto name = const_name("Outcome");

  static handle cast(polyzeta::python::Outcome outcome, return_value_policy /*policy*/, handle /*parent*/) {
    return pybind11::make_tuple(std::move(outcome.result), outcome.kind, outcome.assumptions, outcome.notes,
                                outcome.start)
        .release();
  }
};
