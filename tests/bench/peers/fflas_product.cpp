// Prints the seconds that FFLAS-FFPACK takes for the product that dominates the elimination, modulo a prime. With
// an argument, it takes one square product of that size instead, in which it is free to use Winograd's method.

#include <chrono>
#include <iostream>
#include <random>
#include <string>
#include <vector>

#include <fflas-ffpack/fflas/fflas.h>
#include <givaro/modular-balanced.h>

int main(int argc, char** argv) {
  constexpr int prime = 8'388'593;
  const bool is_square = argc > 1;
  const std::size_t rows = is_square ? std::stoul(argv[1]) : 2048;
  const std::size_t columns = is_square ? rows : 64;
  const Givaro::ModularBalanced<double> field(prime);
  std::mt19937 random(1);
  std::vector<double> a(rows * columns);
  for (double& entry : a) entry = std::uniform_int_distribution(-prime / 2, prime / 2)(random);
  const std::vector<double> b(a.begin(), a.begin() + static_cast<std::ptrdiff_t>(columns * columns));
  std::vector<double> c(rows * columns);
  const auto start = std::chrono::steady_clock::now();
  for (int i = 0; i < (is_square ? 1 : 1000); ++i) {
    FFLAS::fgemm(field, FFLAS::FflasNoTrans, FFLAS::FflasNoTrans, rows, columns, columns, field.mOne, a.data(),
                 columns, b.data(), columns, field.one, c.data(), columns);
  }
  std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() << ' ' << c[0]
            << '\n';
}
