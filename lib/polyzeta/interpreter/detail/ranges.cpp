#include "polyzeta/interpreter/detail/ranges.hpp"

#include "polyzeta/core/detail/rounding.hpp"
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
  long valid_from() const { return valid_from_; }

  void rewrite(Node& tree) {
    if (!is_sum(tree)) {
      for (Node& child : tree.children) rewrite(child);
      return;
    }
    Range range{linear_form_of(range_of(tree).children[0], variables_),
                linear_form_of(range_of(tree).children[1], variables_)};
    if (!range.first || (!range.last && !is_series(tree))) return;
    if (range.last && take_out_last_terms(tree, *range.first, *range.last)) return rewrite(tree);
    if (std::optional<Node> parted = with_free_factors_in_front(tree, variables_)) {
      if (change_variable(parted->children.back(), range)) return rewrite(tree = std::move(*parted));
    }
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

  /// The least value of a form as one in the outer variables, if the ranges bound it and it grows with those.
  std::optional<LinearForm> least(LinearForm form) const {
    for (std::size_t i = ranges_.size(); i-- > 0;) {
      const std::string& name = variables_[variables_.size() - ranges_.size() + i];
      const Rational slope = form[name];
      if (slope.is_zero()) continue;
      std::optional<LinearForm> end = slope > 0 ? ranges_[i].first : ranges_[i].last;
      if (!end) return std::nullopt;
      form += end->scale(slope) - LinearForm(name, slope);
    }
    const auto falls = [](const LinearForm::Term& term) { return !term.key.empty() && term.coefficient < 0; };
    return std::ranges::any_of(form, falls) ? std::nullopt : std::optional(std::move(form));
  }

  static Rational at_ones(const LinearForm& form) {
    Rational sum;
    for (const auto& term : form) sum += term.coefficient;
    return sum;
  }

  /// Whether a form is not negative, which may hold only for a larger outer variable.
  bool make_sure_of(const LinearForm& form) {
    const std::optional<LinearForm> bound = least(form);
    if (!bound) return false;
    const Rational slope = (*bound)[variables_[variables_.size() - ranges_.size() - 1]];
    if (slope.is_zero()) return at_ones(*bound) >= 0;
    valid_from_ = std::max(valid_from_, 1 - Rational(floor_of(at_ones(*bound) / slope)).to_long());
    return true;
  }

  /// The number of terms of a sum, if that is linear.
  static std::optional<LinearForm> length_of(const Node& node, Variables variables) {
    if (!is_sum(node)) return std::nullopt;
    const std::optional<LinearForm> first = linear_form_of(range_of(node).children[0], variables);
    const std::optional<LinearForm> last = linear_form_of(range_of(node).children[1], variables);
    return first && last ? std::optional(*last + 1 - *first) : std::nullopt;
  }

  void remove_empty_sums(Node& tree) const {
    const LinearForm length = length_of(tree, variables_).value_or(1);
    if (length.is_scalar() && length[{}] <= 0) tree = number_node(tree, Rational());
    for (Node& child : tree.children) remove_empty_sums(child);
  }

  bool take_out_last_terms(Node& sum, const LinearForm& first, const LinearForm& last) {
    const std::string name = range_of(sum).text;
    std::vector<std::string> variables = variables_;
    variables.push_back(name);
    Rational count;
    any_node(argument(sum), [&](const Node& node) {
      const LinearForm length = length_of(node, variables).value_or(0);
      const LinearForm at_last = length + name - last;
      if (length[name] == -1 && at_last.is_scalar()) count = std::max(count, -at_last[{}]);
      return false;
    });
    if (count.is_zero() || last.is_scalar() || !count.is_integer()) return false;
    limits::shift.check(count.to_double());
    if (!make_sure_of(last + 1 - first - count)) return false;
    Nodes terms{sum};
    range_of(terms[0]).children[1] = node_of(last - count, range_of(sum));
    for (long i = 0; i < count; ++i)
      remove_empty_sums(terms.emplace_back(substituted(argument(sum), name, node_of(last - i, sum))));
    sum = operator_node(sum, Node::Kind::sum, std::move(terms));
    return has_rewritten_ = true;
  }

  bool change_variable(Node& sum, Range& range) {
    const std::string name = range_of(sum).text;
    Combination combination(name, variables_);
    std::optional<Node> summand = combination.rewritten(argument(sum));
    const LinearForm& form = combination.form();
    const auto is_whole = [](const LinearForm::Term& term) { return term.coefficient.is_integer(); };
    if (!summand || form.is_zero() || !std::ranges::all_of(form, is_whole)) return false;
    const Rational direction = form[name];
    const LinearForm shift = form - LinearForm(name, direction);
    if (direction < 0 && !range.last) return false;
    range = direction > 0
                ? Range{shift + *range.first, range.last ? std::optional(shift + *range.last) : std::nullopt}
                : Range{shift - *range.last, shift - *range.first};
    argument(sum) = std::move(*summand);
    rename(argument(sum), name, range_of(sum).text = name_for(form));
    Nodes& ends = range_of(sum).children;
    ends[0] = node_of(range.first.value(), ends[0]);
    if (range.last) ends[1] = node_of(*range.last, ends[1]);
    return has_rewritten_ = true;
  }

  void split(Node& sum, const LinearForm& first, const LinearForm& last) {
    const auto is_in_limits = [&](const std::string& name) {
      return !first[name].is_zero() || !last[name].is_zero();
    };
    if (first.is_scalar() || std::ranges::count_if(variables_, is_in_limits) < 2) return;
    // Outside its own range, a summand that mixes the variables may have poles.
    const auto is_in_summand = [&](const std::string& name) { return mentions(argument(sum), name); };
    if (std::ranges::any_of(variables_, is_in_summand) && !with_outer_factors_in_front(sum, variables_)) return;
    const std::optional<LinearForm> lowest = least(first);
    if (!lowest || !make_sure_of(last + 1 - first)) return;
    const Rational start = at_ones(*lowest);
    Node below = sum;
    const Node& origin = range_of(sum);
    range_of(below).children = {number_node(origin, start), node_of(first - 1, origin)};
    range_of(sum).children[0] = number_node(origin, start);
    sum = operator_node(below, Node::Kind::sum, {sum, operator_node(below, Node::Kind::negation, {below})});
    has_rewritten_ = true;
  }

  /// The outer variables, and then those that have `ranges_`.
  std::vector<std::string> variables_;
  std::vector<Range> ranges_;
  bool has_rewritten_ = false;
  long valid_from_ = 1;
};

}  // namespace

std::optional<SimpleRanges> with_simple_ranges(const Node& sum, const std::vector<std::string>& outer_variables) {
  Node tree = sum;
  RangeRewriter rewriter(outer_variables);
  rewriter.rewrite(tree);
  return rewriter.has_rewritten() ? std::optional(SimpleRanges{std::move(tree), rewriter.valid_from()})
                                  : std::nullopt;
}

}  // namespace polyzeta::detail
