#pragma once

#include "polyzeta/asymptotics/wide_expansion.hpp"

namespace polyzeta::detail {

/// A term that an operation needs is lost in the error of its operand. A greater depth may bring it out.
class TooShallow : public ComputationError {
 public:
  TooShallow() : ComputationError("the terms of a part of this cancel as far as they were expanded") {}
};

Exponential operator*(const Exponential& a, const Exponential& b);

/// 1 if a/b grows faster than every power of N, -1 if b/a does, and otherwise 0.
int compare_growth(const Exponential& a, const Exponential& b);
/// The real part of the p in a factor N^p of it; a near fraction if that is irrational.
Rational real_power_of(const Exponential& exponential);

/// A function of N as a sum of exponentials times series, each of which knows how far it is right. Sums and
/// products keep track of that, as p-adic numbers do.
class WideSeries {
 public:
  struct Branch {
    Exponential exponential{};
    WideTerms terms{};
    /// The terms with a higher power of N are all there, and the rest is N^error times a power of log N at most.
    /// Empty if nothing is left out.
    std::optional<Rational> error{};

    /// That of its first term or of its error, with the power in its exponential.
    Rational real_power() const;
  };

  WideSeries() = default;
  template <std::convertible_to<WideTerms> Terms>
  WideSeries(const Terms& terms) : WideSeries(Branch{.terms = terms}) {}  // NOLINT(google-explicit-constructor)
  explicit WideSeries(Branch branch) : WideSeries(std::vector{std::move(branch)}) {}
  explicit WideSeries(std::vector<Branch> branches);

  /// By `compare_growth`, the largest first. None is there that the error of a larger one swallows.
  const std::vector<Branch>& branches() const { return branches_; }
  /// That with the largest term or error, of a series that is not 0.
  const Branch& largest_branch() const;
  bool is_zero() const { return branches_.empty(); }
  /// Its terms, if it has no exponential and no error.
  std::optional<WideTerms> as_terms() const;
  std::optional<Constant> as_constant() const;
  /// The coefficient of 1.
  Constant constant_term() const;
  /// Throws `TooShallow` if that depends on its error.
  bool tends_to_zero() const;

  /// With an error of N^power in the branches that grow like powers.
  WideSeries cut_at(const Rational& power) const;
  /// Without the terms that have an estimate in them and cannot be told from 0.
  WideSeries without_estimated_zeros() const;

  WideSeries& operator+=(const WideSeries& other);
  friend WideSeries operator+(WideSeries a, const WideSeries& b) { return std::move(a += b); }
  friend WideSeries operator-(const WideSeries& a, const WideSeries& b) { return a + b * -1; }
  friend WideSeries operator*(const WideSeries& a, const WideSeries& b);

 private:
  std::vector<Branch> branches_;
};

/// N^power L^log_power.
inline WideSeries power_of_n(const Rational& power, int log_power = 0) { return Magnitude{power, log_power}; }

}  // namespace polyzeta::detail
