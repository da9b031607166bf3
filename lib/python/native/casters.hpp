#pragma once

#include <array>
#include <string_view>

#include <fmt/format.h>
#include <pybind11/complex.h>
#include <pybind11/pybind11.h>
#include <pybind11/stl.h>

#include "polyzeta/enumeration.hpp"
#include "polyzeta/polyzeta.hpp"

/// How the library's numbers and choices cross the border: as `int`, as `Fraction`, and by their names.
namespace polyzeta::python {

namespace py = pybind11;

/// Takes whatever has `__index__`, and raises `TypeError` otherwise.
Integer integer_from(py::handle number);
/// The same, or a `Fraction`.
Rational rational_from(py::handle number);
py::object object_of(const Integer& number);
/// An `int` if it is one.
py::object object_of(const Rational& number);

template <class Whole>
struct Small {
  Whole value{};
  operator Whole() const { return value; }  // NOLINT(google-explicit-constructor): it stands for one
};
/// Throws `LimitError` if it does not fit.
template <class Whole>
Small<Whole> small_integer_from(py::handle number) {
  const Integer value = integer_from(number);
  if (!value.fits_slong_p() || !std::in_range<Whole>(value.get_si()))
    throw LimitError(fmt::format("an integer of {} bits is too large here", mpz_sizeinbase(value.get_mpz_t(), 2)));
  return {static_cast<Whole>(value.get_si())};
}

/// What an enumeration chooses, and the names of its values in their order.
struct Choices {
  std::string_view subject;
  std::vector<std::string> names;

  /// Throws `InputError`, which lists the names.
  std::size_t position_of(std::string_view name) const;
};
template <class Enumeration>
const Choices& choices_of();

template <class Enumeration>
struct ChoiceCaster {
  PYBIND11_TYPE_CASTER(Enumeration, py::detail::const_name("str"));

  bool load(py::handle given, bool /*converts*/) {
    const py::str text(given);
    value = static_cast<Enumeration>(choices_of<Enumeration>().position_of(text.cast<std::string_view>()));
    return true;
  }
};

template <class Number, Number (*from)(py::handle)>
struct NumberCaster {
  PYBIND11_TYPE_CASTER(Number, py::detail::const_name("int | Fraction"));

  bool load(py::handle number, bool /*converts*/) {
    value = from(number);
    return true;
  }
  static py::handle cast(const Number& number, py::return_value_policy /*policy*/, py::handle /*parent*/) {
    return object_of(number).release();
  }
};

}  // namespace polyzeta::python

template <>
struct pybind11::detail::type_caster<polyzeta::Integer>
    : polyzeta::python::NumberCaster<polyzeta::Integer, polyzeta::python::integer_from> {};
template <>
struct pybind11::detail::type_caster<polyzeta::Rational>
    : polyzeta::python::NumberCaster<polyzeta::Rational, polyzeta::python::rational_from> {};
template <class Whole>
struct pybind11::detail::type_caster<polyzeta::python::Small<Whole>>
    : polyzeta::python::NumberCaster<polyzeta::python::Small<Whole>, polyzeta::python::small_integer_from<Whole>> {
};

template <>
struct pybind11::detail::type_caster<polyzeta::Calculator::Input> {
  using Input = polyzeta::Calculator::Input;
  static constexpr auto name = const_name("str | Expression");
  template <class>
  using cast_op_type = const Input&;

  bool load(handle given, bool /*converts*/) {
    value = isinstance<str>(given) ? Input(std::string(reinterpret_borrow<str>(given)))
                                   : given.cast<polyzeta::Expression>();
    return true;
  }
  operator const Input&() const { return value; }  // NOLINT(google-explicit-constructor): pybind11 asks for it

  Input value = "";
};

/// Lets Python name the values of an enumeration of the library. `casters.cpp` has the names.
#define POLYZETA_CHOICE(Enumeration)                                                      \
  template <>                                                                             \
  const polyzeta::python::Choices& polyzeta::python::choices_of<polyzeta::Enumeration>(); \
  template <>                                                                             \
  struct pybind11::detail::type_caster<polyzeta::Enumeration>                             \
      : polyzeta::python::ChoiceCaster<polyzeta::Enumeration> {}

POLYZETA_CHOICE(Basis);
POLYZETA_CHOICE(ExpansionMethod);
POLYZETA_CHOICE(Format);
POLYZETA_CHOICE(Nesting);
POLYZETA_CHOICE(Parity);
POLYZETA_CHOICE(Scale);
POLYZETA_CHOICE(SumBasis);
POLYZETA_CHOICE(Syntax);
POLYZETA_CHOICE(Walk);
