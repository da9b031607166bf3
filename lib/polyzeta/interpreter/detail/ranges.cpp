#include "polyzeta/interpreter/detail/ranges.hpp"

#include "polyzeta/interpreter/detail/linear_forms.hpp"
#include "polyzeta/interpreter/detail/separation.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {
namespace {

class RangeRewriter {
 public:
  explicit RangeRewriter(std::vector<std::string> outer_variables) : variables_(std::move(outer_variables)) {}

  bool has_rewritten() const { return has_rewritten_; }

  void rewrite(Node& tree) {
    if (!is_sum(tree)) {
      for (Node& child : tree.children) rewrite(child);
      return;
    }
    Range range{linear_form_of(range_of(tree).children[0], variables_),
                linear_form_of(range_of(tree).children[1], variables_)};
    if (!range.first || (!range.last && !is_series(tree))) return;
    change_variable(tree, range);
    variables_.push_back(range_of(tree).text);
    ranges_.push_back(range);
    rewrite(argument(tree));
    ranges_.pop_back();
    variables_.pop_back();
    if (range.last) split(tree, *range.first, *range.last);
  }

 private:
  struct Range {
    std::optional<LinearForm> first;
    /// Empty for infinity.
    std::optional<LinearForm> last;
  };

  /// The least value of a form, if the ranges bound it.
  std::optional<Rational> least(LinearForm form) const {
    for (std::size_t i = ranges_.size(); i-- > 0;) {
      const std::string& name = variables_[variables_.size() - ranges_.size() + i];
      const Rational slope = form[name];
      if (slope.is_zero()) continue;
      std::optional<LinearForm> end = slope > 0 ? ranges_[i].first : ranges_[i].last;
      if (!end) return std::nullopt;
      form += end->scale(slope) - LinearForm(name, slope);
    }
    Rational sum;
    for (const auto& [name, coefficient] : form) {
      if (!name.empty() && coefficient < 0) return std::nullopt;
      sum += coefficient;
    }
    return sum;
  }

  void change_variable(Node& sum, Range& range) {
    const std::string name = range_of(sum).text;
    Combination combination(name, variables_);
    std::optional<Node> summand = combination.rewritten(argument(sum));
    const LinearForm& form = combination.form();
    const auto is_whole = [](const LinearForm::Term& term) { return term.coefficient.is_integer(); };
    if (!summand || form.is_zero() || !std::ranges::all_of(form, is_whole)) return;
    const Rational direction = form[name];
    const LinearForm shift = form - LinearForm(name, direction);
    if (direction < 0 && !range.last) return;
    range = direction > 0
                ? Range{shift + *range.first, range.last ? std::optional(shift + *range.last) : std::nullopt}
                : Range{shift - *range.last, shift - *range.first};
    argument(sum) = std::move(*summand);
    rename(argument(sum), name, range_of(sum).text = name_for(form));
    Nodes& ends = range_of(sum).children;
    ends[0] = node_of(range.first.value(), ends[0]);
    if (range.last) ends[1] = node_of(*range.last, ends[1]);
    has_rewritten_ = true;
  }

  void split(Node& sum, const LinearForm& first, const LinearForm& last) {
    const auto is_in_limits = [&](const std::string& name) {
      return !first[name].is_zero() || !last[name].is_zero();
    };
    if (first.is_scalar() || std::ranges::count_if(variables_, is_in_limits) < 2) return;
    // Outside its own range, a summand that mixes the variables may have poles.
    const auto is_in_summand = [&](const std::string& name) { return mentions(argument(sum), name); };
    if (std::ranges::any_of(variables_, is_in_summand) && !with_outer_factors_in_front(sum, variables_)) return;
    const std::optional<Rational> start = least(first);
    if (!start || least(last + 1 - first).value_or(-1) < 0) return;
    Node below = sum;
    const Node& origin = range_of(sum);
    range_of(below).children = {number_node(origin, *start), node_of(first - 1, origin)};
    range_of(sum).children[0] = number_node(origin, *start);
    sum = operator_node(below, Node::Kind::sum, {sum, operator_node(below, Node::Kind::negation, {below})});
    has_rewritten_ = true;
  }

  /// The outer variables, and then those that have `ranges_`.
  std::vector<std::string> variables_;
  std::vector<Range> ranges_;
  bool has_rewritten_ = false;
};

}  // namespace

std::optional<Node> with_simple_ranges(const Node& sum, const std::vector<std::string>& outer_variables) {
  Node tree = sum;
  RangeRewriter rewriter(outer_variables);
  rewriter.rewrite(tree);
  return rewriter.has_rewritten() ? std::optional(std::move(tree)) : std::nullopt;
}

}  // namespace polyzeta::detail
