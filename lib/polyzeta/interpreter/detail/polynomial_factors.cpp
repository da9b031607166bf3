#include "polyzeta/interpreter/detail/polynomial_factors.hpp"

// clang-format off
#include "polyzeta/core/detail/flint.hpp"
#include <flint/fmpq_mpoly.h>
#include <flint/fmpq_mpoly_factor.h>
// clang-format on

#include <deque>

#include "polyzeta/core/detail/standard_modes.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {
namespace {

/// FLINT's objects cannot move, and are cleared with their context.
class Factoriser {
 public:
  explicit Factoriser(const std::vector<std::string>& variables) : variables_(variables) {
    free_caches_at_thread_exit();
    fmpq_mpoly_ctx_init(&context_, std::ssize(variables), ORD_LEX);
    fmpq_mpoly_factor_init(&factors_, &context_);
  }
  Factoriser(const Factoriser&) = delete;
  Factoriser& operator=(const Factoriser&) = delete;
  ~Factoriser() {
    for (fmpq_mpoly_struct& polynomial : polynomials_) fmpq_mpoly_clear(&polynomial, &context_);
    fmpq_mpoly_factor_clear(&factors_, &context_);
    fmpq_mpoly_ctx_clear(&context_);
  }

  std::optional<Nodes> factors_of(const Node& tree) {
    const fmpq_mpoly_struct* whole = polynomial_of(tree);
    if (whole == nullptr || fmpq_mpoly_factor(&factors_, whole, &context_) == 0) return std::nullopt;
    if (factors_.num == 1 && fmpz_is_one(factors_.exp) != 0) return std::nullopt;
    Nodes nodes{number_node(tree, rational_of(factors_.constant))};
    for (slong i = 0; i < factors_.num; ++i)
      nodes.push_back(power_of(node_of(factors_.poly + i, tree), fmpz_get_si(factors_.exp + i)));
    return nodes;
  }

 private:
  static constexpr long most_degree = 64;

  static Rational rational_of(const fmpq* x) { return make_rational(fmpq_numref(x), fmpq_denref(x)); }
  static Node power_of(const Node& base, long exponent) {
    return operator_node(base, Node::Kind::power, {base, number_node(base, Rational(exponent))});
  }

  fmpq_mpoly_struct* number(const Rational& value) {
    fmpq_mpoly_struct* result = &polynomials_.emplace_back();
    fmpq_mpoly_init(result, &context_);
    fmpq_mpoly_set_fmpz(result, numerator_of(value), &context_);
    fmpq_mpoly_scalar_div_fmpz(result, result, denominator_of(value), &context_);
    return result;
  }

  /// Null if the tree is none.
  fmpq_mpoly_struct* polynomial_of(const Node& node) {
    if (is_arithmetic(node)) return number(syntax::evaluate_rational(node, "this"));
    fmpq_mpoly_struct* result = number(node.kind == Node::Kind::sum        ? 0
                                       : node.kind == Node::Kind::negation ? -1
                                                                           : 1);
    if (const auto name = std::ranges::find(variables_, node.text);
        node.kind == Node::Kind::name && name != variables_.end()) {
      fmpq_mpoly_gen(result, name - variables_.begin(), &context_);
      return result;
    }
    const bool is_power = node.kind == Node::Kind::power;
    const long repeats = is_power ? as_whole_number(node.children[1]).value_or(-1) : 1;
    const bool is_operation = is_power || node.kind == Node::Kind::sum || node.kind == Node::Kind::product ||
                              node.kind == Node::Kind::negation;
    if (!is_operation || repeats < 0 || repeats > most_degree) return nullptr;
    for (const Node& child : std::span(node.children).first(is_power ? 1 : node.children.size())) {
      const fmpq_mpoly_struct* operand = polynomial_of(child);
      if (operand == nullptr) return nullptr;
      for (long i = 0; i < repeats; ++i) {
        (node.kind == Node::Kind::sum ? fmpq_mpoly_add : fmpq_mpoly_mul)(result, result, operand, &context_);
        if (fmpq_mpoly_total_degree_si(result, &context_) > most_degree) return nullptr;
      }
    }
    return result;
  }

  /// A variable to the power 1 stands bare, so that a linear factor is seen to be one.
  Node node_of(fmpq_mpoly_struct* polynomial, const Node& origin) {
    Nodes terms;
    for (slong i = 0; i < fmpq_mpoly_length(polynomial, &context_); ++i) {
      const Rational coefficient = rational_of(fmpq_mpoly_content_ref(polynomial, &context_)) *
                                   to_integer(fmpq_mpoly_zpoly_term_coeff_ref(polynomial, i, &context_));
      Nodes factors{number_node(origin, coefficient)};
      for (slong v = 0; const std::string& name : variables_) {
        const auto exponent =
            static_cast<std::size_t>(fmpq_mpoly_get_term_var_exp_si(polynomial, i, v++, &context_));
        factors.insert(factors.end(), exponent, name_node(origin, name));
      }
      terms.push_back(operator_node(origin, Node::Kind::product, std::move(factors)));
    }
    return operator_node(origin, Node::Kind::sum, std::move(terms));
  }

  StandardModes modes_;
  const std::vector<std::string>& variables_;
  fmpq_mpoly_ctx_struct context_{};
  fmpq_mpoly_factor_struct factors_{};
  std::deque<fmpq_mpoly_struct> polynomials_;
};

}  // namespace

std::optional<Nodes> polynomial_factors(const Node& tree, const std::vector<std::string>& variables) {
  return Factoriser(variables).factors_of(tree);
}

}  // namespace polyzeta::detail
