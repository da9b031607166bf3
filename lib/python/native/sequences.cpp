// P-recursive sequences and their operators.

#include "module.hpp"

namespace polyzeta::python {
namespace {

template <class Operation, class Value>
Value applied_to(const Value& a, const Value& b) {
  return Operation()(a, b);
}

/// The sequence, and the index of a term that breaks its recurrence too late to be confirmed.
std::optional<std::pair<Sequence, std::optional<long>>> guessed(const std::vector<Rational>& terms, long first,
                                                                std::optional<int> most_order,
                                                                std::optional<int> most_degree) {
  const GuessOptions usual;
  const GuessOptions options{most_order.value_or(usual.most_order), most_degree.value_or(usual.most_degree)};
  const std::optional<Sequence> found =
      guess_least_order(terms, first, most_degree.value_or(usual_lowering_degree), options);
  if (!found) return std::nullopt;
  return std::pair(*found, unconfirmed_exception(*found, first + std::ssize(terms)));
}

std::vector<std::string> solutions_of(const OreOperator& op, bool are_rational) {
  std::vector<std::string> texts;
  const auto add = [&](const auto& solutions) {
    for (const auto& solution : solutions) texts.push_back(to_string(solution, Format::text));
  };
  are_rational ? add(rational_solutions(op)) : add(hypergeometric_solutions(op));
  return texts;
}

template <class Value>
py::class_<Value> ring_class(py::module_& module, const char* name) {
  return py::class_<Value>(module, name)
      .def(py::init<Rational>())
      .def("format", working([](const Value& self, Format format) { return to_string(self, format); }))
      .def("add", working(applied_to<std::plus<>, Value>))
      .def("subtract", working(applied_to<std::minus<>, Value>))
      .def("multiply", working(applied_to<std::multiplies<>, Value>));
}

}  // namespace

void bind_sequences(py::module_& module) {
  ring_class<OreOperator>(module, "OreOperator")
      .def("order", &OreOperator::order)
      .def("divide", working([](const OreOperator& a, const OreOperator& b) {
             const auto [quotient, remainder] = divide_right(a, b);
             return std::pair(quotient, remainder);
           }))
      .def("gcrd", working(gcrd))
      .def("lclm", working(static_cast<OreOperator (*)(const OreOperator&, const OreOperator&)>(lclm)))
      .def("symmetric_product", working(symmetric_product))
      .def("solutions", working(solutions_of));
  module.def("ore_operator", working([](const std::string& text) { return parse_operator(text); }));

  ring_class<Sequence>(module, "Sequence")
      .def("divide", working(applied_to<std::divides<>, Sequence>))
      .def("annihilator", &Sequence::annihilator)
      .def("term", working(&Sequence::operator[]))
      .def("terms", working(&Sequence::terms))
      .def("term_modulo", working(&Sequence::term_modulo))
      .def("decimal",
           working([](const Sequence& self, long n, int digits) { return result_of(self.decimal(n, digits)); }))
      .def("subsequence", working(&Sequence::subsequence))
      .def("applied", working(&Sequence::applied))
      .def("partial_sums", working(&Sequence::partial_sums))
      .def("with_lower_order", working([](const Sequence& self) { return with_lower_order(self); }))
      .def("defined_from", working(defined_from))
      .def("equal_from", working(equal_from));
  module.def("sequence", working([](const std::string& text) { return read_sequence(text); }));
  module.def("p_recursive",
             working([](const Expression& expression) { return Interpreter().p_recursive(expression); }));
  module.def("algebraic_sequence",
             working([](const std::string& text) { return coefficient_sequence(parse_algebraic_series(text)); }));
  module.def("guess", working(guessed));
}

}  // namespace polyzeta::python
