#include "polyzeta/syntax/detail/recurrence_text.hpp"

#include <utility>

namespace polyzeta::syntax {
namespace {

std::vector<Stretch> sides_of(const Stretch& statement) { return statement.split_at({"==", ":=", "="}); }

/// A line break ends a statement unless an operator stands beside it.
std::vector<Stretch> statements_of(const Stretch& text) {
  const std::string_view all = text.view();
  std::vector<Stretch> statements = text.split([&](std::size_t i) -> std::size_t {
    if (all.substr(i).starts_with("&&") || all.substr(i).starts_with("\\\\")) return 2;
    for (const std::string_view word : {" with ", " and ", " where ", "\\text{ with }", "\\text{ and }"}) {
      if (all.substr(i).starts_with(word)) return word.size();
    }
    if (all[i] != '\n') return is_one_of(all[i], ";,") ? 1 : 0;
    const std::string_view before = text.part(0, i).view();
    const std::string_view after = text.part(i, all.size()).view();
    return before.empty() || after.empty() || is_one_of(before.back(), "+-*/^=") || is_one_of(after[0], "+-*/^=")
               ? 0
               : 1;
  });
  std::erase_if(statements, [](const Stretch& statement) { return statement.view().empty(); });
  return statements;
}

std::optional<IndexedName> lone_term(const Stretch& side) {
  const std::vector<IndexedName> names = indexed_names_in(side.excerpt());
  const bool is_whole =
      !names.empty() && names[0].span.begin == side.span().begin && names[0].span.end == side.span().end;
  return is_whole ? std::optional(names[0]) : std::nullopt;
}

/// In a chain such as a(0) = a(1) = 1, each side equals the last.
void add_equations(WrittenRecurrences& all, const std::vector<Stretch>& sides) {
  for (std::size_t i = 0; i + 1 < sides.size(); ++i)
    all.equations.push_back({sides[i].span(), sides.back().span(), lone_term(sides[i])});
}

/// For a statement such as a_n = \begin{cases} ... \end{cases}. Returns whether it is one.
bool add_cases(WrittenRecurrences& all, const Stretch& statement) {
  const std::vector<Stretch> sides = sides_of(statement);
  const std::optional<Stretch> rows = sides.back().inside({"\\begin{cases}"}, {"\\end{cases}"});
  if (!rows || sides.size() != 2) return false;
  for (const auto& [value, condition] : cases_in(*rows))
    all.equations.push_back({sides[0].span(), value, lone_term(sides[0]), false, condition});
  return true;
}

/// A condition that stands alone is for the equation before it. In "; for n > 1, a(n) = ..." it is for the next.
void add_statements(WrittenRecurrences& all, const Stretch& text) {
  std::optional<Condition> waiting;
  for (Stretch statement : statements_of(text)) {
    if (all.expression) throw SourceError("only the last statement may be an expression", *all.expression);
    if (!waiting && add_cases(all, statement)) continue;
    const std::string_view before = text.part(0, statement.span().begin - text.span().begin).view();
    const std::string_view after = text.part(statement.span().end - text.span().begin, text.view().size()).view();
    const std::optional<Condition> condition = take_condition(statement);
    const bool is_bare = statement.view().empty();
    const std::vector<Stretch> sides = sides_of(statement);
    add_equations(all, sides);
    if (sides.size() == 1 && !is_bare) all.expression = statement.span();
    if (is_bare && !waiting && !before.ends_with(',') && after.starts_with(',')) {
      waiting = condition;
      continue;
    }
    for (const std::optional<Condition>& each : {std::exchange(waiting, std::nullopt), condition}) {
      if (!each) continue;
      if (all.expression || all.equations.empty() || all.equations.back().is_value() ||
          all.equations.back().condition)
        throw SourceError("a condition must stand with the one recurrence that it is for", each->span);
      all.equations.back().condition = each;
    }
  }
  if (waiting) throw SourceError("no recurrence follows this condition", waiting->span);
}

/// The third argument of SymPy's rsolve: {y(0): 1}, {0: 1} or [1, 2].
void add_listed_values(WrittenRecurrences& all, const Stretch& argument) {
  const std::optional<Stretch> items = argument.inside({"{", "[", "("}, {"}", "]", ")"});
  if (!items) argument.fail("expected first values, as in {y(0): 1} or [1, 2]");
  for (const Stretch& item : statements_of(*items)) {
    const std::vector<Stretch> sides = item.split_at({":"});
    if (sides.size() != (argument.view()[0] == '{' ? 2 : 1)) item.fail("expected a first value");
    all.equations.push_back({.left = sides.size() == 2 ? std::optional(sides[0].span()) : std::nullopt,
                             .right = sides.back().span(),
                             .is_listed_value = true});
  }
}

std::optional<WrittenRecurrences> solver_call(Stretch text) {
  text.drop_last({";", ":"});
  const std::optional<Stretch> wolfram = text.inside({"RSolveValue[", "RSolve["}, {"]"});
  const std::optional<Stretch> inner =
      wolfram ? wolfram : text.inside({"rsolve(", "sp.rsolve(", "sympy.rsolve("}, {")"});
  if (!inner) return std::nullopt;
  const std::vector<Stretch> arguments = inner->split_at({","});
  const std::optional<Stretch> set = arguments[0].inside({"{"}, {"}"});
  const bool is_sympy = !wolfram && !set && sides_of(arguments[0]).size() == 1;
  if (arguments.size() != (wolfram ? 3 : 2) && !(is_sympy && arguments.size() == 3))
    text.fail(wolfram ? "this is written RSolve[{equations}, a[n], n]"
                      : "rsolve takes the equations and the unknown, as in y(n)");
  WrittenRecurrences all{.unknown = lone_term(arguments[1]),
                         .notation = wolfram    ? Syntax::wolfram
                                     : is_sympy ? Syntax::sympy
                                                : Syntax::maple};
  if (!all.unknown && !arguments[1].view().empty() && std::ranges::all_of(arguments[1].view(), is_alphanumeric))
    all.unknown = {std::string(arguments[1].view()), wolfram ? arguments[2].view() : "", arguments[1].span()};
  if (!all.unknown) arguments[1].fail("expected one unknown sequence; coupled recurrences are not solved");
  if (wolfram) all.variable = arguments[2].view();
  if (!wolfram && all.unknown->index != all.unknown->variable())
    arguments[1].fail("the index of the unknown must be a name");
  if (!is_sympy) {
    add_statements(all, set.value_or(arguments[0]));
    if (all.expression) throw SourceError("expected an equation", *all.expression);
  } else if (const std::optional<Stretch> sides = arguments[0].inside({"Eq(", "sp.Eq(", "sympy.Eq("}, {")"})) {
    if (sides->split_at({","}).size() != 2) sides->fail("Eq takes two sides");
    add_equations(all, sides->split_at({","}));
  } else {
    all.equations.push_back({arguments[0].span()});
  }
  if (is_sympy && arguments.size() == 3) add_listed_values(all, arguments[2]);
  if (wolfram && all.unknown->index != all.variable) all.expression = arguments[1].span();
  return all;
}

Stretch without_enclosure(const Stretch& text) {
  if (const std::optional<Stretch> display = text.inside({"\\[", "\\("}, {"\\]", "\\)"}))
    return without_enclosure(*display);
  const std::string_view all = text.view();
  const std::size_t end = all.rfind("\\end{");
  if (all.starts_with("\\begin{") && all.ends_with('}') && end != std::string_view::npos && all.find('}') < end)
    return text.part(all.find('}') + 1, end);
  return text.inside({"{"}, {"}"}).value_or(text.inside({"["}, {"]"}).value_or(text));
}

}  // namespace

std::string IndexedName::variable() const {
  const auto* first = std::ranges::find_if(index, is_letter);
  return {first, std::find_if_not(first, index.end(), is_alphanumeric)};
}

std::vector<IndexedName> indexed_names_in(Excerpt text) {
  std::vector<IndexedName> names;
  for (Scanner scanner(text); !scanner.at_end();) {
    const std::size_t begin = scanner.position();
    const bool is_command = scanner.skip("\\");
    const std::string name(is_letter(scanner.peek()) ? scanner.skip_while(is_alphanumeric) : "");
    if (name.empty()) scanner.advance();
    if (name.empty() || (is_command && !is_greek_letter(name))) continue;
    Scanner ahead = scanner;
    const bool is_subscript = ahead.skip("_");
    std::string_view index;
    if (is_one_of(ahead.peek(), is_subscript ? "{(" : "([")) {
      long depth = 0;
      index = ahead.skip_while([&](char c) {
        return (depth += is_one_of(c, "([{") ? 1 : is_one_of(c, ")]}") ? -1 : 0) > 0;
      });
      index.remove_prefix(1);
      ahead.advance();
    } else if (is_subscript) {
      index = ahead.skip_while(is_alphanumeric);
    }
    if (!index.empty() && index.find_first_of(",;=") == std::string_view::npos)
      names.push_back({name, index, {begin, ahead.position()}});
  }
  return names;
}

std::optional<WrittenRecurrences> equations_in(Excerpt text) {
  if (text.view().find('=') == std::string_view::npos && text.view().find("rsolve(") == std::string_view::npos)
    return std::nullopt;
  const Stretch whole = Stretch(text).trimmed();
  if (std::optional<WrittenRecurrences> call = solver_call(whole)) return call;
  Stretch inner = without_enclosure(whole);
  inner.drop_last({"."});
  if (sides_of(inner).size() == 1) return std::nullopt;
  WrittenRecurrences all;
  add_statements(all, inner);
  return all;
}

}  // namespace polyzeta::syntax
