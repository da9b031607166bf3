#include "expressions.hpp"

namespace polyzeta::cli {

Command reduce_command() {
  const Parameter sums = sums_option("strict");
  const Command command{
      .name = "reduce",
      .summary = "The exact normal form: constants in the basis, sums in closed form",
      .examples = "  polyzeta reduce \"zeta(5,3)\"\n  polyzeta reduce \"sum(H(1;k)^2, k=1..N)\" --sums lyndon",
      .parameters = {sums, parity_option("Only for these N, so that (-1)^N gets its value"), basis_option()}};
  return formula_command(
      command, [sums](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        return calculator.reduce(expression, arguments.choice<SumBasis>(sums), parity_of(arguments));
      });
}

}  // namespace polyzeta::cli
