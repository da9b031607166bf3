#pragma once

#include "command.hpp"
#include "polyzeta/holonomic/guess.hpp"

/// The options that give a sequence by its first terms.
namespace polyzeta::cli {

/// --guess and --guess-file.
std::vector<Parameter> guess_options();
/// --max-order and --max-degree.
std::vector<Parameter> guess_bounds();

bool has_terms_to_guess(const Arguments& arguments);
GuessOptions guess_bounds_of(const Arguments& arguments);

/// What to do if one of the last terms does not obey the recurrence of the others.
enum class Misfit { warn, refuse };

/// These note that the result is a conjecture, and throw `ComputationError` if there is none.
Sequence guessed_sequence(const Arguments& arguments, Misfit misfit);
/// Modulo the prime of --modulus. With `tries_rationals`, a recurrence over Q goes first.
std::variant<Sequence, ModularSequence> guessed_modulo(const Arguments& arguments, bool tries_rationals);

}  // namespace polyzeta::cli
