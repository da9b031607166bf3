#include "support/helpers.hpp"

#include <iostream>

#include "polyzeta/numeric/evaluate.hpp"
#include "polyzeta/system/files.hpp"
#include "polyzeta/words/compositions.hpp"

namespace polyzeta::testing {

XWord Random::x_word(int length, int alphabet_size) {
  XWord word;
  for (int i = 0; i < length; ++i) word.push_back({static_cast<std::uint8_t>(between(0, alphabet_size - 1))});
  return word;
}

std::string Random::one_of(const std::string& choices) { return one_of(split(choices, ' ')); }

YWord Random::index(int weight) { return weight == 0 ? YWord() : to_y_word(x_word(weight - 1) * XWord{x1}); }

YWord Random::convergent_index(int weight) { return to_y_word(XWord{x0} * x_word(weight - 2) * XWord{x1}); }

YWord Random::signed_index(int weight, bool has_signs) {
  YWord word;
  for (const YLetter letter : index(weight))
    word.push_back(has_signs && between(0, 1) == 0 ? -letter.index() : letter.index());
  return word;
}

std::vector<YWord> indices_through(int weight) {
  std::vector<YWord> all;
  for (int n = 1; n <= weight; ++n) {
    for (int depth = 1; depth <= n; ++depth) std::ranges::copy(compositions(n, depth), std::back_inserter(all));
  }
  return all;
}

Constant parse_constant(const std::string& text) { return as_constant(parse_expression(text)); }

std::string digits_of(const Constant& constant, int digits) { return to_string(evaluate(constant, digits)); }

double to_double(const Constant& constant) { return evaluate(constant, 17).real.value.to_double(); }

std::vector<std::string> split(const std::string& text, char separator) {
  std::vector<std::string> parts;
  std::istringstream in(text);
  for (std::string part; std::getline(in, part, separator);) parts.push_back(part);
  return parts;
}

std::vector<std::map<std::string, std::string>> reference_rows(const std::string& file) {
  const std::vector<std::string> lines = split(read_file(source_folder / "tests/data" / file), '\n');
  const std::vector<std::string> names = split(lines.front(), '\t');
  std::vector<std::map<std::string, std::string>> rows(lines.size() - 1);
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const std::vector<std::string> cells = split(lines[i + 1], '\t');
    for (std::size_t j = 0; j < cells.size(); ++j) rows[i][names.at(j)] = cells[j];
  }
  return rows;
}

bool can_run(const std::string& program) {
  if (has_program(program)) return true;
  // SageMath takes gigabytes, so `.ci/run` does not install it.
  if (std::getenv("POLYZETA_SKIP_NOTHING") != nullptr && program != "sage") FAIL(program << " is not installed");
  std::cout << "SKIPPED: " << program << " is not installed\n";
  SUCCEED();
  return false;
}

}  // namespace polyzeta::testing
