#pragma once

#include <optional>
#include <span>

#include "polyzeta/core/linear_combination.hpp"
#include "polyzeta/syntax/detail/tree.hpp"

/// Parts of a tree that are linear in the variables of the sums round them.
namespace polyzeta::detail {

/// The coefficients by the name of the variable. The constant has the empty name.
using LinearForm = LinearCombination<std::string>;
using Variables = std::span<const std::string>;

std::optional<LinearForm> linear_form_of(const syntax::Node& node, Variables variables);
/// The c of a node that is the variable plus an integer c.
std::optional<long> offset_from(const syntax::Node& node, const std::string& variable);
syntax::Node node_of(const LinearForm& form, const syntax::Node& origin);
/// Adds up the linear parts of a tree, so that a variable that cancels is gone.
void collect_linear_parts(syntax::Node& tree, Variables variables);
/// The tree with the variable + shift in place of the variable, and its linear parts added up.
syntax::Node moved_by(const syntax::Node& tree, const std::string& variable, long shift);

/// For a variable that stands for this form, so that messages show it.
std::string name_for(const LinearForm& form);

/// Rewrites trees in which the variable k occurs only in one combination M = +-k + (the other variables), and they
/// only in that too. The first that it meets decides M, in which k has the sign that makes the next coefficient
/// positive.
class Combination {
 public:
  Combination(std::string variable, std::vector<std::string> others);

  /// The tree with the name of k standing for M. Nothing if it is no function of M alone.
  std::optional<syntax::Node> rewritten(syntax::Node tree);
  /// M, or 0 if no tree has had one.
  const LinearForm& form() const { return form_; }

 private:
  bool rewrite(syntax::Node& tree);

  std::string variable_;
  std::vector<std::string> all_;
  LinearForm form_;
};

}  // namespace polyzeta::detail
