// Both f(k) and g(M), where M = N - k or N + k, are linear in terms x^k fraction(k) H(w; k). Partial fractions in k
// leave the fraction on one side only. The other side is then bare, y^M H(v; M), and g(M) - y g(M - 1) has a lower
// depth. So the sum S has a recurrence of the first order in N, whose right side is known by induction (Vermaseren,
// hep-ph/9806280). With a binomial coefficient, Pascal's rule and k C(N,k) = N C(N-1,k-1) give the recurrence.

#include "polyzeta/transforms/detail/mixed_sums.hpp"

#include "polyzeta/constants/detail/surd_factors.hpp"
#include "polyzeta/constants/surds.hpp"
#include "polyzeta/reduction/detail/two_steps.hpp"
#include "polyzeta/sums/detail/factorials.hpp"
#include "polyzeta/sums/detail/linear_terms.hpp"
#include "polyzeta/sums/detail/multiples.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/sums/summation.hpp"

namespace polyzeta::detail {
namespace {

/// A `ShiftedTerm` without a shift or a root.
using Side = ShiftedTerm;

SumPolynomial sequence_of(const Side& side) { return as_polynomial(side, Nesting::strict); }
SumPolynomial surd_function(const Surd& number) { return as_function(surd_constant(number)); }
bool is_bare(const Side& side) { return side.fraction.order == 0; }

Side with_order(Side side, int order) {
  side.fraction =
      order == 0 ? PartialFraction() : PartialFraction{side.fraction.offset, order, side.fraction.residue};
  return side;
}

Rational pole_of(const Side& side) { return side.fraction.residue.value() + side.fraction.offset; }

/// The base of a side from which a recurrence is taken.
const Surd& base_of(const Side& side) {
  if (side.growth.binomial() != 0)
    throw InputError(
        "here a central binomial coefficient beside the outer variable is outside the class that can be summed");
  return side.growth.base();
}

/// x^N (N + top)!/(N + bottom)!.
SumPolynomial factorial_quotient(const Surd& x, const Rational& top, const Rational& bottom) {
  if (!(2 * top).is_integer() || !(2 * bottom).is_integer())
    throw InputError(
        "beside a binomial coefficient, a pole that is no integer or half of one is outside the class");
  return growth_function(GrowthFactor::exponential(x)) * factorial_of(1, top) *
         inverse_of_unit(factorial_of(1, bottom)).value();
}

ClosedForm operator+(ClosedForm a, const ClosedForm& b) {
  return {std::move(a.value) + b.value, std::max(a.valid_from, b.valid_from)};
}
ClosedForm operator*(const ClosedForm& form, const SumPolynomial& factor) {
  return {form.value * factor, std::max(form.valid_from, first_defined(factor))};
}
ClosedForm one_step_back(const ClosedForm& form) {
  return {with_argument(form.value, {1, -1}), form.valid_from + 1};
}

LinearCombination<Side, Constant> sides_of(const SumPolynomial& p) {
  LinearCombination<Side, Constant>::Builder sides;
  for (const auto& [constant, terms] : linear_terms(p)) {
    for (const auto& [term, coefficient] : with_shift(terms, Nesting::strict, 0)) {
      // The deepest sums must cancel in a difference, or the induction would not end. So the roots are multiplied.
      sides.add({term.index, term.growth, term.fraction},
                with_surds_multiplied(surd_constant(term.root() * coefficient) * constant));
    }
  }
  return sides.build();
}

/// What the kinds of sum share. M is N + direction k.
class MixedSum {
 public:
  MixedSum(int direction, long its_first) : first(its_first), direction_(direction) {}
  virtual ~MixedSum() = default;

  ClosedForm operator()(const SumPolynomial& f, const SumPolynomial& g) {
    ClosedForm sum{{}, least_n()};
    const auto right_sides = sides_of(g);
    for (const auto& [left, a] : sides_of(f)) {
      for (const auto& [right, b] : right_sides) sum = std::move(sum) + of(left, right) * as_function(a * b);
    }
    return {map_constants(sum.value, tidied), sum.valid_from};
  }

 protected:
  const long first;

  const ClosedForm& of(const Side& f, const Side& g) {
    if (const auto found = known_.find({f, g}); found != known_.end()) return found->second;
    ClosedForm sum = f.fraction.has_pole() && g.fraction.has_pole() ? with_poles_parted(f, g) : with_one_pole(f, g);
    return known_[{f, g}] = {map_constants(sum.value, tidied), sum.valid_from};
  }

  /// The sum S for which (S + ends)/h has the difference `difference`/h.
  ClosedForm solved(const SumPolynomial& h, const ClosedForm& difference, const Side& f, const Side& g,
                    const SumPolynomial& ends = {}) const {
    const SumPolynomial inverse = inverse_of_unit(h).value();
    const ClosedForm step = difference * inverse;
    const long anchor = std::max({step.valid_from - 1, first_defined(step.value) - 1, first_defined(h),
                                  first_defined(inverse), first_defined(ends), least_n()});
    const Constant start =
        (value(sequence_of(f), sequence_of(g), anchor) + value_at(ends, anchor)) * value_at(inverse, anchor);
    return (partial_sum(step.value, anchor + 1) + ClosedForm{as_function(start), anchor}) * h + ClosedForm{-ends};
  }

  /// Moves a power of k to the other side, as one of direction (M - N), or a power of M as one of N + direction k.
  ClosedForm with_power_moved(const Side& f, const Side& g) {
    const bool is_from_g = g.fraction.order < 0;
    const int degree = -(is_from_g ? g : f).fraction.order;
    const RationalFunction n = RationalFunction::variable();
    ClosedForm sum;
    for (int i = 0; i <= degree; ++i) {
      const RationalFunction power = pow(n * direction_, i);
      const ClosedForm part = is_from_g ? (*this)(sequence_of(f) * power, sequence_of(with_order(g, 0)))
                                        : (*this)(sequence_of(with_order(f, 0)), sequence_of(g) * power);
      sum = std::move(sum) + part * (pow(is_from_g ? n : n * -direction_, degree - i) * binomial(degree, i));
    }
    return sum;
  }

  virtual long least_n() const = 0;

 private:
  /// At most one side has a pole.
  virtual ClosedForm with_one_pole(const Side& f, const Side& g) = 0;
  /// The sum at N = n, from its definition.
  virtual Constant value(const SumPolynomial& f, const SumPolynomial& g, long n) const = 0;

  /// (M + b) - direction (k + a) does not depend on k.
  ClosedForm with_poles_parted(const Side& f, const Side& g) {
    const RationalFunction gap = RationalFunction::variable() + pole_of(g) - pole_of(f) * direction_;
    return of(f, with_order(g, g.fraction.order - 1)) * (1 / gap) +
           of(with_order(f, f.fraction.order - 1), g) * (-direction_ / gap);
  }

  int direction_;
  std::map<std::pair<Side, Side>, ClosedForm> known_;
};

/// Without a binomial coefficient. Without `last`, it runs to infinity.
class PlainSum final : public MixedSum {
 public:
  PlainSum(int direction, long from, std::optional<UpperLimit> last, RegularisedSum regularised = {})
      : MixedSum(direction, from),
        is_convolution_(direction < 0),
        last_(last),
        regularised_(std::move(regularised)) {}

 private:
  long least_n() const override {
    return last_ ? std::max(0L, (first - last_->offset + last_->multiple - 1) / last_->multiple) : 0;
  }

  Constant value(const SumPolynomial& f, const SumPolynomial& g, long n) const override {
    if (!last_) return regularised_(f * with_argument(g, {1, n}), first);
    Constant sum;
    for (long k = first; k <= last_->multiple * n + last_->offset; ++k)
      sum += value_at(f, k) * value_at(g, is_convolution_ ? n - k : n + k);
    return sum;
  }

  ClosedForm with_one_pole(const Side& f, const Side& g) override {
    if (g.fraction.order < 0 || (g.fraction.has_pole() && !is_bare(f))) return with_power_moved(f, g);
    if (is_bare(g) && g.growth.binomial() == 0) return with_bare_g(f, g);
    if (!is_convolution_) return with_bare_f(f, g);
    return !is_bare(g) || (is_bare(f) && f.growth.binomial() == 0) ? of(g, f) : with_binomial_g(f, g);
  }

  /// The growth of g is x^M b(M)^p, for which (M + now) g(M) - x (M + before) g(M - 1) has a lower depth.
  struct Step {
    Rational now;
    Rational before;

    explicit Step(const Side& g)
        : now(g.growth.binomial() > 0 ? 0 : -1, 2), before(g.growth.binomial() > 0 ? -1 : 0, 2) {}
  };

  /// By that: the convolution of f with (M + now) g, less x times the one with (M + 1 + before) g at N - 1.
  ClosedForm with_step(const Side& f, const Side& g) {
    const Step step(g);
    const RationalFunction m = RationalFunction::variable();
    const SumPolynomial left = sequence_of(f);
    const SumPolynomial previous = with_argument(sequence_of(g), {1, -1}) * surd_function(g.growth.base());
    const SumPolynomial earlier = previous * (m + step.before);
    return (*this)(left, sequence_of(g) * (m + step.now) - earlier) +
           ClosedForm{as_function(value_at(earlier, first)) * with_argument(left, {1, -first}), least_n() + 1};
  }

  /// Those of a convolution in which k or M is below the first.
  SumPolynomial terms_outside(const Side& f, const Side& g) const {
    SumPolynomial sum;
    for (const auto& [near, far] : {std::pair(f, g), std::pair(g, f)}) {
      for (long j = 0; j < first; ++j)
        sum += as_function(value_at(sequence_of(near), j)) * with_argument(sequence_of(far), {1, -j});
    }
    return sum;
  }

  /// For a bare g with a binomial. As M = N - k, a factor M changes the fraction of f.
  ClosedForm with_binomial_g(const Side& f, const Side& g) {
    const RationalFunction n = RationalFunction::variable();
    const SumPolynomial x = surd_function(g.growth.base());
    const auto [now, before] = Step(g);
    // Solves (N + a) S(N) - x (N + b) S(N - 1) = right. The terms outside the range are put in for that, if they
    // have values, since they would otherwise bring squares of binomials that only cancel in the end.
    const auto solution = [&](const Rational& a, const Rational& b, const ClosedForm& right) {
      const SumPolynomial ends = is_bare(f) || !pole_of(f).is_integer() ? terms_outside(f, g) : 0;
      const ClosedForm whole =
          right + ClosedForm{ends * (n + a) - x * with_argument(ends, {1, -1}) * (n + b), least_n() + 1};
      const ClosedForm difference{multiplied_out(whole.value, SumBasis::strict) * (1 / (n + a)), whole.valid_from};
      return solved(factorial_quotient(g.growth.base(), b, a), difference, f, g, ends);
    };
    if (f.fraction.has_pole()) {
      const ClosedForm& simpler = of(with_order(f, f.fraction.order - 1), g);
      return solution(pole_of(f) + now, pole_of(f) + before,
                      with_step(f, g) + simpler + one_step_back(simpler) * -x);
    }
    if (!is_bare(f)) {
      const Side lower = with_order(f, f.fraction.order + 1);
      const ClosedForm& simpler = of(lower, g);
      return solved(growth_function(GrowthFactor::exponential(g.growth.base())),
                    simpler * (n + now) + one_step_back(simpler) * (x * -(n + before)) + with_step(lower, g) * -1,
                    f, g);
    }
    if (f.growth.base() != g.growth.base())
      throw InputError(
          "a convolution of central binomials with different bases is outside the class that can be summed");
    return solution(now + Step(f).now, 1 + before + Step(f).before, with_step(f, g) + with_step(g, f));
  }

  /// The sum of f(k) g(M + shift) over the last `count` values of k. To infinity, their constant term is 0.
  SumPolynomial last_terms(const SumPolynomial& f, const SumPolynomial& g, long shift, long count) const {
    SumPolynomial sum;
    for (long i = 0; last_ && i < count; ++i) {
      const UpperLimit k{last_->multiple, last_->offset - i};
      sum += with_argument(f, k) * (is_convolution_ ? as_function(value_at(g, shift - k.offset))
                                                    : with_argument(g, {k.multiple + 1, k.offset + shift}));
    }
    return sum;
  }

  ClosedForm with_bare_g(const Side& f, const Side& g) {
    const SumPolynomial y = surd_function(base_of(g));
    const SumPolynomial power = growth_function(g.growth);
    const SumPolynomial left = sequence_of(f);
    if (g.index.empty()) {
      const SumPolynomial term = left * growth_function(is_convolution_ ? g.growth.inverse() : g.growth);
      if (!last_) return {power * as_function(regularised_(term, first)), 0};
      return {power * with_argument(partial_sum(term, first).value, *last_), least_n()};
    }
    const SumPolynomial right = sequence_of(g);
    const ClosedForm ends{y * last_terms(left, right, -1, last_ ? last_->multiple : 0), least_n() + 1};
    return solved(power, (*this)(left, right - y * with_argument(right, {1, -1})) + ends, f, g);
  }

  /// S(N - 1) is the sum of f(k + 1) g(N + k), over a range that starts and ends sooner.
  ClosedForm with_bare_f(const Side& f, const Side& g) {
    const SumPolynomial next = with_argument(sequence_of(f), {1, 1}) * surd_function(1 / base_of(f));
    const SumPolynomial right = sequence_of(g);
    const ClosedForm ends{last_terms(next, right, 0, last_ ? last_->multiple + 1 : 0) -
                              as_function(value_at(next, first - 1)) * with_argument(right, {1, first - 1}),
                          least_n() + 1};
    return solved(growth_function(f.growth.inverse()), (*this)(sequence_of(f) - next, right) + ends, f, g);
  }

  bool is_convolution_;
  std::optional<UpperLimit> last_;
  RegularisedSum regularised_;
};

/// The coefficient C(N, k) as a polynomial.
RationalFunction binomial_polynomial(long k) {
  RationalFunction product = 1;
  for (long i = 0; i < k; ++i) product *= (RationalFunction::variable() - i) / (i + 1);
  return product;
}

class BinomialSum final : public MixedSum {
 public:
  explicit BinomialSum(long from) : MixedSum(-1, from) {}

 private:
  long least_n() const override { return 2 * first - 1; }

  Constant value(const SumPolynomial& f, const SumPolynomial& g, long n) const override {
    Constant sum;
    for (long k = first; k <= n - first; ++k) sum += value_at(f, k) * value_at(g, n - k) * binomial(n, k);
    return sum;
  }

  /// The sum of C(N - 1, k - 1) f(k) g(N - k), less `base` times S(N - 1).
  ClosedForm upper_half(const Side& f, const Side& g, const Surd& base) {
    const SumPolynomial left = sequence_of(f);
    const SumPolynomial right = sequence_of(g);
    const ClosedForm edge{
        as_function(value_at(left, first)) * with_argument(right, {1, 1 - first}) * binomial_polynomial(first - 1),
        least_n()};
    return one_step_back((*this)(with_argument(left, {1, 1}) - left * surd_function(base), right) + edge);
  }

  ClosedForm with_one_pole(const Side& f, const Side& g) override {
    const RationalFunction n = RationalFunction::variable();
    if (f.fraction.order < 0) return upper_half(with_order(f, f.fraction.order + 1), g, 0) * n;
    if (!is_bare(g)) return of(g, f);
    const ClosedForm lower_half = upper_half(g, f, base_of(g));
    if (f.fraction.has_pole()) {
      // As k + a = (N + a) - M, the sum with one pole less is (N + a) S(N) - N y S(N - 1) - N times the lower half.
      const Rational a = pole_of(f);
      return solved(factorial_quotient(g.growth.base(), 0, a),
                    (of(with_order(f, f.fraction.order - 1), g) + lower_half * n) * (1 / (n + a)), f, g);
    }
    const ClosedForm difference = upper_half(f, g, base_of(f)) + lower_half;
    const Surd base = base_of(f) + base_of(g);
    return base.is_zero() ? difference : solved(growth_function(GrowthFactor::exponential(base)), difference, f, g);
  }
};

}  // namespace

ClosedForm convolution(const SumPolynomial& f, const SumPolynomial& g, long first) {
  return PlainSum(-1, first, UpperLimit{1, -first})(f, g);
}

ClosedForm binomial_convolution(const SumPolynomial& f, const SumPolynomial& g, long first) {
  return BinomialSum(first)(f, g);
}

ClosedForm correlation(const SumPolynomial& f, const SumPolynomial& g, long first, UpperLimit last) {
  return PlainSum(1, first, last)(f, g);
}

ClosedForm correlation(const SumPolynomial& f, const SumPolynomial& g, long first, RegularisedSum sum) {
  return PlainSum(1, first, std::nullopt, std::move(sum))(f, g);
}

}  // namespace polyzeta::detail
