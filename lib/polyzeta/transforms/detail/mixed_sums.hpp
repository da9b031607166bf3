#pragma once

#include <functional>

#include "polyzeta/sums/sum_polynomial.hpp"

/// Sums over k whose terms have N in them too. Each takes f and g as for `antidifference`, which must hold, and
/// have no pole to the right of their argument, throughout the range. They throw `InputError` for a central
/// binomial that no recurrence of the first order can take.
namespace polyzeta::detail {

/// The sum of f(k) g(N - k), or of C(N,k) times that, over first <= k <= N - first.
ClosedForm convolution(const SumPolynomial& f, const SumPolynomial& g, long first);
ClosedForm binomial_convolution(const SumPolynomial& f, const SumPolynomial& g, long first);

/// The sum of f(k) g(N + k) over first <= k <= last.
ClosedForm correlation(const SumPolynomial& f, const SumPolynomial& g, long first, UpperLimit last);

/// Gives the constant term of the partial sums of a function, from k = first on.
using RegularisedSum = std::function<Constant(const SumPolynomial&, long first)>;

/// The same to infinity, with the constant term of the partial sums if they have no limit. No exponential in f g
/// may grow.
ClosedForm correlation(const SumPolynomial& f, const SumPolynomial& g, long first, RegularisedSum sum);

}  // namespace polyzeta::detail
