// Any bytes, as an expression and as a file in the notations POLYZETA_FUZZ_SYNTAX, are read or refused with an
// InputError whose position can be shown. What is read of a short text also has a value or is refused.

#include <array>

#include "polyzeta/polyzeta.hpp"

namespace {

using namespace polyzeta;

/// Whether its value is sure to be cheap: the work on a sum grows quickly with its numbers.
bool is_cheap(std::string_view text) {
  const auto is_digit = [](char c) { return c >= '0' && c <= '9'; };
  const auto are_digits = [&](char a, char b) { return is_digit(a) && is_digit(b); };
  const auto may_be_raised_digit = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
  return text.size() < 120 && std::ranges::none_of(text, may_be_raised_digit) &&
         std::ranges::adjacent_find(text, are_digits) == text.end() &&
         text.find_first_of("56789!e") == std::string_view::npos;
}

void use(const Expression& expression, std::string_view text) {
  static const Interpreter interpreter{Reducer(TableStore({.budget_seconds = 0}))};
  if (!is_cheap(text)) return;
  const ClosedForm form = interpreter.formula(expression);
  for (const std::string& format : format_names()) to_string(form, format_named(format));
}

void read_as_expression(std::string_view text, const ReadOptions& options) try {
  use(Expression(text, options), text);
} catch (const SourceError& error) {
  annotate(error, text);
} catch (const InputError&) {
  return;
}

void read_as_file(std::string_view text, const ReadOptions& options) try {
  const FormulaFile file(std::string(text), options);
  for (std::size_t i = 0; i < file.size(); ++i) {
    try {
      use(file.expression(i), text);
      if (!file.name(i).empty()) with_name(file.name(i), "0", Format::latex);
    } catch (const SourceError& error) {
      file.annotate(error, i);
    }
  }
} catch (const InputError&) {
  return;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
  static constexpr std::array notations{POLYZETA_FUZZ_SYNTAX};
  const std::string_view text(data, size);
  ReadOptions options(notations.at(size % notations.size()));
  options.declare("auto").set("m=2,q=m+n");
  read_as_expression(text, options);
  read_as_file(text, options);
  return 0;
}
