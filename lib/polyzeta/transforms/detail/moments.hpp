#pragma once

#include <map>

#include "polyzeta/core/log_series.hpp"
#include "polyzeta/polylog/detail/partial_fractions.hpp"
#include "polyzeta/reduction/reducer.hpp"
#include "polyzeta/sums/sum_polynomial.hpp"

/// The parts that the Mellin transform shares with its inverse. An integral up to 1 is its *finite part*: the
/// constant term of the integral up to 1 - t, in powers of t and log t. For a simple pole, that is the plus
/// distribution.
namespace polyzeta::detail {

/// growth(n) S(index; n)/n^power, with a non-strict sum.
struct Moment {
  GrowthFactor growth{};
  int power = 0;
  YWord index{};

  int weight() const { return power + index.weight(); }
  friend std::strong_ordering operator<=>(const Moment&, const Moment&) = default;
};

using Moments = LinearCombination<Moment, Constant>;

/// The integrals of single words against powers of x. It remembers, so one object serves one thread. Its methods
/// throw as `require_outside_the_range` does.
class WordMoments {
 public:
  explicit WordMoments(const Reducer& reducer) : reducer_(reducer) {}

  /// The integral of x^(n-1) G(word; x).
  Moments of_word(const PoleWord& word);
  /// The integral of x^n dG(word; x), which for the word a v is that of x^n G(v; x)/(x - a).
  const Moments& of_differential(const PoleWord& word) { return entry_for(word).of_differential; }

 private:
  struct Entry {
    /// G(word; 1), regularised and reduced.
    Constant value;
    Moments of_differential;
  };
  const Entry& entry_for(const PoleWord& word);

  const Reducer& reducer_;
  std::map<PoleWord, Entry> known_;
};

/// Throws `InputError` if a letter or a pole lies strictly between 0 and 1.
void require_outside_the_range(Pole pole);

/// The series of x^exponent f in t = 1 - x, through t^order, from that of f. The exponent may depend on N.
LogSeries<SumPolynomial> times_power_of_x(const LogSeries<Constant>& f, const RationalFunction& exponent,
                                          int order);

/// The transform with the finite part, whatever the order of the pole at 1.
SumPolynomial finite_part_transform(const FractionForm& f, const Reducer& reducer);

/// The integral from 0 to 1, with the finite part at both ends.
Constant finite_part_integral(const FractionForm& f, const Reducer& reducer);

/// Whether a function has a term in 1/(1 - x)^order or in a higher pole, with any power of the logarithm.
bool has_pole_at_one(const PolylogFunction& f, int order, const Reducer& reducer);

}  // namespace polyzeta::detail
