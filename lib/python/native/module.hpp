#pragma once

#include "work.hpp"

/// The private module `polyzeta._native`. It only converts; what Python's users see is in `../polyzeta`, whose
/// `_native.pyi` lists all that is bound here.
namespace polyzeta::python {

/// Raised as `TimeLimitError`.
class TimeIsUp : public Error {
 public:
  using Error::Error;
};

/// Gives Python's warning for a note. It needs the interpreter's lock.
void warn(const Note& note);

/// Prints something that is no `Result`.
struct Printer {
  template <class Value, class... Extras>
  static Printer of(Value value, const Extras&... extras) {
    return {[value = std::move(value), extras...](Format format) { return to_string(value, format, extras...); }};
  }

  std::function<std::string(Format)> print;
};

/// A formula without N that holds from the usual start on is a constant in Python.
inline bool is_constant_form(const ClosedForm& form) { return form.valid_from <= 1 && !depends_on_n(form.value); }

/// A decimal with the notes on it.
Result result_of(const NumericValue& value);

void bind_work(py::module_& module);
void bind_errors(py::module_& module);
void bind_expressions(py::module_& module);
void bind_results(py::module_& module);
void bind_arithmetic(py::module_& module);
void bind_calculator(py::module_& module);
void bind_prepared(py::module_& module);
void bind_documents(py::module_& module);
void bind_words(py::module_& module);
void bind_sequences(py::module_& module);
void bind_counting(py::module_& module);
void bind_quadtrees(py::module_& module);

}  // namespace polyzeta::python
