#pragma once

#include <filesystem>
#include <string>

namespace released {

/// Counts a check. One that does not hold is reported with its place, and makes the program fail.
void record_check(bool holds, const char* file, int line, const char* text);
void record_text(const std::string& actual, const std::string& expected, const char* file, int line);

template <class Exception, class Action>
bool is_thrown_by(Action action) {
  try {
    action();
  } catch (const Exception&) {
    return true;
  }
  return false;
}

/// Whether two doubles agree to twelve digits, or to twelve places if they are small.
bool is_close(double a, double b);

void use_core();
void use_words();
void use_algebra();
void use_constants();
void use_tables();
void use_sums();
void use_numerics();
void use_texts();
void use_applications();
void use_sequences();
void use_counting();
/// `stored` is a copy of the files that the release stored, and may be changed.
void use_stored_files(const std::filesystem::path& stored);

}  // namespace released

#define EXPECT(...) ::released::record_check(static_cast<bool>(__VA_ARGS__), __FILE__, __LINE__, #__VA_ARGS__)
#define EXPECT_TEXT(actual, expected) ::released::record_text(actual, expected, __FILE__, __LINE__)
#define EXPECT_THROWS(Exception, ...) \
  EXPECT(::released::is_thrown_by<Exception>([&] { static_cast<void>(__VA_ARGS__); }))
