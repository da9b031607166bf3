#include "polyzeta/interpreter/detail/parted_summands.hpp"

#include "polyzeta/interpreter/detail/linear_forms.hpp"
#include "polyzeta/interpreter/detail/polynomial_factors.hpp"
#include "polyzeta/interpreter/detail/separation.hpp"
#include "polyzeta/interpreter/detail/sum_domain.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::detail {
namespace {

struct WholePower {
  Node base;
  long exponent = 1;

  explicit WholePower(Node factor) : base(std::move(factor)) {
    while (const std::optional<long> own = base.kind == Node::Kind::reciprocal ? -1
                                           : base.kind == Node::Kind::power    ? as_whole_number(base.children[1])
                                                                               : std::nullopt) {
      limits::degree.check(std::abs(static_cast<double>(exponent) * static_cast<double>(*own)));
      exponent *= *own;
      base = Node(base.children[0]);
    }
  }
};

Node whole_power(const Node& base, long exponent) {
  return operator_node(base, Node::Kind::power, {base, number_node(base, Rational(exponent))});
}

/// 1/form^order.
struct Denominator {
  LinearForm form;
  long order;
};

/// The part at the pole of A of `rest`/(A^m B^n). With the slopes a and b in k, D = b A - a B is free of k.
Nodes fractions_at(const Denominator& own, const Denominator& other, const std::string& k, const Node& rest) {
  const Rational a = own.form[k];
  const Rational b = other.form[k];
  const Node gap = node_of(LinearForm(own.form).scale(b) - LinearForm(other.form).scale(a), rest);
  Nodes terms;
  for (long i = 0; i < own.order; ++i) {
    const Rational factor = binomial(other.order - 1 + i, i) * pow(-a, other.order) * pow(b, i);
    terms.push_back(operator_node(rest, Node::Kind::product,
                                  {number_node(rest, factor), whole_power(gap, -other.order - i),
                                   whole_power(node_of(own.form, rest), i - own.order), rest}));
  }
  return terms;
}

}  // namespace

Nodes multiplied_terms(const Nodes& factors, const std::function<bool(const Node&)>& is_wanted) {
  const auto sum =
      std::ranges::find_if(factors, [&](const Node& f) { return f.kind == Node::Kind::sum && is_wanted(f); });
  Nodes terms;
  for (const Node& term : sum == factors.end() ? Nodes() : sum->children) {
    terms.push_back(operator_node(term, Node::Kind::product, factors));
    terms.back().children[static_cast<std::size_t>(sum - factors.begin())] = term;
  }
  return terms;
}

Nodes parted_summands(const Node& summand, const std::string& k, const std::string& n) {
  const std::vector<std::string> both{k, n};
  const auto has_both = [&](const Node& node) { return mentions(node, k) && mentions(node, n); };
  Nodes factors = factors_of(summand);
  if (Nodes terms = multiplied_terms(factors, has_both); !terms.empty()) return terms;

  std::vector<Denominator> poles;
  Nodes rest;
  for (Node& factor : factors) {
    const WholePower power(factor);
    const bool is_below = power.exponent < 0 && has_both(power.base);
    const std::optional<LinearForm> form = is_below ? linear_form_of(power.base, both) : std::nullopt;
    if (const auto parts = is_below && !form ? polynomial_factors(power.base, both) : std::nullopt) {
      factor = whole_power(operator_node(power.base, Node::Kind::product, *parts), power.exponent);
      return {operator_node(summand, Node::Kind::product, std::move(factors))};
    }
    const auto is_parallel = [&](const Denominator& pole) {
      return pole.form[k] * (*form)[n] == pole.form[n] * (*form)[k];
    };
    if (form && !(*form)[k].is_zero() && poles.size() < 2 && std::ranges::none_of(poles, is_parallel)) {
      poles.push_back({*form, -power.exponent});
    } else {
      rest.push_back(factor);
    }
  }
  if (poles.size() < 2) return {};
  const Node others = operator_node(summand, Node::Kind::product, std::move(rest));
  Nodes terms = fractions_at(poles[0], poles[1], k, others);
  std::ranges::move(fractions_at(poles[1], poles[0], k, others), std::back_inserter(terms));
  return terms;
}

}  // namespace polyzeta::detail
