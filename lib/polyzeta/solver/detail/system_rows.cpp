#include "polyzeta/solver/detail/system_rows.hpp"

#include <cassert>

#include "polyzeta/core/detail/parallel.hpp"

namespace polyzeta::detail {

std::vector<NumberedTerms> expand_all(const LeftSides& left_sides, std::span<const Equation> equations) {
  std::vector<NumberedTerms> rows(equations.size());
  parallel_ranges(rows.size(), lane_count, [&](std::size_t begin, std::size_t end) {
    for (std::size_t i = begin; i < end; ++i) {
      poll();
      rows[i] = left_sides.expand(equations[i]);
    }
  });
  return rows;
}

void SystemRows::add(Equation equation, const NumberedTerms& terms) {
  poll();
  for (const auto& [number, coefficient] : terms) {
    if (number < unknowns_->known_count()) {
      known_.add(number, coefficient, prime_);
      continue;
    }
    const std::size_t unknown = unknowns_->by_row()[number - unknowns_->known_count()];
    assert(unknown < own_range_.end());
    if (unknown < own_range_.first) {
      earlier_.add(unknown, coefficient, prime_);
    } else {
      own_.add(unknown - own_range_.first, coefficient, prime_);
    }
  }
  for (DigitMatrix* part : {&known_, &earlier_, &own_}) part->end_row();
  equations_.push_back(std::move(equation));
}

void SystemRows::shrink_to_fit() {
  for (DigitMatrix* part : {&known_, &earlier_, &own_}) part->shrink_to_fit();
}

void SystemRows::append_to(std::vector<Equation>& equations) {
  rows_ = {equations.size(), equations_.size()};
  std::ranges::move(std::exchange(equations_, {}), std::back_inserter(equations));
}

void SystemRows::subtract_earlier_terms(std::span<const Lanes> values, std::span<Lanes> right_sides) const {
  subtract_product(earlier_.lowest(), values.data(), right_sides.data() + rows_.first);
}

void SystemRows::subtract_own_terms(std::span<const Lanes> values, std::span<Lanes> right_sides) const {
  subtract_product(own_.lowest(), values.data() + own_range_.first, right_sides.data() + rows_.first);
}

void SystemRows::subtract_settled_terms(const DigitPlanes& known, const DigitPlanes& solution,
                                        std::span<Lanes> right_sides) const {
  Lanes* const out = right_sides.data() + rows_.first;
  known_.subtract_place(solution.size(), known, 0, out);
  earlier_.subtract_place(solution.size(), solution, 0, out);
  own_.subtract_place(solution.size(), solution, own_range_.first, out);
}

}  // namespace polyzeta::detail
