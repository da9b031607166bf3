#pragma once

#include <map>
#include <vector>

#include "polyzeta/constants/surds.hpp"
#include "polyzeta/core/detail/ball.hpp"

namespace polyzeta::detail::coaction {

/// Whether it is a logarithm of a positive number, or an arctangent.
bool is_logarithm(const ConstantSymbol& symbol);
bool is_logarithm_of_prime(const ConstantSymbol& symbol);
Ball ball_of_logarithm(const ConstantSymbol& symbol, long precision);

/// Writes logarithms and arctangents in a basis of those that it has seen, and pi. Each relation is proved.
class LogarithmBasis {
 public:
  /// The basis prefers primes, then units, then short numbers. Throws `LimitError` beyond `limits::logarithms`.
  explicit LogarithmBasis(std::vector<ConstantSymbol> symbols = {});

  /// A symbol that is independent of the basis joins it.
  const Constant& operator()(const ConstantSymbol& symbol);
  /// The principal logarithm.
  Constant of(const Surd& number);

 private:
  static std::optional<Constant> relation_for(const ConstantSymbol& symbol, std::vector<ConstantSymbol> basis);

  /// Only those primes are here that divide the norm of another member.
  std::vector<ConstantSymbol> logarithms_;
  std::vector<ConstantSymbol> arctangents_;
  std::map<ConstantSymbol, Constant> images_;
};

}  // namespace polyzeta::detail::coaction
