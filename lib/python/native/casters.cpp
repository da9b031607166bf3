// Long integers cross in hexadecimal. That takes linear time on both sides, and Python puts no limit on its length.

#include "casters.hpp"

#include <fmt/ranges.h>

namespace polyzeta::python {
namespace {

constexpr int hexadecimal = 16;

py::object owned(PyObject* object) {
  if (object == nullptr) throw py::error_already_set();
  return py::reinterpret_steal<py::object>(object);
}

py::object fraction_type() { return py::module_::import("fractions").attr("Fraction"); }

}  // namespace

Integer integer_from(py::handle number) {
  const py::object whole = owned(PyNumber_Index(number.ptr()));
  int overflow = 0;
  const long small = PyLong_AsLongAndOverflow(whole.ptr(), &overflow);
  if (overflow == 0) return small;
  constexpr int base_from_prefix = 0;
  return Integer(owned(PyNumber_ToBase(whole.ptr(), hexadecimal)).cast<std::string>(), base_from_prefix);
}

Rational rational_from(py::handle number) {
  if (PyLong_Check(number.ptr()) || !py::isinstance(number, fraction_type())) return integer_from(number);
  return Rational(integer_from(number.attr("numerator"))) / integer_from(number.attr("denominator"));
}

py::object object_of(const Integer& number) {
  if (number.fits_slong_p()) return py::int_(number.get_si());
  return owned(PyLong_FromString(number.get_str(hexadecimal).c_str(), nullptr, hexadecimal));
}

py::object object_of(const Rational& number) {
  if (number.is_integer()) return object_of(number.numerator());
  return fraction_type()(object_of(number.numerator()), object_of(number.denominator()));
}

std::size_t Choices::position_of(std::string_view name) const {
  const auto found = std::ranges::find(names, name);
  if (found == names.end())
    throw InputError(fmt::format("{} must be one of '{}', not '{}'", subject, fmt::join(names, "', '"), name));
  return static_cast<std::size_t>(found - names.begin());
}

#define POLYZETA_NAMES(Enumeration, subject, ...)       \
  template <>                                           \
  const Choices& choices_of<Enumeration>() {            \
    static const Choices choices{subject, __VA_ARGS__}; \
    return choices;                                     \
  }

POLYZETA_NAMES(Basis, "the basis", {"lie", "pbw", "dual-pbw"})
POLYZETA_NAMES(ExpansionMethod, "the method", {"euler-maclaurin", "radford", "taylor", "singularity"})
POLYZETA_NAMES(Format, "the format", format_names())
POLYZETA_NAMES(Nesting, "the sums", {"strict", "non-strict"})
POLYZETA_NAMES(Parity, "the parity", {"even", "odd"})
POLYZETA_NAMES(Scale, "the scale", {"log", "shifted", "harmonic"})
POLYZETA_NAMES(SumBasis, "the sums", {"strict", "non-strict", "lyndon"})
POLYZETA_NAMES(Syntax, "the syntax", syntax_names())
POLYZETA_NAMES(Walk, "the kind of walk", {"bridge", "excursion", "meander", "negative"})

}  // namespace polyzeta::python
