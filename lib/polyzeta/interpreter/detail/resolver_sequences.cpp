// The part of Resolver that reads recurrences. Each equation that is no initial value defines one new sequence, and
// may use those before it.

#include "polyzeta/interpreter/detail/linear_forms.hpp"
#include "polyzeta/interpreter/detail/resolver.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"

namespace polyzeta::detail {
namespace {

using syntax::IndexedName;
using syntax::WrittenEquation;

std::vector<IndexedName> indexed_names_of(const WrittenEquation& equation, std::string_view source) {
  std::vector<IndexedName> all;
  for (const std::optional<SourceSpan>& side : {equation.left, equation.right}) {
    if (side) std::ranges::move(syntax::indexed_names_in({source, *side}), std::back_inserter(all));
  }
  return all;
}

/// The letter that a recurrence is written in.
std::string variable_of(const WrittenEquation& equation, const syntax::WrittenRecurrences& all,
                        std::string_view source) {
  if (!all.variable.empty()) return all.variable;
  if (equation.term) return equation.term->variable();
  std::string first;
  for (const IndexedName& term : indexed_names_of(equation, source)) {
    if (term.variable() == "n" || term.variable() == "N") return "n";
    if (first.empty()) first = term.variable();
  }
  return first.empty() || syntax::Excerpt(source, equation.left.value()).view().find('n') != std::string_view::npos
             ? "n"
             : first;
}

/// The greatest b for which the tree has a term of the sequence at N + b. `ranges` are those of the sums round it.
std::optional<long> highest_shift(const Node& tree, const std::string& name, std::vector<const Node*> ranges) {
  if (is_sequence_term(tree) && sequence_name(tree) == name) {
    std::vector<std::string> variables{"N"};
    for (const Node* range : ranges) variables.push_back(range->text);
    std::optional<LinearForm> index = linear_form_of(sequence_index(tree), variables);
    for (; index && !ranges.empty(); ranges.pop_back()) {
      const Rational slope = (*index)[ranges.back()->text];
      const std::optional<LinearForm> end =
          slope.is_zero() ? 0 : linear_form_of(ranges.back()->children[slope > 0 ? 1 : 0], variables);
      index = end ? std::optional(*index + (*end - ranges.back()->text).scale(slope)) : std::nullopt;
    }
    if (index && index->is_scalar()) return std::nullopt;
    if (!index || (*index)["N"] != 1 || !(*index)[{}].is_integer())
      sequence_index(tree).fail(
          "in its own recurrence, a sequence takes the indices n + b, or sums up to those; "
          "recurrences that divide and conquer are outside the class");
    limits::operator_order.check(abs((*index)[{}]).to_double());
    return (*index)[{}].to_long();
  }
  std::optional<long> highest;
  if (is_sum_or_product(tree)) ranges.push_back(&range_of(tree));
  for (const Node& child : tree.children) highest = std::max(highest, highest_shift(child, name, ranges));
  return highest;
}

/// For each term of the sequence in its equation, the b of its index if that is N + b.
std::vector<std::optional<long>> shifts_in(const SequenceDefinition& definition) {
  std::vector<std::optional<long>> shifts;
  any_node(definition.difference(), [&](const Node& node) {
    if (is_sequence_term(node) && sequence_name(node) == definition.name)
      shifts.push_back(offset_from(sequence_index(node), "N"));
    return false;
  });
  return shifts;
}

/// How far those terms lie before the last, and 1 at least.
long steps_back(const SequenceDefinition& definition) {
  long steps = 1;
  for (const std::optional<long> shift : shifts_in(definition))
    steps = std::max(steps, definition.top - shift.value_or(definition.top));
  return steps;
}

void require_variable(const std::optional<syntax::Condition>& condition, const std::string& variable) {
  if (!condition || syntax::in_small_letters(condition->variable) == syntax::in_small_letters(variable)) return;
  throw SourceError("this condition is on " + condition->variable + ", but its equation is in " + variable,
                    condition->span);
}

}  // namespace

/// A function of the language lends its name only where the text cannot be an identity in that function.
std::vector<std::string> sequence_names_in(const syntax::WrittenRecurrences& written, std::string_view source) {
  if (written.unknown) return {written.unknown->name};
  std::vector<std::string> names;
  const auto add = [&](const std::string& name) {
    if (name != "n" && name != "N" && std::ranges::count(names, name) == 0) names.push_back(name);
  };
  for (const WrittenEquation& equation : written.equations) {
    if (!equation.term) continue;
    const std::string& name = equation.term->name;
    const bool recurs =
        name.size() == 1 && std::ranges::count(indexed_names_of(equation, source), name, &IndexedName::name) > 1;
    if (entries_for(name).empty() || written.equations.size() > 1 || recurs) add(name);
  }
  for (const IndexedName& term :
       names.empty() ? indexed_names_of(written.equations.front(), source) : std::vector<IndexedName>()) {
    if (entries_for(term.name).empty() && term.variable() == "n") add(term.name);
  }
  return names;
}

std::optional<Node> Resolver::sequence_term(const Node& node) {
  if (sequence_names_.empty()) return std::nullopt;
  const bool is_name = node.kind == Node::Kind::name;
  const std::string name = is_name ? node.text.substr(0, node.text.find('_')) : node.text;
  if (std::ranges::count(sequence_names_, name) == 0) return std::nullopt;
  if (is_name) {
    // Some readers take a subscript for a part of the name.
    const std::string index = node.text.substr(std::min(node.text.size(), name.size() + 1));
    if (index.empty()) return std::nullopt;
    const bool is_number = std::ranges::all_of(index, syntax::is_digit);
    return term_node(node, name, value({is_number ? Node::Kind::number : Node::Kind::name, node.span, index}));
  }
  const auto is_empty = [](const Node& list) { return list.children.empty(); };
  const bool has_one_index =
      node.children[0].children.size() == 1 &&
      (node.kind == Node::Kind::call ? node.children.size() == 1
                                     : std::all_of(node.children.begin() + 1, node.children.end(), is_empty));
  return has_one_index ? std::optional(term_node(node, name, value(argument(node)))) : std::nullopt;
}

Node Resolver::side_of(SourceSpan span, const std::vector<Attempt>& attempts, const std::string& variable) {
  Scope scope = scope_;
  const bool is_usual = variable == "n" || variable == "N";
  const std::string bound = hiding(variable);
  if (!is_usual) scope.variables.push_back(variable);
  const Within within(*this, std::move(scope));
  Node tree = read({source_.text, span}, attempts);
  if (!is_usual && (mentions(tree, small_n) || mentions(tree, "N")))
    tree.fail(variable.empty() ? "an initial value cannot depend on n"
                               : "in this recurrence only " + variable + " may vary");
  if (mentions(tree, "z") && bound != "z") tree.fail("a recurrence cannot depend on z");
  rename(tree, is_usual ? small_n : bound, "N");
  return tree;
}

SequenceDefinition Resolver::definition_by(Node left, Node right) const {
  SequenceDefinition definition{"", std::move(left), std::move(right)};
  const Node whole = definition.difference();
  any_node(whole, [&](const Node& node) {
    if (!is_sequence_term(node) ||
        std::ranges::count(sequences_, sequence_name(node), &SequenceDefinition::name) > 0)
      return false;
    if (!definition.name.empty() && definition.name != sequence_name(node))
      node.fail("no recurrence before this defines " + sequence_name(node) +
                "; coupled recurrences are not solved");
    definition.name = sequence_name(node);
    return false;
  });
  if (definition.name.empty()) whole.fail("this equation does not involve a new sequence");
  const std::optional<long> top = highest_shift(whole, definition.name, {});
  if (!top)
    whole.fail("this is neither a recurrence nor one initial value, such as " + definition.name + "(0) = 1");
  definition.top = *top;
  return definition;
}

/// The outermost index that it allows. `inwards` is 1 for a lower bound, and -1 for an upper one.
long Resolver::index_at(const syntax::Condition::Bound& bound, int inwards, const std::vector<Attempt>& attempts) {
  const long value = syntax::evaluate_long(side_of(bound.value, attempts, ""), "a bound");
  limits::shift.check(std::abs(static_cast<double>(value)));
  return bound.is_strict ? value + inwards : value;
}

void Resolver::add_values(const WrittenEquation& equation, const std::vector<Attempt>& attempts, long place) {
  const std::string variable = equation.condition && equation.term ? equation.term->variable() : "";
  Node left = equation.left ? side_of(*equation.left, attempts, variable)
                            : Node{Node::Kind::number, equation.right.value(), std::to_string(place)};
  if (equation.is_listed_value && !is_sequence_term(left)) left = term_node(left, sequence_names_.front(), left);
  if (!is_sequence_term(left) || (equation.condition && !sequence_index(left).is_name("N")))
    left.fail("expected a term of a sequence at a number, or at n if a condition bounds that");
  const auto definition = std::ranges::find(sequences_, sequence_name(left), &SequenceDefinition::name);
  if (definition == sequences_.end()) left.fail("no recurrence defines " + sequence_name(left));
  const std::optional<syntax::Condition>& condition = equation.condition;
  require_variable(condition, variable);
  const long last = condition ? index_at(condition->upper.value(), -1, attempts)
                              : syntax::evaluate_long(sequence_index(left), "an index");
  limits::shift.check(std::abs(static_cast<double>(last)));
  // Without a lower bound, the values go back to 0, and as far as the next equation looks.
  const long first = !condition         ? last
                     : condition->lower ? index_at(*condition->lower, 1, attempts)
                                        : std::min(0L, last + 1 - steps_back(*definition));
  const bool is_unknown = syntax::Excerpt(source_.text, equation.right.value()).view() == "unknown";
  for (long n = first; n <= last; ++n) {
    const auto value =
        is_unknown
            ? std::nullopt
            : std::optional(substituted(side_of(*equation.right, attempts, variable), "N", ComplexRational{n}));
    if (!definition->values.emplace(n, value).second) left.fail("this value is given twice");
  }
}

Node Resolver::read_with_sequences(syntax::Excerpt text) {
  std::optional<syntax::WrittenRecurrences> written;
  try {
    return read(text, source_.notation);
  } catch (const SourceError&) {
    written = syntax::equations_in(text);
    if (written) sequence_names_ = sequence_names_in(*written, source_.text);
    if (sequence_names_.empty()) throw;
  }
  std::ranges::copy(sequence_names_, std::back_inserter(known_names_));
  std::vector<Attempt> attempts =
      attempts_for(text.view(), source_.notation == Syntax::automatic ? written->notation : source_.notation);
  const auto is_value = [&](const WrittenEquation& equation) {
    const std::string name = equation.term ? equation.term->variable() : "n";
    return equation.is_value() || (name != "n" && name != "N" && source_.options.values().contains(name));
  };
  for (const WrittenEquation& equation : written->equations) {
    if (is_value(equation)) continue;
    const std::string variable = variable_of(equation, *written, source_.text);
    Node left = side_of(equation.left.value(), attempts, variable);
    Node right = equation.right ? side_of(*equation.right, attempts, variable) : number_node(left, Rational());
    SequenceDefinition& added = sequences_.emplace_back(definition_by(std::move(left), std::move(right)));
    require_variable(equation.condition, variable);
    if (equation.condition) added.holds_from = index_at(equation.condition->lower.value(), 1, attempts);
    if (const auto shifts = shifts_in(added);
        shifts.size() > 1 && std::ranges::count(shifts, added.top) == std::ssize(shifts))
      notes_.push_back(
          {Note::Level::warning, "every term of " + added.name +
                                     " in its equation has the same index; a subscript such as n-1 needs braces"});
  }
  for (long place = 0; const WrittenEquation& equation : written->equations) {
    if (is_value(equation)) add_values(equation, attempts, place++);
  }
  has_capital_n_ = false;
  const Node origin{Node::Kind::name, text.span};
  if (sequences_.empty()) origin.fail("this has no recurrence");
  if (!written->expression) return term_node(origin, sequences_.back().name, name_node(origin, small_n));
  if (!written->variable.empty()) return side_of(*written->expression, attempts, written->variable);
  return read({source_.text, *written->expression}, attempts);
}

}  // namespace polyzeta::detail
