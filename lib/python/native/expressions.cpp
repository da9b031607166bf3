// Texts that have been read, and their trees, from which Python builds the same formula in other systems.

#include "module.hpp"
#include "polyzeta/interpreter/detail/resolver.hpp"
#include "polyzeta/report/detail/definitions.hpp"

namespace polyzeta::python {
namespace {

using syntax::Node;

const char* kind_of(const Node& node) {
  switch (node.kind) {
    case Node::Kind::number: return "number";
    case Node::Kind::name: return "name";
    case Node::Kind::symbol: return "symbol";
    case Node::Kind::label: return "label";
    case Node::Kind::call: return "call";
    case Node::Kind::list: return "list";
    case Node::Kind::range: return node.is_signed_range ? "signed_range" : "range";
    case Node::Kind::sum: return "sum";
    case Node::Kind::product: return "product";
    case Node::Kind::negation: return "negation";
    case Node::Kind::reciprocal: return "reciprocal";
    case Node::Kind::power: return "power";
    case Node::Kind::braces: return "braces";
    default: throw ComputationError("a part of this expression was left as it was written");
  }
}

py::tuple tuple_of(const Node& node) {
  const py::tuple children(node.children.size());
  for (std::size_t i = 0; i < node.children.size(); ++i) children[i] = tuple_of(node.children[i]);
  return py::make_tuple(kind_of(node), node.text, children);
}

py::list recurrences_of(const Expression& expression) {
  py::list recurrences;
  for (const detail::SequenceDefinition& sequence : expression.resolved().sequences) {
    const py::dict values;
    for (const auto& [index, value] : sequence.values)
      values[py::int_(index)] = value ? py::object(tuple_of(*value)) : py::none();
    const bool is_bounded = sequence.holds_from != detail::SequenceDefinition().holds_from;
    recurrences.append(py::make_tuple(sequence.name, tuple_of(sequence.left), tuple_of(sequence.right),
                                      is_bounded ? std::optional(sequence.holds_from) : std::nullopt, values));
  }
  return recurrences;
}

std::string latex_of(const Expression& expression) {
  detail::Resolved resolved = expression.resolved();
  if (resolved.is_in_x) syntax::rename(resolved.tree, "z", "x");
  std::string text = detail::typeset(resolved.tree);
  for (const detail::SequenceDefinition& sequence : resolved.sequences)
    text += ";\\qquad " + detail::typeset(sequence);
  return text;
}

ReadOptions options_of(Syntax syntax, const std::vector<std::string>& symbols,
                       const std::vector<std::string>& assignments) {
  ReadOptions options(syntax);
  for (const std::string& names : symbols) options.declare(names);
  for (const std::string& assignment : assignments) {
    const std::size_t before = options.values().size();
    if (options.set(assignment).values().size() != before + 1)
      throw InputError(
          fmt::format("the value of {} is no single formula", assignment.substr(0, assignment.find('='))));
  }
  return options;
}

/// For a text that was printed, or put together from printed ones.
Expression read_back(const std::string& text, const ReadOptions& options) {
  detail::Resolved resolved = Expression(text, options).resolved();
  resolved.is_printed = true;
  return Expression(std::move(resolved));
}

/// Its errors name the line, and the place in it.
Expression statement_of(const FormulaFile& file, std::size_t position) try {
  return file.expression(position);
} catch (const SourceError& error) {
  throw InputError(fmt::format("line {}: {}", file.line(position), file.annotate(error, position)), error.remedy());
}

}  // namespace

void bind_expressions(py::module_& module) {
  py::class_<ReadOptions>(module, "ReadOptions").def(py::init(&options_of));

  py::class_<Expression>(module, "Expression")
      .def("symbols", &Expression::symbols)
      .def("notes", [](const Expression& self) { return fields_of(self.notes()); })
      .def("is_function", &Expression::mentions_z)
      .def("is_in_x", [](const Expression& self) { return self.resolved().is_in_x; })
      .def("tree", [](const Expression& self) { return tuple_of(self.resolved().tree); })
      .def("recurrences", recurrences_of)
      .def("latex", working(latex_of));
  module.def("read",
             working([](const Calculator::Input& text, const ReadOptions& options) { return text.read(options); }));

  module.def("read_back", working(read_back));

  py::class_<FormulaFile>(module, "FormulaFile")
      .def("size", &FormulaFile::size)
      .def("name", &FormulaFile::name)
      .def("notes", [](const FormulaFile& self) { return fields_of(self.notes()); })
      .def("expression", working(statement_of));
  module.def("read_file", working([](const std::string& bytes, const ReadOptions& options,
                                     const std::string& name) { return FormulaFile(bytes, options, name); }));

  module.def("rational", [](const std::string& text) { return Rational::parse(text); });
  module.def("rational_text", [](const Rational& number) { return number.to_string(); });
}

}  // namespace polyzeta::python
