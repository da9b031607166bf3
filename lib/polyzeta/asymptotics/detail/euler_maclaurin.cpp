#include "polyzeta/asymptotics/detail/euler_maclaurin.hpp"

namespace polyzeta::detail {

auto EulerMaclaurin::parts(const YWord& u) -> const Parts& {
  if (const auto found = known_.find(u); found != known_.end()) return found->second;
  Parts result;
  // Each letter y_s lowers the series by N^(s-1).
  if (u.weight() - static_cast<int>(u.size()) <= order_) {
    const RationalSeries factor = summand_term(u.front());
    const RationalSeries summand = product(parts(u.suffix_from(1)).inner, factor, order_ + 1);
    result.at_n = formal_sum_(summand);
    result.inner = nesting_ == Nesting::strict ? result.at_n - truncated(summand, order_) : result.at_n;
  }
  return known_.emplace(u, std::move(result)).first->second;
}

LogSeries<YPolynomial> EulerMaclaurin::expand_formally(const YPolynomial& indices) {
  std::map<ScaleTerm, YPolynomial::Builder> constants;
  for (const auto& [index, coefficient] : indices) {
    // A longer prefix decays no more slowly, so the first that is beyond the order ends the search.
    for (std::size_t cut = 0; cut <= index.size() && index.prefix(cut).weight() - static_cast<int>(cut) <= order_;
         ++cut) {
      for (const auto& [term, factor] : rational_part(index.prefix(cut)))
        constants[term].add(index.suffix_from(cut), coefficient * factor);
    }
  }
  LogSeries<YPolynomial>::Builder series;
  for (auto& [term, words] : constants) series.add(term, words.build());
  return series.build();
}

}  // namespace polyzeta::detail
