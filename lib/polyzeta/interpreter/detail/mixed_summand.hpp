#pragma once

#include "polyzeta/asymptotics/detail/exponential_scales.hpp"
#include "polyzeta/interpreter/detail/linear_forms.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"

namespace polyzeta::detail {

/// A part of a summand that is no function of its one combination.
class OtherCombination : public SourceError {
 public:
  using SourceError::SourceError;
};

/// A summand in its variable k and the outer one N, as a sum of products of functions of N, of k, and of one
/// combination M = multiple N + direction k. Its constructor throws `OtherCombination` at a part that is none of
/// those.
class MixedSummand {
 public:
  using Terms = std::vector<MixedTerm>;

  /// `outer` hears from which N on the functions of N hold.
  MixedSummand(const Node& summand, const std::string& variable, SumDomain& outer);

  const Terms& terms() const { return terms_; }
  long multiple() const;
  int direction() const { return combination_.form()[inner_.variable()] < 0 ? -1 : 1; }
  /// The least k, and the least M, from which on their functions hold.
  long first_inner() const { return inner_.valid_from(); }
  long first_cross() const { return cross_.valid_from(); }

 private:
  /// Of the node, or of 1 over it.
  Terms terms_of(const Node& node, bool is_inverted);
  Terms of_product(const Nodes& factors, bool is_inverted);
  Terms of_power(const Node& node, bool is_inverted);
  Terms of_binomial(const Node& call, bool is_inverted);
  Terms of_combination(const Node& node, bool is_inverted);

  SumDomain& outer_;
  SumDomain inner_;
  SumDomain cross_;
  std::vector<std::string> both_;
  Combination combination_;
  Terms terms_;
};

}  // namespace polyzeta::detail
