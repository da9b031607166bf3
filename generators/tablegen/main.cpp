// Runs during the build: solves the reduction table and writes it as C++ source for the library to embed.

#include <iostream>
#include <string>

#include "polyzeta/solver/cpp_source.hpp"
#include "polyzeta/solver/solver.hpp"
#include "polyzeta/system/files.hpp"

int main(int argc, char** argv) {
  using namespace polyzeta;
  if (argc != 4) {
    std::cerr << "usage: polyzeta_tablegen WEIGHT ALTERNATING_WEIGHT OUTPUT\n";
    return 2;
  }
  try {
    const int weight = std::stoi(argv[1]);
    // A small table takes under a second. On one thread it also builds under ThreadSanitizer, which cannot follow
    // oneTBB.
    const Execution execution{.threads = weight <= 16 ? 1 : 0};
    Table table;
    solve(table, blocks_through(weight, weight), execution);
    solve(table, alternating_blocks_through(std::stoi(argv[2])), execution);
    detail::write_file(argv[3], [&](std::ostream& out) { write_cpp_source(out, table, "polyzeta_embedded"); });
  } catch (const std::exception& error) {
    std::cerr << "polyzeta_tablegen: " << error.what() << '\n';
    return 1;
  }
}
