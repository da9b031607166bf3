#include "expressions.hpp"

namespace polyzeta::cli {

Command check_command() {
  const Command command{
      .name = "check",
      .summary = "Compare the symbolic results with independent numbers; exit 1 if they disagree",
      .examples = "  polyzeta check \"H(1,2)\" --order 4\n  polyzeta check \"sum(H(1;k)^2/k^2, k=1..inf)\"",
      .parameters = expansion_options()};
  return formula_command(
      command, [](const Calculator& calculator, const Expression& expression, const Arguments& arguments) {
        return calculator.check(expression, expansion_options_of(arguments));
      });
}

}  // namespace polyzeta::cli
