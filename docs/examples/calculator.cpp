#include <iostream>

#include <polyzeta/polyzeta.hpp>

int main() {
  using namespace polyzeta;
  const Calculator calculator(ReadOptions().declare("cf"), parse_basis("even"));
  std::cout << calculator.reduce(R"(\sum_{n\ge1} cf \frac{H_n}{n^3})") << '\n';

  const FormulaFile file("L g = theta(N-3)*nf*den(N-2);");
  const Result result = calculator.reduce(file.expression(file.find("g")));
  std::cout << result << ", and " << result.notes().at(0).text << '\n';
}
