#include "expressions.hpp"

namespace polyzeta::cli {

Command expand_command() {
  Command command{.name = "expand",
                  .summary = "The expansion for large N or at a point, with exact and reduced constants",
                  .examples =
                      "  polyzeta expand \"H(1,2)\"\n"
                      "  polyzeta expand \"S({1}^3) - H(1)^3/6\" --order 4 --scale shifted\n"
                      "  polyzeta expand \"S(2,1)\" --at -1",
                  .parameters = expansion_options()};
  command.parameters.insert(
      command.parameters.end(),
      {basis_option(),
       {"--digits", "D", "Print the coefficients as decimals"},
       Parameter{"--at", "A", "Expand at this integer N instead, or at this value of x or z"}.excluding(
           {"--scale", "--method"}),
       parity_option().tuning({"--at"})});
  return formula_command(
      command, [](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        if (arguments.has("--at"))
          return calculator.expand_at(expression, place_of(arguments), arguments.integer("--order"),
                                      parity_of(arguments), optional_digits(arguments));
        return calculator.expand(expression, expansion_options_of(arguments), optional_digits(arguments));
      });
}

}  // namespace polyzeta::cli
