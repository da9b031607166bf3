#pragma once

#include "polyzeta/interpreter/interpreter.hpp"
#include "polyzeta/interpreter/word_reader.hpp"
#include "polyzeta/printing/print.hpp"
#include "polyzeta/printing/print_words.hpp"
#include "support/process.hpp"
#include "support/testing.hpp"

namespace polyzeta::testing {

inline const std::filesystem::path source_folder = POLYZETA_SOURCE_DIR;

/// Under the sanitizers the code is several times slower, so the largest cases are left to the ordinary build.
inline constexpr bool is_sanitized = POLYZETA_SANITIZED == 1;

/// Seeded, so that a failure comes back.
class Random {
 public:
  explicit Random(unsigned seed = 1) : engine_(seed) {}

  int between(int least, int most) {
    return least + static_cast<int>(engine_() % static_cast<unsigned>(most - least + 1));
  }
  Rational fraction() { return {between(-9, 9), between(1, 6)}; }
  template <class Item>
  Item one_of(const std::vector<Item>& items) {
    return items.at(static_cast<std::size_t>(between(0, static_cast<int>(items.size()) - 1)));
  }
  /// Of the words of a text.
  std::string one_of(const std::string& choices);
  /// Uniform among the words of this weight.
  YWord index(int weight);
  YWord convergent_index(int weight);
  YWord signed_index(int weight, bool has_signs = true);
  XWord x_word(int length, int alphabet_size = 2);

 private:
  std::mt19937 engine_;
};

/// Every index of positive entries with a weight from 1 to `weight`.
std::vector<YWord> indices_through(int weight);
Constant parse_constant(const std::string& text);
std::string digits_of(const Constant& constant, int digits = 30);
double to_double(const Constant& constant);

std::vector<std::string> split(const std::string& text, char separator);
/// The rows of a file in tests/data, by the names of its columns.
std::vector<std::map<std::string, std::string>> reference_rows(const std::string& file);

/// Whether a program is installed. If it is not, the test's output says that something was skipped;
/// or, if POLYZETA_SKIP_NOTHING is set and the program is not SageMath, the test fails.
bool can_run(const std::string& program);

}  // namespace polyzeta::testing
