#include "expressions.hpp"

namespace polyzeta::cli {

Command mellin_command() {
  const Parameter sums = sums_option("non-strict");
  const Command command{
      .name = "mellin",
      .summary = "The integral of x^(N-1) times a function of x from 0 to 1, in harmonic sums",
      .examples =
          "  polyzeta mellin \"(1 + x^2)/(1 - x) + 3/2*delta(1 - x)\"\n"
          "  polyzeta mellin \"HPL(-1,0; x)/(1 + x)\" --from even",
      .parameters = {parity_option("The N for which the result is wanted"), sums, basis_option()}};
  return expression_command(
      command, [sums](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        return calculator.mellin(expression, parity_of(arguments), arguments.choice<SumBasis>(sums));
      });
}

Command inverse_mellin_command() {
  const Command command{
      .name = "inverse-mellin",
      .summary = "The function of x whose Mellin transform is a formula in harmonic sums",
      .examples = "  polyzeta inverse-mellin \"S(1)^2/N\"\n  polyzeta inverse-mellin \"S(-2,1)\" --from odd",
      .parameters = {parity_option("The N for which the formula holds"), basis_option()}};
  return expression_command(
      command, [](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        return calculator.inverse_mellin(expression, parity_of(arguments));
      });
}

}  // namespace polyzeta::cli
