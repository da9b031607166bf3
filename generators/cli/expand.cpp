#include "expressions.hpp"

namespace polyzeta::cli {

Command expand_command() {
  Command command{.name = "expand",
                  .summary = "The expansion for large N, with exact and reduced constants",
                  .examples =
                      "  polyzeta expand \"H(1,2)\"\n"
                      "  polyzeta expand \"S({1}^3) - H(1)^3/6\" --order 4 --scale shifted",
                  .parameters = expansion_options()};
  command.parameters.insert(command.parameters.end(),
                            {basis_option(), {"--digits", "D", "Print the coefficients as decimals"}});
  return formula_command(
      command, [](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        return calculator.expand(expression, expansion_options_of(arguments), optional_digits(arguments));
      });
}

}  // namespace polyzeta::cli
