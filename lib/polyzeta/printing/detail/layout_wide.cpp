// The part of Layout for the wider scale, and for the formulas that have a product or a sum outside the class.

#include "polyzeta/constants/surds.hpp"
#include "polyzeta/printing/detail/layout.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"
#include "polyzeta/scales/detail/unnamed_constants.hpp"

namespace polyzeta::detail {

namespace {

/// It is printed with brackets of its own.
bool is_complex_decimal(const Constant& number) {
  if (number.size() != 1 || !number.front().coefficient.is_one()) return false;
  const auto& factors = number.front().key.factors();
  return factors.size() == 1 && factors.front().exponent == 1 && is_decimal(factors.front().symbol) &&
         acb_is_real(rough_ball(number)) == 0;
}

}  // namespace

std::string Layout::as_base(const Constant& number) const {
  const Summands terms = constant(number);
  const std::string text = sum(terms);
  const bool is_name =
      terms.size() == 1 && terms[0].coefficient.is_one() && text.find_first_of("*/^.+- ,") == std::string::npos;
  const bool has_brackets = is_complex_decimal(number) && text.starts_with(notation_.parenthesised("").front());
  return is_name || has_brackets || text.find_first_not_of("0123456789") == std::string::npos
             ? text
             : notation_.parenthesised(text);
}

Summand Layout::raised(const std::string& base, Summands exponent) const {
  const bool is_below = exponent.size() == 1 && exponent[0].coefficient < 0;
  if (is_below) exponent[0].coefficient *= -1;
  const std::string text = sum(exponent);
  return power(notation_.power(base, text == variable_ ? text : notation_.as_exponent(text)), is_below ? -1 : 1);
}

/// N^(c N) and N^c stand for exp(c N log N) and exp(c log N).
Summand Layout::exponential(const Exponential& factor) const {
  const std::optional<Surd> base = as_surd(factor.base);
  Summand product = base ? growth(GrowthFactor::exponential(*base), variable_)
                         : Summand{.numerator = notation_.power(as_base(factor.base), variable_)};
  const auto is_power_of_n = [](const Magnitude& size) {
    return size.log_power == 1 && (size.power == 1 || size.power == 0);
  };
  for (const auto& [size, coefficient] : factor.exponent.filter(is_power_of_n)) {
    if (size.power == 0 && is_complex_decimal(coefficient)) {
      multiply(product, notation_.power(variable_, as_base(coefficient)));
    } else {
      multiply(product, raised(variable_, wide_terms({Magnitude{size.power}, coefficient}, Scale::log)));
    }
  }
  if (const WideTerms rest = factor.exponent.filter(std::not_fn(is_power_of_n)); !rest.is_zero())
    multiply(product, notation_.call(notation_.function_names().exponential, sum(wide_terms(rest, Scale::log))));
  return product;
}

Summands Layout::wide_terms(const WideTerms& terms, Scale scale) const {
  SeriesTerms all;
  for (const auto& [size, coefficient] : terms)
    all.push_back({{0, size.log_power}, constant(coefficient), GrowthFactor({.power = size.power})});
  return series(std::move(all), names_in(scale));
}

Summands Layout::expansion(const WideExpansion::Form& form, Scale scale) const {
  Summands terms;
  for (const auto& [factor, own, power, series] : form.parts) {
    Summand front = grouped(constant(factor));
    multiply(front, exponential(own));
    multiply(front, fractional_power(variable_, power));
    if (factor == 1 && own == Exponential() && power.is_zero()) {
      std::ranges::move(wide_terms(series, scale), std::back_inserter(terms));
    } else {
      multiply(terms.emplace_back(std::move(front)), grouped(wide_terms(series, scale)));
    }
  }
  if (!form.remainder) return terms;
  Summand size = exponential(form.remainder->exponential);
  multiply(size, log(variable_), form.remainder->size.log_power);
  multiply(size, fractional_power(variable_, form.remainder->size.power));
  if (std::string text = notation_.big_o(sum({size})); !text.empty()) terms.push_back({1, std::move(text)});
  return terms;
}

Summands Layout::nested_terms(const std::vector<NestedTerm>& terms, int level) const {
  const Layout inner = with_variable(notation_.numbered("k", level));
  Summands all;
  for (const auto& [factor, ratio, nested] : terms) {
    Summand outside{.has_sum = nested != nullptr || ratio != 1};
    if (ratio != 1)
      multiply(outside,
               notation_.product(sum(rational_function(ratio, inner.variable_)), inner.variable_, variable_));
    if (nested) {
      const std::string summand = sum({grouped(inner.nested_terms(nested->summand, level + 1))});
      multiply(outside, notation_.sum_from(summand, inner.variable_, nested->first, variable_));
    }
    append_product(all, sum_polynomial(factor), outside);
  }
  return all;
}

}  // namespace polyzeta::detail
