// Arrays come through the buffer protocol, so that one build serves every version of NumPy.

#include "module.hpp"

namespace polyzeta::python {
namespace {

using Complex = std::complex<double>;

std::span<Complex> numbers_in(const py::buffer_info& buffer) {
  if (buffer.format != "Zd" || buffer.ndim != 1 || (buffer.size > 1 && buffer.strides[0] != buffer.itemsize))
    throw py::type_error("expected a flat array of complex128");
  return {static_cast<Complex*>(buffer.ptr), static_cast<std::size_t>(buffer.size)};
}

void evaluate_into(const PreparedFormula& formula, const py::buffer& points, const py::buffer& values) {
  const py::buffer_info given = points.request();
  const py::buffer_info wanted = values.request(/*writable=*/true);
  const std::span<const Complex> from = numbers_in(given);
  const std::span<Complex> to = numbers_in(wanted);
  if (from.size() != to.size()) throw py::value_error("the arrays differ in size");
  run_as_work([&] { formula.evaluate(from, to); });
}

PreparedFormula prepared(const Result& result, std::optional<Parity> from) {
  if (const auto* form = result.get_if<ClosedForm>()) return PreparedFormula(form->value, from);
  if (const auto* constant = result.get_if<Constant>()) return PreparedFormula(as_function(*constant), from);
  throw InputError("only a formula in N and harmonic sums can be prepared; `eval` takes any other");
}

}  // namespace

void bind_prepared(py::module_& module) {
  py::class_<PreparedFormula>(module, "PreparedFormula")
      .def("at", working([](const PreparedFormula& self, Complex n) { return self(n); }))
      .def("evaluate_into", evaluate_into);
  module.def("prepared", working(prepared));
}

}  // namespace polyzeta::python
