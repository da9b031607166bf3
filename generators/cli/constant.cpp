#include "expressions.hpp"

namespace polyzeta::cli {

Command constant_command() {
  const Command command{
      .name = "constant",
      .summary = "The constant term of the expansion: the generalised Euler constant of H(w)",
      .examples = "  polyzeta constant \"H(1,1,2)\"\n  polyzeta constant \"H(1,1,2)\" --digits 50",
      .parameters = {
          scale_option(), basis_option(), {"--digits", "D", "Print a decimal with this many significant digits"}}};
  return formula_command(
      command, [](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        return calculator.constant(expression, arguments.choice<Scale>(scale_option()), optional_digits(arguments));
      });
}

}  // namespace polyzeta::cli
