#include "polyzeta/syntax/detail/recurrence_text.hpp"

#include <utility>

#include "polyzeta/core/execution.hpp"

namespace polyzeta::syntax {
namespace {

using Marks = std::initializer_list<std::string_view>;

/// A part of the text that can be shortened from either end.
class Stretch {
 public:
  explicit Stretch(Excerpt text) : text_(text) {}

  std::string_view view() const { return text_.view(); }
  SourceSpan span() const { return text_.span; }
  Excerpt excerpt() const { return text_; }
  Stretch part(std::size_t begin, std::size_t end) const {
    return Stretch({text_.source, {text_.span.begin + begin, text_.span.begin + end}}).trimmed();
  }

  bool drop_first(Marks marks) {
    const auto* found =
        std::ranges::find_if(marks, [&](std::string_view mark) { return view().starts_with(mark); });
    if (found != marks.end()) text_.span.begin += found->size();
    return found != marks.end();
  }
  bool drop_last(Marks marks) {
    const auto* found = std::ranges::find_if(marks, [&](std::string_view mark) { return view().ends_with(mark); });
    if (found != marks.end()) text_.span.end -= found->size();
    return found != marks.end();
  }

  /// Without blanks, and without the spaces and marks of alignment of LaTeX.
  Stretch trimmed() const {
    Stretch rest = *this;
    const Marks blanks{"\\ ", " ", "\t", "\n", "\r", "&", "$", "~", "\\quad", "\\qquad", "\\,", "\\;", "\xC2\xA0"};
    while (rest.drop_first(blanks) || rest.drop_last(blanks)) continue;
    return rest;
  }

  /// The parts between the separators that stand outside all brackets. `length_at` says how long one is, or 0.
  template <class LengthAt>
  std::vector<Stretch> split(LengthAt length_at) const {
    const std::string_view text = view();
    std::vector<Stretch> parts;
    std::size_t begin = 0;
    long depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (const std::size_t length = depth == 0 ? length_at(i) : 0; length > 0) {
        polyzeta::detail::poll();
        parts.push_back(part(begin, i));
        begin = i + length;
        i = begin - 1;
      } else if (text[i] == '\\' && i + 1 < text.size() && is_one_of(text[i + 1], ",; \\")) {
        ++i;
      } else {
        depth += is_one_of(text[i], "([{") ? 1 : is_one_of(text[i], ")]}") ? -1 : 0;
      }
    }
    parts.push_back(part(begin, text.size()));
    return parts;
  }

  std::vector<Stretch> split_at(Marks marks) const {
    return split([&](std::size_t i) {
      const auto* found =
          std::ranges::find_if(marks, [&](auto mark) { return view().substr(i).starts_with(mark); });
      return found == marks.end() || (i > 0 && is_one_of(view()[i - 1], "<>")) ? 0 : found->size();
    });
  }

  /// What stands between the marks, if they enclose all of it.
  std::optional<Stretch> inside(Marks openings, Marks closings) const {
    Stretch inner = *this;
    if (!inner.drop_first(openings) || !inner.drop_last(closings)) return std::nullopt;
    long depth = 0;
    for (const char c : inner.view()) {
      if (is_one_of(c, "([{")) ++depth;
      if (is_one_of(c, ")]}")) --depth;
      if (depth < 0) return std::nullopt;
    }
    return inner.trimmed();
  }

  [[noreturn]] void fail(const std::string& message) const { throw SourceError(message, span()); }

 private:
  Excerpt text_;
};

std::vector<Stretch> sides_of(const Stretch& statement) { return statement.split_at({"==", ":=", "="}); }

/// A line break ends a statement unless an operator stands beside it.
std::vector<Stretch> statements_of(const Stretch& text) {
  const std::string_view all = text.view();
  std::vector<Stretch> statements = text.split([&](std::size_t i) -> std::size_t {
    if (all.substr(i).starts_with("&&") || all.substr(i).starts_with("\\\\")) return 2;
    for (const std::string_view word : {" with ", " and ", " where "}) {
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

/// Takes a condition such as "for n >= 2" or "(n < M)" off the end of a statement.
std::optional<Condition> take_condition(Stretch& statement) {
  const Marks lower{">=", "≥", "\\geqslant", "\\geq", "\\ge", ">"};
  const Marks upper{"<=", "≤", "\\leqslant", "\\leq", "\\le ", "<"};
  const std::string_view text = statement.view();
  std::size_t place = std::string_view::npos;
  for (const Marks signs : {lower, upper}) {
    for (const std::string_view sign : signs) place = std::min(place, text.find(sign));
  }
  if (place == std::string_view::npos) return std::nullopt;
  Stretch rest = statement.part(0, place);
  Stretch bound = statement.part(place, text.size());
  Condition condition{.is_strict = is_one_of(text[place], "<>") && !text.substr(place + 1).starts_with('=')};
  condition.is_lower_bound = bound.drop_first(lower);
  if (!condition.is_lower_bound) bound.drop_first(upper);
  const auto drop = [&](Marks marks) { return (rest = rest.trimmed()).drop_last(marks); };
  if (!drop({"n", "N", "k", "m", "j", "i"})) return std::nullopt;
  const bool is_set_apart =
      rest.view().ends_with("quad ") || rest.view().ends_with("&") || rest.view().ends_with("& ");
  const bool has_brackets = drop({"("});
  if (has_brackets && !bound.drop_last({")"})) return std::nullopt;
  const bool has_word = drop(
      {"\\text{for }", "\\text{ for }", "\\text{for}", "\\text{if }", "\\forall", "for all", "for", "For", "if"});
  if (!has_word && !has_brackets && !is_set_apart && !rest.view().empty()) return std::nullopt;
  statement = rest.trimmed();
  condition.bound = bound.trimmed().span();
  return condition;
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

/// A condition that stands alone is for the equation before it. In "; for n > 1, a(n) = ..." it is for the next.
void add_statements(WrittenRecurrences& all, const Stretch& text) {
  std::optional<Condition> waiting;
  for (Stretch statement : statements_of(text)) {
    if (all.expression) throw SourceError("only the last statement may be an expression", *all.expression);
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
        throw SourceError("a condition must stand with the one recurrence that it is for", each->bound);
      all.equations.back().condition = each;
    }
  }
  if (waiting) throw SourceError("no recurrence follows this condition", waiting->bound);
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
