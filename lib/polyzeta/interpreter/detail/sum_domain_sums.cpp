// The part of SumDomain that sums.

#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/detail/shifted_sum.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/sums/summation.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"

namespace polyzeta::detail {

SourceError error_in_term(const SourceError& error, const std::string& place) {
  const std::string cause = error.what();
  return {(cause == "division by zero" ? "the summand has a pole" : cause) + " " + place + ", inside the range",
          error.span(), error.remedy()};
}

void SumDomain::count_terms(double count) const {
  limits::summed_terms.check(static_cast<double>(reading_.terms_summed) + count - 1);
  reading_.terms_summed += std::max(0L, std::lround(count));
}

SumPolynomial SumDomain::sum_of_terms(const Node& summand, const std::string& variable, const Integer& first,
                                      const Integer& last) {
  if (last < first) return {};
  count_terms(Rational(Integer(last - first + 1)).to_double());
  SumPolynomial::Builder sum;
  Task task("adding up terms", Integer(last - first + 1).get_d());
  for (Integer k = first; k <= last; ++k, task.advance()) {
    try {
      sum.add(polynomial_of(substituted(summand, variable, ComplexRational{k})));
    } catch (const SourceError& error) {
      throw error_in_term(error, "at " + written_name(variable) + " = " + k.get_str());
    }
  }
  return sum.build();
}

/// The sum from `first` to N; without `first`, from wherever the summand is regular.
ClosedForm SumDomain::closed_form(const Node& sum, std::optional<long> first) {
  const Node& summand = sum.children[0].children[0];
  const Node& range = sum.children[0].children[1];
  const std::string& variable = range.text;
  SumDomain inner(reading_, variable, this);
  const ClosedForm f{inner.polynomial_of(summand), inner.valid_from()};
  syntax::located(summand, [&] { require_summable(f.value); });
  const auto term = [&](long k) { return with_exact_sums(as_constant(sum_of_terms(summand, variable, k, k))); };
  if (first && f.valid_from > *first) term(f.valid_from - 1);  // names the last pole, however far out
  // The closed form may take long, so a divergent series is refused before it.
  const bool is_infinite = is_series(sum);
  if (is_infinite && !series_converges(f.value, reading_.reducer)) sum.fail(divergent_sum);
  return syntax::located(summand, [&] {
    return is_infinite && first ? shifted_partial_sum(f, *first, term)
                                : partial_sum(f, first.value_or(f.valid_from), term);
  });
}

SumPolynomial SumDomain::summation(const Node& node) {
  const Node& summand = node.children[0].children[0];
  const Node& range = node.children[0].children[1];
  const std::string& variable = range.text;
  const auto is_in_limits = [&](const std::string& name) { return mentions(range, name); };
  if (is_series(node) || std::ranges::any_of(variables(), is_in_limits)) {
    if (std::optional<SumPolynomial> value = with_outer_variables(node)) return std::move(*value);
  }
  Bound lower = bound_of(range.children[0], "a lower limit");
  const std::optional<Bound> upper =
      is_series(node) ? std::nullopt : std::optional(bound_of(range.children[1], "an upper limit"));

  std::optional<ClosedForm> form;
  if (upper && upper->is_integer()) {
    if (!lower.is_integer()) range.fail("the lower limit of this sum passes the upper one");
    // Term by term there is no class to keep to, and no pole beyond the range to mind.
    const Integer count = upper->integer - lower.integer;
    if (range.is_signed_range && count < -1)
      return -sum_of_terms(summand, variable, upper->integer + 1, lower.integer - 1);
    // Many short sums, such as the nested ones of a long result, would use up the terms that may be added.
    constexpr long most_to_add_up = 64;
    const bool is_short =
        count < most_to_add_up && limits::summed_terms.admits(2 * static_cast<double>(reading_.terms_summed));
    if (is_short || count < 1 || reading_.is_direct)
      return sum_of_terms(summand, variable, lower.integer, upper->integer);
    try {
      form = closed_form(node, Rational(lower.integer).to_long());
    } catch (const InputError&) {
      if (!limits::summed_terms.admits(count.get_d())) throw;
      return sum_of_terms(summand, variable, lower.integer, upper->integer);
    }
    if (upper->integer < form->valid_from) return sum_of_terms(summand, variable, lower.integer, upper->integer);
  } else {
    form = closed_form(node, lower.is_integer() ? std::optional(Rational(lower.integer).to_long()) : std::nullopt);
  }

  SumPolynomial below;
  if (!lower.is_integer()) {
    --lower.limit.offset;
    below = at_bound(*form, lower);
    // Where the lower limit is above the upper one, the sum is empty and the difference is not.
    if (upper && upper->limit < lower.limit) range.fail("the lower limit of this sum passes the upper one");
    if (upper && upper->limit.multiple > lower.limit.multiple) {
      at_bound({}, {{upper->limit.multiple - lower.limit.multiple, upper->limit.offset - lower.limit.offset}, 0});
    }
  }
  if (!upper || upper->is_integer()) {
    Nodes& ends = reading_.formulas_in_n.emplace_back(node).children[0].children[1].children;
    ends = {lower.is_integer() ? ends[0] : number_node(range, Rational(form->valid_from + 1)),
            name_node(range, "N")};
  }
  if (upper) return at_bound(*form, *upper) - below;

  const std::optional<Constant> value = limit(form->value, reading_.reducer);
  if (!value) node.fail(divergent_sum);
  return as_function(*value) - below;
}

}  // namespace polyzeta::detail
