#include <iostream>

#include <polyzeta/polyzeta.hpp>

int main() {
  using namespace polyzeta;
  const Distribution splitting{polylog(XWord{x1, x0}) * RationalFunction({1}, {1, 1}), zeta({2})};
  const SumPolynomial moments = mellin_transform(splitting).value;
  const PreparedFormula formula(moments, Parity::even);
  std::cout << formula({2, 5}) << '\n';
}
