#pragma once

#include "command.hpp"
#include "interrupts.hpp"
#include "polyzeta/interpreter/interpreter.hpp"
#include "polyzeta/printing/print.hpp"
#include "polyzeta/printing/print_recurrences.hpp"

/// The parameters and steps that several subcommands share.
namespace polyzeta::cli {

Parameter format_option();
Parameter threads_option();
Parameter scale_option();
Parameter digits_option();

Parameter output_option();
Parameter basis_option();
Parameter budget_option();
Parameter cache_option();
/// --order, --scale and --method.
std::vector<Parameter> expansion_options();

/// These read a parameter as arithmetic, so that 10^6 will do.
Integer natural_number(const Arguments& arguments, const std::string& name);
std::vector<Rational> rational_list(const Arguments& arguments, const std::string& name);

Format format_of(const Arguments& arguments);
Execution execution_of(const Arguments& arguments);
TableOptions table_options_of(const Arguments& arguments);
ExpansionOptions expansion_options_of(const Arguments& arguments);
BasisOptions basis_options_of(const Arguments& arguments);
/// Writes to the file of --output, or else to stdout.
void write_output(const Arguments& arguments, const std::function<void(std::ostream&)>& write);

/// One a line in text, and otherwise a list.
std::string show_numbers(const std::vector<Rational>& numbers, Format format);

/// The text of a number, after a warning if it is only a bound, or its error only an estimate.
std::string show(const NumericValue& value, Format format);

/// Completes a command that prints what `answer` makes of its arguments.
Command printing_command(Command command, std::function<std::string(const Arguments&, Format)> answer);

}  // namespace polyzeta::cli
