#pragma once

#include "polyzeta/interpreter/detail/function_domain.hpp"
#include "polyzeta/transforms/mellin.hpp"

namespace polyzeta::detail {

/// Gives a resolved tree its meaning as a distribution on 0 < y <= 1, where y is the variable of the ring. What has
/// no delta, plus distribution or convolution is left to a `FunctionDomain`.
class DistributionDomain {
 public:
  struct Value {
    RootedFunction function{};
    /// What multiplies delta(1 - x). Only the whole of it need have a limit at 1.
    RootedFunction delta{};
    /// The factor (1 - x)_+, if there is one. It has a meaning only below the line.
    const Node* marked_factor = nullptr;

    Value() = default;
    explicit Value(RootedFunction its_function, RootedFunction its_delta = {})
        : function(std::move(its_function)), delta(std::move(its_delta)) {}
    Value& operator+=(const Value& other);
    Value operator*(const Value& other) const;
    void require_no_mark() const;
  };

  /// The variable of the tree has this value. For a delta and its kin that must be y itself.
  DistributionDomain(SumDomain& numbers, const std::string& variable, const PolylogFunction& value = variable_z());

  /// Throws `SourceError` unless the tree has one formula all the way from 0 to 1.
  Value value_of(const Node& tree);
  /// The same once nothing more will multiply it. Throws `RootObstacle` if it has fractional powers.
  Distribution distribution_of(const Node& tree);

  Value leaf(const Node& node);
  static Value inverse(const Value& value);
  Value power(const Node& base, const Node& exponent);

 private:
  Value delta(const Node& call);
  Value plus_distribution(const Node& call);

  SumDomain& numbers_;
  std::string variable_;
  bool is_on_unit_range_;
  Piece piece_;
  FunctionDomain functions_;
};

inline constexpr const char* infinite_factor_of_delta =
    "a factor of a delta or of a plus distribution has no limit at 1";

/// Whether a tree has a delta of this variable, a plus distribution or a convolution.
bool has_distributions(const Node& tree, const std::string& variable);

/// The meaning of a resolved tree in z.
Distribution distribution_of_z(const Node& tree, Reading& reading);

/// The function that a distribution is near a place, as z comes from the side of 0. At 1 a warning says that a
/// delta is left out. Throws `InputError` unless the place is in the range from 0 to 1.
PolylogFunction function_near(const Expression& expression, const Place& place, Reading& reading);

}  // namespace polyzeta::detail
