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

  /// Each value has the derivatives of the G(w; 1) of its word, and all words have one weight. Adds to each the
  /// combination of these monomials that makes it equal. Throws `ComputationError` if no precision confirms one.
  void complete(std::span<const PoleWord> words, std::vector<Polynomial>& values,
                std::span<const MonomialId> unseen);

 private:
  /// Returns false, and changes nothing, if the digits confirm no combination.
  bool complete(const Ball& word, Polynomial& value, std::span<const MonomialId> unseen, long bits);
  std::vector<Ball> balls_of(std::span<const PoleWord> words, long bits);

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
