#pragma once

#include <optional>

#include "polyzeta/sums/sum_polynomial.hpp"

/// A function with signs has two continuations away from the integers: one from the even N, and one from the odd.
namespace polyzeta {

/// The integers from which a function with (-1)^N, or with a negative index, is continued.
enum class Parity { even, odd };

/// The value of (-1)^N.
constexpr int sign_of(Parity parity) { return parity == Parity::even ? 1 : -1; }

/// Whether p has (-1)^N, or a plain sum with a negative index.
bool has_two_continuations(const SumPolynomial& p);

/// The value that (-1)^N has in the continuation of p. Throws `InputError` if p has two and `from` is empty.
int continued_sign(const SumPolynomial& p, std::optional<Parity> from);

/// p with its value in place of (-1)^N.
SumPolynomial for_parity(const SumPolynomial& p, Parity parity);

}  // namespace polyzeta
