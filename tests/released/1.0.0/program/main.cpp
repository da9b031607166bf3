// A program written against release 1.0.0. Every later release must compile it and pass its checks.

#include <algorithm>
#include <cmath>
#include <exception>
#include <filesystem>
#include <iostream>

#include <polyzeta/enumeration.hpp>
#include <polyzeta/polyzeta.hpp>

#include "expect.hpp"

namespace released {
namespace {

int checks_made = 0;
int checks_failed = 0;
const char* last_file = "";
int last_line = 0;

}  // namespace

void record_check(bool holds, const char* file, int line, const char* text) {
  ++checks_made;
  last_file = file;
  last_line = line;
  if (holds) return;
  ++checks_failed;
  std::cerr << file << ':' << line << ": failed: " << text << '\n';
}

void record_text(const std::string& actual, const std::string& expected, const char* file, int line) {
  record_check(actual == expected, file, line, ("'" + actual + "' should be '" + expected + "'").c_str());
}

bool is_close(double a, double b) { return std::abs(a - b) <= 1e-12 * std::max(1.0, std::abs(b)); }

}  // namespace released

int main(int argc, char** argv) {
  using namespace released;
  if (argc != 3) {
    std::cerr << "usage: PROGRAM STORED-FOLDER SCRATCH-FOLDER\n";
    return 2;
  }
  try {
    use_core();
    use_words();
    use_algebra();
    use_constants();
    use_tables();
    use_sums();
    use_numerics();
    use_texts();
    use_applications();
    use_sequences();
    use_counting();

    const std::filesystem::path copy = std::filesystem::path(argv[2]) / "stored-copy";
    std::filesystem::remove_all(copy);
    std::filesystem::create_directories(copy);
    std::filesystem::copy(argv[1], copy, std::filesystem::copy_options::recursive);
    use_stored_files(copy);
  } catch (const std::exception& error) {
    std::cerr << last_file << ':' << last_line << ": an exception after this check: " << error.what() << '\n';
    return 1;
  }
  std::cout << checks_made << " checks, " << checks_failed << " failed\n";
  return checks_failed == 0 ? 0 : 1;
}
