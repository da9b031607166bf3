#include "polyzeta/algebra/products.hpp"
#include "polyzeta/solver/detail/left_sides.hpp"
#include "polyzeta/solver/detail/signed_duality.hpp"
#include "polyzeta/words/compositions.hpp"

namespace polyzeta::detail {
namespace {

/// Alternating blocks have few words for their cost, so the products of `algebra` are fast enough.
class SignedLeftSides final : public LeftSides {
 public:
  explicit SignedLeftSides(BlockId block) : block_(block) {}

  const std::vector<NumberedTerm>& expand(const Equation& equation) override {
    LinearCombination<std::uint32_t>::Builder sum;
    for (const auto& [kind, u, v, multiplier] : equation) {
      const auto add = [&, multiplier = multiplier](const YWord& word, const Rational& coefficient) {
        // The one divergent word cancels in Hoffman's relation.
        if (is_convergent(word))
          sum.add(static_cast<std::uint32_t>(row_of(word, block_)), coefficient * multiplier);
      };
      if (kind == Relation::Kind::stuffle || kind == Relation::Kind::hoffman) {
        for (const auto& term : stuffle(u, v))
          add(term.key, kind == Relation::Kind::stuffle ? term.coefficient : -term.coefficient);
      }
      if (kind == Relation::Kind::shuffle || kind == Relation::Kind::hoffman) {
        for (const auto& term : shuffle(to_x_word(u), to_x_word(v))) add(to_y_word(term.key), term.coefficient);
      }
      if (kind == Relation::Kind::doubling) {
        for (const YWord& word : with_all_signs(v)) add(word, pow(Rational(2), v.weight() - std::ssize(v)));
        add(v, -1);
      }
      if (kind == Relation::Kind::duality) {
        for (const auto& term : signed_dual(v)) add(term.key, term.coefficient);
        add(v, -1);
      }
    }
    terms_.clear();
    for (const auto& [number, coefficient] : sum.build()) terms_.push_back({number, coefficient});
    return terms_;
  }

 private:
  BlockId block_;
  std::vector<NumberedTerm> terms_;
};

}  // namespace

std::unique_ptr<LeftSides> signed_left_sides(BlockId block) { return std::make_unique<SignedLeftSides>(block); }

}  // namespace polyzeta::detail
