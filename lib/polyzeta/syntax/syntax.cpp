#include "polyzeta/syntax/syntax.hpp"

#include <algorithm>

#include "polyzeta/core/limits.hpp"
#include "polyzeta/syntax/detail/readers.hpp"

namespace polyzeta {

const std::vector<std::string>& syntax_names() {
  static const std::vector<std::string> names{"auto",    "latex", "gp",   "ginac", "form",
                                              "wolfram", "maple", "sage", "sympy"};
  return names;
}

Syntax syntax_named(std::string_view name) {
  const auto found = std::ranges::find(syntax_names(), name);
  if (found == syntax_names().end()) throw InputError("unknown syntax '" + std::string(name) + "'");
  return static_cast<Syntax>(found - syntax_names().begin());
}

syntax::Node syntax::read(Excerpt text, Syntax notation, ReaderContext& context) {
  limits::text_length.check(static_cast<double>(text.view().size()));
  switch (notation) {
    case Syntax::automatic: return read_plain(text, Dialect::sums, context.sequence_names);
    case Syntax::latex: return read_latex(text, context);
    case Syntax::form: return read_form(text);
    case Syntax::wolfram: return read_wolfram(text, context);
    default: return read_program(text, notation);
  }
}

syntax::Node syntax::parse(std::string_view source, Dialect dialect) {
  limits::text_length.check(static_cast<double>(source.size()));
  return read_plain(Excerpt(source), dialect);
}

}  // namespace polyzeta
