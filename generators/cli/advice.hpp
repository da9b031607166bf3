#pragma once

#include <string>

#include "polyzeta/interpreter/note.hpp"

/// The library says what would help, and these say it with the flags of the command line.
namespace polyzeta::cli {

/// The message with the advice at the end of its first line.
std::string with_advice(std::string message, Remedy remedy);
std::string with_advice(const Note& note);

}  // namespace polyzeta::cli
