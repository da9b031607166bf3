// Writes the man page and the bash completion from the commands' own descriptions.

#include <iostream>
#include <regex>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "../cli/command.hpp"
#include "polyzeta/system/files.hpp"

namespace polyzeta::cli {
namespace {

using Visit = std::function<void(const std::string& path, const Command&)>;

void for_each_command(const Command& command, const std::string& path, const Visit& visit) {
  visit(path, command);
  for (const Command& subcommand : command.subcommands)
    for_each_command(subcommand, path + " " + subcommand.name, visit);
}

/// Keeps a text from being read as roff's requests, escapes or typography.
std::string roff(std::string text) {
  for (const auto& [pattern, escape] :
       {std::pair(R"(\\)", R"(\e)"), {"-", R"(\-)"}, {"\\^", R"(\(ha)"}, {"'", R"(\(aq)"}, {"~", R"(\(ti)"}}) {
    text = std::regex_replace(text, std::regex(pattern), escape);
  }
  return "\\&" + text;
}

void write_man_page(std::ostream& out) {
  out << ".TH POLYZETA 1 \"\" \"polyzeta " POLYZETA_VERSION
         "\"\n.SH NAME\npolyzeta \\- nested harmonic sums and multiple zeta values\n"
         ".SH SYNOPSIS\n.B polyzeta\n.I command\n.RI [ arguments ]\n";
  for_each_command(program(), "polyzeta", [&](const std::string& path, const Command& command) {
    const bool is_top = path == "polyzeta";
    out << (is_top ? ".SH DESCRIPTION" : ".SS " + roff(path)) << '\n' << roff(command.summary) << '\n';
    for (const Parameter& parameter : command.parameters) {
      out << ".TP\n\\fB" << roff(parameter.name) << "\\fI " << parameter.value_name << "\\fR\n"
          << roff(parameter.description()) << '\n';
    }
    if (!command.examples.empty()) out << ".PP\n.EX\n" << roff(command.examples) << "\n.EE\n";
    if (is_top) out << ".SH COMMANDS\n";
  });
  out << ".SH EXIT STATUS\n0 for success, 1 for a failed check or computation, 2 for bad input or a limit "
         "exceeded.\n"
         ".SH ENVIRONMENT\n.TP\n.B POLYZETA_CACHE\nThe folder for solved tables. The default is polyzeta in "
         "XDG_CACHE_HOME, or else in \\(ti/.cache.\n"
         ".SH SEE ALSO\nThe manual in share/doc/polyzeta describes the language of expressions.\n";
}

void write_completion(std::ostream& out) {
  out << "# bash completion for polyzeta\n_polyzeta_choices() {\n  case $1 in\n";
  for_each_command(program(), "polyzeta", [&](const std::string& path, const Command& command) {
    std::vector<std::string> next{"--help"};
    for (const Command& subcommand : command.subcommands) next.push_back(subcommand.name);
    for (const Parameter& parameter : command.parameters) {
      if (!parameter.name.starts_with("--")) continue;
      next.push_back(parameter.name);
      if (!parameter.value_name.empty())
        out << fmt::format("    '{} {}') echo '{}' ;;\n", path, parameter.name, fmt::join(parameter.choices, " "));
    }
    out << fmt::format("    '{}') echo '{}' ;;\n", path, fmt::join(next, " "));
  });
  out << R"(    *) return 1 ;;
  esac
}

_polyzeta() {
  local path=polyzeta word choices
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    if [[ $word != -* ]] && _polyzeta_choices "$path $word" >/dev/null; then path+=" $word"; fi
  done
  choices=$(_polyzeta_choices "$path ${COMP_WORDS[COMP_CWORD - 1]}" || _polyzeta_choices "$path")
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "${COMP_WORDS[COMP_CWORD]}")
}

complete -o default -F _polyzeta polyzeta
)";
}

}  // namespace
}  // namespace polyzeta::cli

int main(int argc, char** argv) try {
  if (argc != 3) throw std::invalid_argument("usage: polyzeta_manual MAN_PAGE COMPLETION");
  polyzeta::detail::write_file(argv[1], polyzeta::cli::write_man_page);
  polyzeta::detail::write_file(argv[2], polyzeta::cli::write_completion);
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
