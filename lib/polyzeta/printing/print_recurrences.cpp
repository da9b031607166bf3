// The format text is that of the module holonomic, which the counting library prints without this one.

#include "polyzeta/printing/print_recurrences.hpp"

#include <fmt/format.h>

#include "polyzeta/printing/detail/json.hpp"
#include "polyzeta/printing/detail/layout.hpp"

namespace polyzeta {
namespace {

/// The sum of coefficients[i] times unknown(i), from the last down.
std::string linear_text(const detail::Layout& layout, const std::vector<RationalFunction>& coefficients,
                        const std::string& variable, const std::function<std::string(int)>& unknown) {
  detail::Summands terms;
  for (std::size_t i = coefficients.size(); i-- > 0;) {
    if (!coefficients[i].is_zero())
      layout.append_product(terms, layout.rational_function(coefficients[i], variable),
                            {.numerator = unknown(static_cast<int>(i))});
  }
  return layout.sum(terms);
}

}  // namespace

std::string to_string(const Sequence& u, Format format) {
  if (format == Format::text) return to_string(u);
  if (format == Format::json) return detail::json_of(u);
  const detail::Layout layout(format);
  const detail::Notation& notation = layout.notation();
  const auto term = [&](int i) { return notation.term("u", i == 0 ? "n" : "n+" + std::to_string(i)); };
  std::vector<std::string> equations{
      notation.equation(linear_text(layout, u.annihilator().coefficients(), "n", term), "0")};
  for (const auto& [n, value] : u.explicit_values()) {
    if (const auto* known = std::get_if<Rational>(&value))
      equations.push_back(
          notation.equation(notation.term("u", std::to_string(n)), to_string(Constant(*known), format)));
  }
  return notation.system(equations);
}

std::string to_string(const OreOperator& op, Format format) {
  if (format == Format::text) return to_string(op);
  if (format == Format::json) return detail::json_of(op);
  const detail::Layout layout(format);
  return linear_text(layout, op.coefficients(), "n", [&](int i) { return layout.power("S", i).numerator; });
}

std::string to_string(const DifferentialEquation& equation, Format format) {
  if (format == Format::text) return to_string(equation);
  if (format == Format::json) return detail::json_of(equation);
  const detail::Layout layout(format);
  const detail::Notation& notation = layout.notation();
  return notation.equation(
      linear_text(layout, equation.coefficients, "x", [&](int i) { return notation.derivative(i); }),
      layout.sum(layout.rational_function(equation.right_side, "x")));
}

std::string to_string(const HypergeometricTerm& term, Format format) {
  const NestedForm form = nested_form_of(term);
  if (format == Format::json) return to_string(form, format);
  const detail::Layout layout = detail::Layout(format).with_variable("n");
  return layout.sum(layout.nested_terms(form.terms));
}

std::string to_string(const RationalFunction& solution, Format format) {
  const RationalFunction::Coefficients& numerator = solution.numerator();
  return to_string(HypergeometricTerm{.fraction = {{numerator.begin(), numerator.end()}, solution.denominator()}},
                   format);
}

std::string as_conjecture(std::string printed, Format format, const std::optional<Integer>& prime) {
  if (format != Format::json) return printed;
  if (prime) printed.insert(printed.size() - 1, R"(,"modulus":")" + prime->get_str() + '"');
  return detail::json_with_flag(std::move(printed), "conjectured");
}

std::string list_text(const std::vector<std::string>& results, Format format) {
  if (format == Format::text || format == Format::latex) return fmt::format("{}", fmt::join(results, "\n"));
  return detail::notation_of(format).list(fmt::format("{}", fmt::join(results, ", ")));
}

}  // namespace polyzeta
