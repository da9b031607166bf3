#include "polyzeta/calculator/calculator.hpp"

#include "polyzeta/calculator/detail/unreduced.hpp"
#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/interpreter/detail/in_class_or_beyond.hpp"
#include "polyzeta/interpreter/detail/resolver.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/polylog/coefficients.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/scales/detail/wide_results.hpp"
#include "polyzeta/sums/exact_values.hpp"

namespace polyzeta {
namespace {

/// Whether it is a number with an infinite sum or product, whose limit the wider scale may have.
bool is_number_with_limit(const Expression& expression) {
  const syntax::Node& tree = expression.resolved().tree;
  return !mentions(tree, "N") && !expression.mentions_z() && any_node(tree, detail::runs_to_infinity);
}

/// Whether the result is about a sequence that has been given a value at the index 0, or before.
bool has_term_at_zero(const Expression& expression) {
  const std::vector<detail::SequenceDefinition>& sequences = expression.resolved().sequences;
  if (sequences.empty()) return false;
  const auto& values = sequences.back().values;
  return std::any_of(values.begin(), values.upper_bound(0),
                     [](const auto& value) { return value.second.has_value(); });
}

/// A series outside the class may still be a derivative of zeta.
ClosedForm formula_or_named_limit(const Expression& expression, const Interpreter& interpreter) try {
  return interpreter.formula(expression);
} catch (const SourceError& refusal) {
  if (!is_number_with_limit(expression)) throw;
  try {
    // One digit is all the work that a constant without a name is worth here.
    if (!interpreter.wide_constant(expression, Scale::log, 1).is_estimated)
      return {as_function(std::get<Constant>(interpreter.wide_constant(expression).value))};
  } catch (const SourceError&) {
    throw SourceError(refusal);
  }
  throw SourceError(refusal.what() + std::string("; `eval` estimates its digits"), refusal.span(),
                    refusal.remedy());
}

}  // namespace

/// One call of a method. It gathers the notes, and makes the result of a reduced value.
class Calculator::Run {
 public:
  explicit Run(const Calculator& calculator)
      : interpreter(calculator.reducer_,
                    [this](const std::string& text) {
                      add({Note::Level::warning, text});
                    }),
        calculator_(calculator),
        entry_(calculator.reducer_.tables().execution()) {}
  Run(const Run&) = delete;
  Run& operator=(const Run&) = delete;
  ~Run() = default;

  const Interpreter interpreter;

  Expression read(const Input& input) {
    Expression expression = input.read(calculator_.reading_);
    for (const Note& note : expression.notes()) add(note);
    assumptions_.is_conjectured |= expression.is_conjectured();
    if (has_term_at_zero(expression)) usual_start_ = 0;
    return expression;
  }
  ClosedForm formula(const Input& input) { return interpreter.formula(read(input)); }
  FunctionForm function_form(const Input& input) {
    FunctionForm form = interpreter.function_form(read(input));
    if (form.is_local)
      add({Note::Level::note, "this holds for " + (form.end ? "0 < z < " + form.end->to_string() : "z > 0") +
                                  ", and continues from there"});
    return form;
  }
  PolylogFunction function(const Input& input) { return function_form(input).function_of_z(); }

  void add(Note note) {
    if (std::ranges::count(notes_, note) == 0) notes_.push_back(std::move(note));
  }

  Result result(const Constant& reduced) { return as_it_is(basis_for(reduced)(reduced)); }

  Result result(const ClosedForm& reduced) {
    const BasisChange basis = basis_for(constants_of(reduced.value));
    note_start(reduced.valid_from);
    return as_it_is(ClosedForm{map_constants(reduced.value, basis), reduced.valid_from});
  }

  Result result(const NestedForm& form, SumBasis sums) {
    note_start(form.valid_from);
    return as_it_is(map_factors(form, [&](const SumPolynomial& factor) {
      const SumPolynomial normal = normal_form(factor, sums, calculator_.reducer_);
      return map_constants(normal, basis_for(constants_of(normal)));
    }));
  }

  Result result(WideExpansion expansion, bool has_digits) {
    if (std::optional<Expansion> narrow = has_digits ? std::nullopt : detail::narrowed(expansion))
      return result_of_series(std::move(*narrow));
    std::set<std::string> polynomials;
    for (const WideExpansion::Root& root : expansion.roots) {
      // Its conjugates need no note of their own.
      if (polynomials.insert(polynomial_text(root)).second)
        add({Note::Level::note, to_string(root.value) + " is a root of " + polynomial_text(root) +
                                    (has_digits ? "" : "; LaTeX and JSON have the exact coefficients in it")});
    }
    if (expansion.is_estimated) note_estimate();
    const BasisChange basis = basis_for(constants_of(expansion));
    return as_it_is(map_constants(std::move(expansion), basis));
  }

  Result result(const WideConstant& constant) {
    if (constant.is_estimated) note_estimate();
    return std::visit([&](const auto& value) { return result(value); }, constant.value);
  }

  Result result_of_series(Expansion reduced) {
    const BasisChange basis = basis_for(constants_of(reduced));
    return as_it_is(basis.is_identity() ? std::move(reduced) : map_constants(std::move(reduced), basis));
  }

  template <class Series>
  Result result_of_series(Series reduced) {
    reduced.terms = reduced.terms.map_coefficients(basis_for(constants_of(reduced.terms)));
    return as_it_is(std::move(reduced));
  }

  PolylogFunction in_basis(const PolylogFunction& f) {
    const PolylogFunction normal = detail::reduce_together(f, calculator_.reducer_);
    return map_constants(normal, basis_for(constants_of(normal)));
  }

  Result result(const PolylogFunction& f) { return as_it_is(in_basis(f)); }

  Result result(const RootFunction& f) {
    return f.degree == 1 ? result(f.function) : as_it_is(RootFunction{in_basis(f.function), f.degree});
  }

  Result result(BySymbols<NumericValue> parts) {
    for (const auto& part : parts) {
      NumericValue value = part.second;
      // Another note says why.
      value.is_proved |= record_.is_recognised() || assumptions_.is_estimated;
      for (Note& note : notes_on(value)) add(std::move(note));
    }
    return as_it_is(std::move(parts));
  }

  /// It compares digits, whatever the reductions in it rest on.
  Result verdict(CheckReport report) {
    if (std::ranges::any_of(report.wide_expansions,
                            [](const WideCheck& each) { return each.expansion.is_estimated; }))
      note_estimate();
    return {std::move(report), std::move(notes_), assumptions_};
  }

  template <class Value>
  Result as_it_is(Value value) {
    if (record_.is_recognised()) add(recognition_note());
    assumptions_.is_recognised = record_.is_recognised();
    return {std::move(value), std::move(notes_), assumptions_};
  }

 private:
  void note_estimate() {
    assumptions_.is_estimated = true;
    add({Note::Level::note, "this rests on constants that are estimated from distant terms, and is not proved"});
  }

  void note_start(long valid_from) {
    if (valid_from > usual_start_) add({Note::Level::note, "this holds for N >= " + std::to_string(valid_from)});
  }

  /// For a result with these constants, after a warning of those that are not reduced.
  BasisChange basis_for(const Constant& all) {
    for (Note& note : detail::notes_on_unreduced(all, calculator_.reducer_, record_)) add(std::move(note));
    return calculator_.basis_.for_symbols_of(all);
  }

  const Calculator& calculator_;
  detail::Entry entry_;
  ReductionRecord record_;
  std::vector<Note> notes_;
  Assumptions assumptions_;
  /// A formula that holds from here on needs no note.
  long usual_start_ = 1;
};

Expression Calculator::Input::read(const ReadOptions& options) const {
  const auto* text = std::get_if<std::string>(&value_);
  return text != nullptr ? Expression(*text, options) : std::get<Expression>(value_);
}

Calculator::Calculator(ReadOptions reading, BasisOptions basis, Reducer reducer)
    : reading_(std::move(reading)), reducer_(std::move(reducer)), basis_(std::move(basis), reducer_) {}

Result Calculator::reduce(const Input& input, SumBasis sums) const {
  Run run(*this);
  const Expression expression = run.read(input);
  if (expression.mentions_z()) {
    const FunctionForm form = run.function_form(expression);
    return run.result(RootFunction{form.value, form.degree});
  }
  const std::optional<NestedForm> solution = run.interpreter.solution(expression);
  if (solution && !solution->as_closed_form()) return run.result(*solution, sums);
  ClosedForm form =
      solution ? solution->as_closed_form().value() : formula_or_named_limit(expression, run.interpreter);
  form.value = normal_form(form.value, sums, reducer_);
  form.valid_from = std::max(form.valid_from, first_defined(form.value));
  return run.result(form);
}

Result Calculator::expand(const Input& input, const ExpansionOptions& options, std::optional<int> digits) const {
  Run run(*this);
  const Expression expression = run.read(input);
  const auto in_class = [&] {
    if (!digits) return run.result_of_series(polyzeta::expand(run.formula(expression).value, options, reducer_));
    BySymbols<NumericExpansion> parts = run.interpreter.expand_numerically(expression, options, *digits);
    if (!std::ranges::all_of(parts, [](const auto& part) { return part.second.is_proved(); }))
      run.add({Note::Level::note, "the errors of these coefficients are estimated, not proved"});
    return run.as_it_is(std::move(parts));
  };
  return detail::in_class_or_beyond(in_class, [&] {
    return run.result(run.interpreter.wide_expansion(expression, options, digits), digits.has_value());
  });
}

Result Calculator::constant(const Input& input, Scale scale, std::optional<int> digits) const {
  Run run(*this);
  const Expression expression = run.read(input);
  const auto in_class = [&] {
    if (!digits) return run.result(constant_term(run.formula(expression).value, scale, reducer_));
    const Interpreter proved = run.interpreter.proved_only();
    const Constant exact = constant_term(proved.formula(expression).value, scale, proved.reducer());
    return run.result(evaluate_by_symbols(exact, *digits, reducer_));
  };
  return detail::in_class_or_beyond(
      in_class, [&] { return run.result(run.interpreter.wide_constant(expression, scale, digits)); });
}

Result Calculator::evaluate(const Input& input, int digits, const std::optional<Point>& point) const {
  Run run(*this);
  const Expression expression = run.read(input);
  const auto in_class = [&] { return run.result(run.interpreter.evaluate(expression, digits, point)); };
  if (!is_number_with_limit(expression)) return in_class();
  return detail::in_class_or_beyond(
      in_class, [&] { return run.result(run.interpreter.wide_constant(expression, Scale::log, digits)); });
}

Result Calculator::evaluate_function(const Input& input, const Surd& z, int digits) const {
  Run run(*this);
  return run.result(run.interpreter.evaluate_function(run.read(input), z, digits));
}

Result Calculator::check(const Input& input, const ExpansionOptions& options) const {
  Run run(*this);
  CheckReport report = run.interpreter.check(run.read(input), options);
  if (!report.omissions.empty()) run.add({Note::Level::warning, "not all of this could be checked"});
  return run.verdict(std::move(report));
}

Result Calculator::coaction(const Input& input) const {
  Run run(*this);
  const SumPolynomial value = run.formula(input).value;
  if (depends_on_n(value)) throw InputError("the coaction takes a constant, and this depends on N");
  Coaction found = coaction_of(with_exact_sums(as_constant(value)), reducer_);
  for (Coaction::Primitive& primitive : found.primitives) primitive.derivative = basis_(primitive.derivative);
  found.image = found.image.map_coefficients(basis_);
  return run.as_it_is(std::move(found));
}

Result Calculator::function(const Input& input) const {
  Run run(*this);
  const FunctionForm form = run.function_form(input);
  return run.result(RootFunction{form.value, form.degree});
}

Result Calculator::theta(const Input& input) const {
  Run run(*this);
  return run.result(polyzeta::theta(run.function(input)));
}

Result Calculator::derivative(const Input& input) const {
  Run run(*this);
  return run.result(polyzeta::derivative(run.function(input)));
}

Result Calculator::primitive(const Input& input) const {
  Run run(*this);
  return run.result(polyzeta::primitive(detail::reduce_each_symbol(run.function(input), reducer_)));
}

Result Calculator::limit(const Input& input, const Place& place) const {
  Run run(*this);
  return run.result(run.interpreter.limit(run.read(input), place));
}

Result Calculator::local_expansion(const Input& input, const Place& place, int order) const {
  Run run(*this);
  return run.result_of_series(run.interpreter.local_expansion(run.read(input), place, order));
}

Result Calculator::hadamard_product(const std::vector<Input>& factors) const {
  if (factors.empty()) throw InputError("a product needs a factor");
  Run run(*this);
  PolylogFunction product = run.function(factors.front());
  for (std::size_t i = 1; i < factors.size(); ++i)
    product = polyzeta::hadamard_product(product, run.function(factors[i]));
  return run.result(product);
}

Result Calculator::coefficient(const Input& input) const {
  Run run(*this);
  const ClosedForm form = taylor_coefficient(run.function(input));
  return run.result(ClosedForm{normal_form(form.value, SumBasis::strict, reducer_), form.valid_from});
}

Result Calculator::coefficient_expansion(const Input& input, const ExpansionOptions& options) const {
  Run run(*this);
  return run.result_of_series(expand_coefficient(run.function(input), options, reducer_));
}

Result Calculator::connect(const Input& input) const {
  Run run(*this);
  return run.as_it_is(ReflectedFunction{run.in_basis(reflect(run.function(input), reducer_))});
}

Result Calculator::singular_expansion(const Input& input, int order) const {
  Run run(*this);
  return run.result_of_series(polyzeta::singular_expansion(run.function(input), order, reducer_));
}

Result Calculator::generating_function(const Input& input) const {
  Run run(*this);
  const Piecewise sequence = run.interpreter.sequence(run.read(input));
  if (const long first = sequence.first_defined(); first > 1)
    run.add({Note::Level::note, "the series starts at N = " + std::to_string(first) + ", after the last pole"});
  return run.result(polyzeta::generating_function(sequence));
}

Result Calculator::present(const ClosedForm& reduced) const { return Run(*this).result(reduced); }

}  // namespace polyzeta
