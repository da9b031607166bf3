#pragma once

#include "polyzeta/integration/detail/definite.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"

namespace polyzeta::detail {

/// Gives a resolved tree its meaning as a function on a piece. It has one variable, whose value is a function of
/// that of the piece; what does not depend on it is left to a `SumDomain`.
class FunctionDomain {
 public:
  using Value = RootedFunction;

  /// Without a variable it evaluates the elementary functions of numbers.
  FunctionDomain(SumDomain& numbers, Piece& piece, std::string variable = {}, PolylogFunction value = {})
      : numbers_(numbers), piece_(piece), variable_(std::move(variable)), value_(std::move(value)) {}

  /// Whether the values so far hold on the piece alone. If not, they are the functions in the whole plane.
  bool is_local() const { return is_local_; }
  /// From now on, a part that would make it local is refused.
  void keep_global() { must_be_global_ = true; }

  Value leaf(const Node& node);
  static Value inverse(const Value& value) { return value.inverse(); }
  Value power(const Node& base, const Node& exponent);

 private:
  Value value_of(const Node& node);
  bool varies(const Node& node) const { return mentions(node, variable_); }
  void note_local(const Node& node);

  Value elementary(const Node& call, const ElementaryFunction& function);
  Value root(const Node& call);
  Value polylogarithm(const Node& call);
  Value finite_sum(const Node& call);
  Value sum_of_terms(const Node& call, long first, long last);
  // function_domain_series.cpp
  Value series(const Node& call);
  // function_domain_integrals.cpp
  Value integral(const Node& call);
  Value indefinite_integral(const Node& call);

  SumDomain& numbers_;
  Piece& piece_;
  std::string variable_;
  PolylogFunction value_;
  bool is_local_ = false;
  bool must_be_global_ = false;
};

/// The meaning of a resolved tree as a function of z, with `value` for z.
FunctionForm function_of_z(const Node& tree, Reading& reading, const PolylogFunction& value = variable_z());

/// The same for z itself, as a function of the least root of z that makes it one.
FunctionForm function_of_root(const Node& tree, Reading& reading);

/// The same where any function may divide. Without `value`, it must hold in the whole plane.
Quotient<PolylogFunction> quotient_of_z(const Node& tree, Reading& reading,
                                        const std::optional<PolylogFunction>& value = {});

/// The z that tends to a place from the side of 0, as the variable of a piece tends to 0.
PolylogFunction approach_to(const Place& place);

/// The smallest part of a tree that has the variable and, like the tree, `fails`.
const Node& part_at_fault(const Node& tree, const std::string& variable,
                          const std::function<bool(const Node&)>& fails);

}  // namespace polyzeta::detail
