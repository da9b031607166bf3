// A sum over w is the sum over w = uv of A_u c_v, where A_u is a formal series with one exponential and c_v a
// constant. Once that is put in, every monomial has one exponential, and what cancels has cancelled exactly. The
// monomials are then taken by the modulus of their exponential, the largest first, until one modulus leaves a
// remainder.

#include "polyzeta/asymptotics/detail/exponential_scales.hpp"

#include "polyzeta/asymptotics/detail/formal_parts.hpp"
#include "polyzeta/asymptotics/detail/scales.hpp"
#include "polyzeta/asymptotics/detail/shifted_expander.hpp"
#include "polyzeta/constants/surds.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/sums/detail/multiples.hpp"
#include "polyzeta/transforms/detail/sum_constants.hpp"
#include "polyzeta/transforms/series.hpp"

namespace polyzeta::detail {
namespace {

/// Series in L = log N + gamma that do not alternate, each by the factor x^N or x^N sqrt(N) in front of it.
using SeriesByGrowth = std::map<GrowthFactor, ConstantSeries>;

struct Descending {
  bool operator()(const Surd& a, const Surd& b) const { return (a - b).sign() > 0; }
};
/// Polynomials in which a sum that is not plain stands for A_u, by the norm of their exponentials.
using Scales = std::map<Surd, SumPolynomial, Descending>;

GrowthFactor total_growth(const SumMonomial& monomial) {
  GrowthFactor product = monomial.other_growth;
  for (const auto& [sum, exponent] : monomial.sums.factors()) {
    if (!has_bases(sum.index)) continue;
    const GrowthFactor own = growth_of(sum.index);
    product = product * GrowthFactor({pow(own.base(), sum.limit.multiple * exponent), own.binomial() * exponent});
  }
  return product;
}

/// A plain prefix u still means the sum, whose own constants are therefore taken out of those that follow it.
SumPolynomial formal_sum_of(const YWord& index, UpperLimit limit, SumConstants& constants) {
  std::vector<Constant> factors(index.size() + 1);
  SumPolynomial sum;
  for (std::size_t cut = index.size() + 1; cut-- > 0;) {
    factors[cut] = constants(index.suffix_from(cut));
    for (std::size_t end = cut + 1; end <= index.size() && !has_bases(index.prefix(end)); ++end)
      factors[cut] -= factors[end] * constants(index.subword(cut, end));
    sum += harmonic_sum(index.prefix(cut), Nesting::strict, limit) * as_function(factors[cut]);
  }
  return sum;
}

SumPolynomial formal_polynomial(const SumPolynomial& p, const Reducer& reducer) {
  for (const auto& term : p) {
    if (term.key.other_growth.parts().factorial != 0)
      throw InputError(
          "a factorial that is no part of a central binomial coefficient is outside the class that can be "
          "expanded");
  }
  SumConstants constants(reducer);
  const SumPolynomial formal = map_sums(p, [&](const HarmonicSum& sum) {
    if (!has_bases(sum.index)) return harmonic_sum(sum.index, sum.nesting, sum.limit);
    SumPolynomial::Builder parts;
    for (const auto& [word, count] :
         sum.nesting == Nesting::strict ? sum.index : change_nesting(sum.index, sum.nesting))
      parts.add(formal_sum_of(word, sum.limit, constants), count);
    return parts.build();
  });
  return map_constants(formal, [&](const Constant& constant) { return reduce_each_symbol(constant, reducer); });
}

Scales by_norms(const SumPolynomial& formal) {
  std::map<GrowthFactor, SumPolynomial::Builder> parts;
  for (const auto& [monomial, coefficient] : formal) parts[total_growth(monomial)].add(monomial, coefficient);
  Scales scales;
  for (auto& [growth, part] : parts) scales[growth.base().norm()] += part.build();
  return scales;
}

/// With every identity between the sums and between the constants applied.
Scales normal_scales(const SumPolynomial& p, const Reducer& reducer) {
  return by_norms(with_relations(formal_polynomial(normal_form(p, SumBasis::strict, reducer), reducer), reducer));
}

/// Expands a formal polynomial. Its plain sums go to `ShiftedExpander`, in one polynomial for each product of the
/// rest.
class FormalExpander {
 public:
  FormalExpander(int order, ExpansionMethod method, const Reducer& reducer)
      : order_(order), method_(method), reducer_(reducer) {}

  SeriesByGrowth expand(const SumPolynomial& formal) {
    std::map<SumMonomial, SumPolynomial::Builder> cofactors;
    for (const auto& [monomial, coefficient] : formal) {
      SumMonomial wide{.other_growth = monomial.other_growth};
      SumMonomial plain{{}, monomial.log_power, monomial.alternates, monomial.constant};
      for (const auto& [sum, exponent] : monomial.sums.factors()) {
        Monomial<HarmonicSum>& sums = (has_bases(sum.index) ? wide : plain).sums;
        sums = sums * Monomial(sum, exponent);
      }
      cofactors[wide].add(plain, coefficient);
    }
    Task task("expanding", static_cast<double>(cofactors.size()));
    for (auto& [wide, cofactor] : cofactors) {
      add(wide, cofactor.build());
      task.advance();
    }
    LinearCombination<std::pair<GrowthFactor, ScaleTerm>, Constant>::Builder all;
    for (auto& [growth, sum] : sums_) {
      for (const auto& [term, coefficient] : sum.build()) all.add({growth, term}, tidied(coefficient));
    }
    SeriesByGrowth result;
    for (const auto& [key, coefficient] : with_relations(all.build(), reducer_))
      result[key.first] += {key.second, coefficient};
    return result;
  }

 private:
  void add(const SumMonomial& wide, const SumPolynomial& cofactor) {
    const GrowthFactor growth = total_growth(wide);
    const Rational power = growth.parts().power - Rational(growth.binomial(), 2);
    const auto whole = static_cast<int>(floor_of(power).get_si());
    const int order = order_ + whole;
    const int degree =
        std::ranges::max(cofactor, {}, [](auto& term) { return term.coefficient.degree(); }).coefficient.degree();
    if (order + degree < 0) return;
    limits::order.check(order + degree - 1);
    const ConstantSeries rest = series_of(wide, order + degree);
    if (rest.is_zero()) return;
    const ConstantSeries plain =
        ShiftedExpander(order - rest.front().key.inverse_power, method_, reducer_).expand(cofactor);
    const Constant root(ConstantMonomial({ConstantSymbol::Kind::root_of_pi}, -growth.binomial()));
    for (const auto& [term, coefficient] : product(plain, rest, order)) {
      const GrowthFactor own({term.alternates ? -growth.base() : growth.base(), 0, 0, power - whole});
      sums_[own].add({term.inverse_power - whole, term.log_power}, coefficient * root);
    }
  }

  /// Without its exponential and its power of sqrt(pi N).
  ConstantSeries series_of(const SumMonomial& wide, int order) {
    ConstantSeries result = with_constant_coefficients(binomial_series(wide.other_growth.binomial(), order));
    for (const auto& [sum, exponent] : wide.sums.factors()) {
      const GrowthFactor growth = growth_of(sum.index);
      const Rational power(-growth.binomial(), 2);
      const auto [multiple, offset] = sum.limit;
      const Surd scale = pow(growth.base(), offset) * GrowthFactor({.power = power}).at(multiple);
      const SurdSeries& own = parts_.try_emplace(order, order).first->second(sum.index);
      const ConstantSeries moved =
          product(with_argument(own.map_coefficients([&](const Surd& c) { return surd_constant(c * scale); }),
                                sum.limit, order),
                  power_series(Rational(offset, multiple), power, order), order);
      result = product(result, detail::power(moved, exponent, order), order);
    }
    return result;
  }

  int order_;
  ExpansionMethod method_;
  const Reducer& reducer_;
  std::map<int, FormalParts> parts_;
  std::map<GrowthFactor, SeriesSum<Constant>> sums_;
};

SeriesByGrowth series_through(int order, const SumPolynomial& formal, const Reducer& reducer) {
  return FormalExpander(order, ExpansionMethod::euler_maclaurin, reducer).expand(formal);
}

/// A constant term that an exponential has swallowed comes to light only where that exponential cancels.
Constant with_value(Constant constant) {
  for (const ConstantSymbol& symbol : symbols_of(constant)) {
    if (symbol.kind == ConstantSymbol::Kind::series && !has_series_limit(symbol.index))
      throw InputError(
          "this needs the constant term of a divergent series that is no polylogarithm at surds, which is outside "
          "the class");
  }
  return constant;
}

/// The size of a term, in an order that puts the largest first.
auto size_of(GrowthFactor growth, ScaleTerm term) {
  return std::pair(term.inverse_power - growth.parts().power, -term.log_power);
}

/// Sets the remainder to the largest term beyond the order, if there is one.
void find_remainder(const SeriesByGrowth& parts, Expansion& expansion) {
  for (const auto& [growth, series] : parts) {
    const std::optional<ScaleTerm> own = first_omitted(series, expansion.order);
    if (!own ||
        (expansion.remainder && size_of(growth, *own) >= size_of(expansion.remainder_growth, *expansion.remainder)))
      continue;
    expansion.remainder = own;
    expansion.remainder_growth =
        GrowthFactor({growth.base().norm().square_root().value_or(growth.base()), 0, 0, growth.parts().power});
  }
}

/// Nothing if a scale has no term beyond the order though it is no finite sum of terms, unless this `is_last_try`.
std::optional<Expansion> expansion_of(const Scales& scales, const ExpansionOptions& options, bool is_last_try,
                                      const Reducer& reducer) {
  Expansion expansion{options.scale, options.order};
  for (const auto& scale : scales) {
    const SumPolynomial& formal = scale.second;
    const auto through = [&](int order) {
      SeriesByGrowth parts = FormalExpander(order, options.method, reducer).expand(formal);
      for (auto& part : parts) part.second = change_scale(part.second, options.scale, order, euler_gamma());
      return parts;
    };
    const SeriesByGrowth parts = through(options.order + 1);
    for (const auto& [growth, series] : parts) {
      const ConstantSeries terms = truncated(series, options.order).map_coefficients(with_value);
      if (growth.is_one() || growth == GrowthFactor::sign()) {
        expansion.terms += terms * ConstantSeries(ScaleTerm{.alternates = !growth.is_one()});
      } else if (!terms.is_zero()) {
        expansion.other_terms[growth] = terms;
      }
    }
    find_remainder(parts, expansion);
    if (!expansion.remainder && is_finite_sum_of_terms(formal, options.scale, options.order)) continue;
    for (int extra = 2; !expansion.remainder && extra < 2 * longest_gap(formal); extra *= 2) {
      if (limits::order.admits(options.order + extra)) find_remainder(through(options.order + extra), expansion);
    }
    if (expansion.remainder) return expansion;
    if (!is_last_try) return std::nullopt;
    const GrowthFactor bound = GrowthFactor::exponential(total_growth(formal.front().key).base());
    find_remainder({{bound, ConstantSeries(ScaleTerm{options.order + 1, 0})}}, expansion);
    return expansion;
  }
  return expansion;
}

bool grows(const Scales& scales) { return !scales.empty() && (scales.begin()->first - 1).sign() > 0; }

/// Identities are applied only if an exponential seems to grow.
Scales scales_of(const SumPolynomial& p, const Reducer& reducer) {
  Scales scales = by_norms(formal_polynomial(p, reducer));
  return grows(scales) ? normal_scales(p, reducer) : scales;
}

bool has_divergent_sum(GrowthFactor growth, ScaleTerm term) {
  const int size = compare_moduli(growth.base(), 1);
  return size > 0 || (size == 0 && size_of(growth, term).first <= (growth.base() == 1 ? 1 : 0));
}

/// No term of p is larger than a power of the logarithm times N to this, apart from exponentials.
int degree_of(const SumPolynomial& formal) {
  int degree = 0;
  for (const auto& [monomial, coefficient] : formal)
    degree = std::max(degree, coefficient.degree() + std::abs(total_growth(monomial).binomial()));
  return degree;
}

}  // namespace

Expansion expand_by_scales(const SumPolynomial& p, const ExpansionOptions& options, const Reducer& reducer) {
  if (auto expansion = expansion_of(by_norms(formal_polynomial(p, reducer)), options, false, reducer))
    return std::move(*expansion);
  return expansion_of(normal_scales(p, reducer), options, true, reducer).value();
}

Constant constant_among_scales(const SumPolynomial& p, Scale scale, const Reducer& reducer) {
  Scales scales = scales_of(p, reducer);
  for (const auto& [norm, formal] : scales) {
    if ((norm - 1).sign() > 0 && !is_finite_sum_of_terms(formal, scale, limits::order.maximum))
      throw InputError("this has no constant term, since the remainder of a growing exponential swallows it");
  }
  return with_value(change_scale(series_through(0, scales[1], reducer)[{}], scale, 0, euler_gamma())[{}]);
}

std::optional<Constant> limit_among_scales(const SumPolynomial& p, const Reducer& reducer) {
  Scales scales = scales_of(p, reducer);
  if (grows(scales)) return std::nullopt;
  SeriesByGrowth parts = series_through(0, scales[1], reducer);
  const ConstantSeries& steady = parts[{}];
  return parts.size() == 1 && steady.is_scalar() ? std::optional(with_value(steady[{}])) : std::nullopt;
}

bool converges_among_scales(const SumPolynomial& p, const Reducer& reducer) {
  if ((largest_norm(p) - 1).sign() < 0) return true;
  Scales scales = scales_of(p, reducer);
  if (grows(scales)) return false;
  return std::ranges::none_of(series_through(1, scales[1], reducer), [](const auto& part) {
    return has_divergent_sum(part.first, part.second.front().key);
  });
}

/// By Taylor's formula in k, each term of the expansion of the summand has a function of N for its coefficient.
bool mixed_series_converges(std::span<const MixedTerm> terms, long multiple, const Reducer& reducer) {
  std::map<std::pair<GrowthFactor, ScaleTerm>, SumPolynomial> coefficients;
  for (const auto& [outer, inner, cross] : terms) {
    const int size = (largest_norm(inner) * largest_norm(cross) - 1).sign();
    if (size > 0) throw InputError("this sum has a growing exponential, so it diverges or is outside the class");
    if (size < 0) continue;
    const SumPolynomial left = formal_polynomial(inner, reducer);
    const SumPolynomial right = formal_polynomial(cross, reducer);
    const int order = degree_of(left) + degree_of(right) + 2;
    const SeriesByGrowth left_parts = series_through(order, left, reducer);
    for (auto [growth, derivative] : series_through(order, right, reducer)) {
      SumPolynomial factor = outer * growth_function(GrowthFactor::exponential(pow(growth.base(), multiple)));
      for (int i = 1; !derivative.is_zero(); ++i) {
        for (const auto& [left_growth, series] : left_parts) {
          for (const auto& [term, coefficient] : product(series, derivative, 2)) {
            // Two square roots make a whole power.
            const GrowthFactor both = left_growth * growth;
            const int whole = both.parts().power == 1 ? 1 : 0;
            const std::pair key(both * GrowthFactor({.power = -whole}),
                                ScaleTerm{term.inverse_power - whole, term.log_power});
            if (has_divergent_sum(key.first, key.second)) coefficients[key] += factor * as_function(coefficient);
          }
        }
        factor *= RationalFunction::variable() * Rational(multiple, i);
        derivative = derivative_of(derivative, growth.parts().power, order);
      }
    }
  }
  return std::ranges::all_of(coefficients, [&](const auto& entry) {
    return normal_form(entry.second, SumBasis::strict, reducer).is_zero();
  });
}

}  // namespace polyzeta::detail
