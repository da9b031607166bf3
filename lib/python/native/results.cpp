// What Python asks of a result: its kind, its print, and its parts.

#include "module.hpp"

namespace polyzeta::python {
namespace {

template <class... Values>
bool holds(const Result& result) {
  return (... || (result.get_if<Values>() != nullptr));
}

const char* kind_of(const Result& result) {
  if (const auto* form = result.get_if<ClosedForm>()) return is_constant_form(*form) ? "constant" : "sum";
  if (const auto* found = result.get_if<Identification>())
    return !found->form ? "nothing" : found->names.empty() ? "constant" : "expression";
  if (holds<Constant>(result)) return "constant";
  if (holds<PolylogFunction, RootFunction>(result)) return "function";
  if (holds<Distribution>(result)) return "distribution";
  if (holds<NestedForm, ReflectedFunction>(result)) return "expression";
  if (holds<BySymbols<NumericValue>>(result)) return "number";
  if (holds<CheckReport>(result)) return "check";
  return holds<Coaction>(result) ? "printed" : "expansion";
}

long valid_from(const Result& result) {
  if (const auto* form = result.get_if<ClosedForm>()) return form->valid_from;
  const auto* nested = result.get_if<NestedForm>();
  return nested != nullptr ? nested->valid_from : 0;
}

/// For each term, a series that has only that term with the coefficient 1; and the true coefficient.
using Terms = std::vector<std::pair<Outcome, Outcome>>;

Result plain(auto value) { return {std::move(value), {}}; }
Result coefficient_of(const Constant& exact) { return plain(exact); }
Result coefficient_of(const NumericValue& decimal) { return plain(BySymbols<NumericValue>{{{}, decimal}}); }

/// For an `Expansion` or a `NumericExpansion`.
Terms terms_at_infinity(const auto& expansion) {
  Terms all;
  const auto add = [&](GrowthFactor growth, const auto& series) {
    for (const auto& [term, coefficient] : series) {
      Expansion alone{.scale = expansion.scale};
      (growth.is_one() ? alone.terms : alone.other_terms[growth]) = {term, 1};
      all.emplace_back(plain(std::move(alone)), coefficient_of(coefficient));
    }
  };
  add({}, expansion.terms);
  for (const auto& [growth, series] : expansion.other_terms) add(growth, series);
  return all;
}

template <class Series>
Terms terms_at_place(Series alone) {
  Terms all;
  for (const auto& [term, coefficient] : std::exchange(alone.terms, {})) {
    alone.terms = {term, 1};
    all.emplace_back(plain(alone), plain(coefficient));
  }
  return all;
}

std::optional<Terms> terms_of(const Result& result) {
  if (const auto* exact = result.get_if<Expansion>()) return terms_at_infinity(*exact);
  if (const auto* local = result.get_if<LocalExpansion>()) return terms_at_place(*local);
  if (const auto* laurent = result.get_if<LaurentSeries>()) return terms_at_place(*laurent);
  const auto* parts = result.get_if<BySymbols<NumericExpansion>>();
  if (parts == nullptr || parts->size() != 1 || !parts->front().first.is_one()) return std::nullopt;
  return terms_at_infinity(parts->front().second);
}

}  // namespace

Outcome::Outcome(Result its_result)
    : result(std::move(its_result)),
      kind(kind_of(result)),
      notes(fields_of(result.notes())),
      start(valid_from(result)) {
  const auto& [is_recognised, is_conjectured, is_estimated] = result.assumptions();
  // A decimal that is not proved because of a recognised rational is no estimate.
  const auto* numbers = result.get_if<BySymbols<NumericValue>>();
  const auto* series = result.get_if<BySymbols<NumericExpansion>>();
  const bool has_estimated_error =
      (numbers != nullptr && std::ranges::any_of(*numbers, [](auto& part) { return !part.second.is_proved; })) ||
      (series != nullptr && std::ranges::any_of(*series, [](auto& part) { return !part.second.is_proved(); }));
  assumptions = (is_recognised ? 1 : 0) | (is_conjectured ? 2 : 0) |
                (is_estimated || (has_estimated_error && !is_recognised) ? 4 : 0);
}

Result result_of(const NumericValue& value) { return {BySymbols<NumericValue>{{{}, value}}, notes_on(value)}; }

void bind_results(py::module_& module) {
  module.attr("formats") = py::tuple(py::cast(format_names()));
  py::class_<Result>(module, "Result")
      .def("format", working([](const Result& self, Format format) { return to_string(self, format); }))
      .def("terms", working(terms_of));
  py::class_<Printer>(module, "Printer").def("format", working([](const Printer& self, Format format) {
                                               return self.print(format);
                                             }));
}

}  // namespace polyzeta::python
