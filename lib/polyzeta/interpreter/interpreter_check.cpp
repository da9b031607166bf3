// The part of Interpreter that checks. With free symbols, the coefficient of each of their monomials is checked by
// itself.

#include "polyzeta/interpreter/detail/function_domain.hpp"
#include "polyzeta/interpreter/detail/resolver.hpp"
#include "polyzeta/interpreter/interpreter.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/sums/normal_form.hpp"

namespace polyzeta {
namespace {

class Checker {
 public:
  Checker(const Reducer& reducer, const Interpreter::Warn& warn, const ExpansionOptions& options)
      : reducer_(reducer), options_(options), reading_{reducer, warn} {}

  CheckReport check(const syntax::Node& whole) {
    if (mentions(whole, "z")) {
      check_function(whole);
    } else {
      check_formula(whole, "closed form");
    }
    for (const syntax::Node& partial_sum : std::exchange(reading_.partial_sums, {}))
      check_formula(partial_sum, "partial sum");
    return std::move(report_);
  }

 private:
  void compare(const std::string& label, const Constant& symbolic, const Constant& direct) {
    std::map<ConstantMonomial, std::array<Constant, 2>, ByDegree> pairs;
    for (auto& [symbols, part] : by_symbols(symbolic)) pairs[symbols][0] = std::move(part);
    for (auto& [symbols, part] : by_symbols(direct)) pairs[symbols][1] = std::move(part);
    for (std::size_t number = 1; const auto& [symbols, pair] : pairs) {
      report_.values.push_back(check_value(pair[0], pair[1]));
      report_.values.back().label =
          label + (symbols.is_one() && pairs.size() == 1
                       ? ""
                       : ", coefficient " + std::to_string(number++) + " of " + std::to_string(pairs.size()));
    }
  }

  void check_formula(const syntax::Node& tree, const std::string& name) {
    detail::SumDomain domain(reading_);
    const SumPolynomial p = domain.polynomial_of(tree);
    std::ranges::move(check_reductions(constants_of(p), 30, reducer_), std::back_inserter(report_.values));
    if (!mentions(tree, "N")) return;

    const Interpreter::Warn silent;
    detail::Reading direct{.reducer = reducer_, .warn = silent, .is_direct = true};
    const SumPolynomial normal = normal_form(p, SumBasis::strict, reducer_);
    for (const long n : {domain.valid_from() + 1, domain.valid_from() + 12}) {
      compare(name + " at N = " + std::to_string(n), value_at(normal, n),
              as_constant(detail::SumDomain(direct).polynomial_of(substituted(tree, "N", ComplexRational{n}))));
    }
    for (const auto& [symbols, part] : by_symbols(p)) {
      report_.expansions.push_back(check_expansion(part, expand(part, options_, reducer_), reducer_));
      report_.expansions.back().expansion.terms.scale(symbols);
    }
  }

  void check_function(const syntax::Node& tree) {
    const PolylogFunction f =
        map_constants(detail::function_of_z(tree, reading_), [&](const Constant& c) { return reducer_.reduce(c); });
    for (const Rational& z : {Rational(1, 3), Rational(5, 7)}) {
      compare("at z = " + z.to_string(), value_at(f, {z}),
              as_constant(detail::SumDomain(reading_).polynomial_of(substituted(tree, "z", ComplexRational{z}))));
    }
  }

  const Reducer& reducer_;
  const ExpansionOptions& options_;
  detail::Reading reading_;
  CheckReport report_;
};

}  // namespace

CheckReport Interpreter::check(const Expression& expression, const ExpansionOptions& options) const {
  return Checker(reducer_, warn_, options).check(expression.resolved().tree);
}

}  // namespace polyzeta
