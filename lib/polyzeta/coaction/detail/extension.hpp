#pragma once

#include "polyzeta/coaction/detail/algebra.hpp"

namespace polyzeta::detail::coaction {

/// Adds generators of one weight to an algebra. Until `finish`, the algebra may be used for lighter values only.
class Extension {
 public:
  explicit Extension(Algebra& algebra) : algebra_(algebra) {}

  /// Adopts the real number `symbol` unless it is a polynomial in what has been adopted, up to primitives and pi I.
  /// `form` is its differential, or for an imaginary part that of I times it.
  void offer(const ConstantSymbol& symbol, const Polynomial& form);
  std::size_t size() const { return adopted_.size(); }
  /// Makes the variables: each generator, then each helper, then as many coordinates.
  void finish();

 private:
  struct Adopted {
    ConstantSymbol symbol;
    Algebra::Integral integral;
  };
  /// A combination of the rests of the adopted forms. Its greatest term has the coefficient 1, and is in no other.
  struct Row {
    MonomialId pivot;
    Polynomial form;
    /// Until there are variables for them, the k-th power of pi I stands for the k-th adopted form.
    Polynomial combination;
  };

  Algebra& algebra_;
  std::vector<Adopted> adopted_;
  std::vector<Row> rows_;
};

}  // namespace polyzeta::detail::coaction
