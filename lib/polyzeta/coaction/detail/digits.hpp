#pragma once

#include "polyzeta/coaction/detail/algebra.hpp"
#include "polyzeta/iterated/detail/batch.hpp"

namespace polyzeta::detail::coaction {

/// Changes the digits of a word as they are computed, so that a test can see the fault being caught.
using Tampering = std::function<void(const PoleWord&, Ball&)>;

/// Finds from digits what the derivations cannot see: the multiples of the primitives and of the power of pi I.
class Digits {
 public:
  Digits(Algebra& algebra, Allowance& allowance, Tampering tampering)
      : algebra_(algebra), allowance_(allowance), tampering_(std::move(tampering)) {}

  /// Encloses the numbers at some positions, with an absolute error of about 2^-bits.
  using Enclose = std::function<std::vector<Ball>(std::span<const std::size_t> positions, long bits)>;

  /// Each value has the derivatives of the number at its position, and all have one weight. Adds to each the
  /// combination of the `unseen` monomials that makes it equal; the first of those is the power of pi I. Throws
  /// `ComputationError` if no precision confirms one.
  void complete(std::span<Polynomial> values, std::span<const MonomialId> unseen, const Enclose& numbers);
  std::vector<Ball> balls_of(std::span<const PoleWord> words, long bits);

 private:
  /// Returns false, and changes nothing, if the digits confirm no combination.
  bool complete(const Ball& number, Polynomial& value, std::span<const MonomialId> unseen, long bits);

  /// With an absolute error below 2^-bits.
  Ball accurately(const Polynomial& value, long bits);
  Ball enclose(const Polynomial& value);
  const Ball& enclose(MonomialId monomial);
  Ball enclose_variable(Variable variable);
  /// Encloses a generator together with those that were adopted with it.
  void enclose_generators(Variable generator);

  Algebra& algebra_;
  Allowance& allowance_;
  Tampering tampering_;
  BatchEvaluator evaluator_;
  /// That of the balls of the monomials.
  long precision_ = 0;
  std::unordered_map<MonomialId, Ball> monomials_;
};

}  // namespace polyzeta::detail::coaction
