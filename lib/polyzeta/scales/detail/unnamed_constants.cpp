#include "polyzeta/scales/detail/unnamed_constants.hpp"

#include <cmath>

#include "polyzeta/constants/detail/symbol_family.hpp"
#include "polyzeta/constants/surds.hpp"
#include "polyzeta/core/detail/rounding.hpp"
#include "polyzeta/core/detail/surd_polynomial.hpp"
#include "polyzeta/scales/detail/special_constants.hpp"

namespace polyzeta::detail {
namespace {

/// A number that only a ball can tell the real and imaginary parts of.
class UnnamedNumber : public Definition {
 public:
  UnnamedNumber(std::string its_label, int its_parameter, Ball its_ball)
      : Definition(std::move(its_label), its_parameter, 0), ball(std::move(its_ball)) {}

  const Ball ball;

 private:
  std::optional<Constant> parts(const ConstantSymbol& /*symbol*/) const override {
    if (acb_is_real(ball) != 0) return std::nullopt;
    throw InputError("a complex number without a name cannot be split into its real and imaginary parts");
  }
};

/// Two of them are the same symbol if they are printed alike.
class DecimalNumber final : public UnnamedNumber {
 public:
  DecimalNumber(Ball its_ball, NumericValue its_value)
      : UnnamedNumber(key_of(its_value.real.decimal) + key_of(its_value.imaginary.decimal), 0, std::move(its_ball)),
        value(std::move(its_value)) {}

  const NumericValue value;

 private:
  static std::string key_of(const Decimal& part) {
    return (part.negative ? "-" : "+") + part.digits + "e" + std::to_string(part.exponent);
  }

  std::string name() const override { return "decimal"; }
  Ball enclose(const ConstantSymbol& /*symbol*/, Enclosures& balls) const override {
    if (!value.is_proved) balls.mark_as_estimated();
    return ball.rounded(balls.precision());
  }
  std::string spell(const ConstantSymbol& /*symbol*/, const Spellings& spellings) const override {
    return spellings.decimal(value);
  }
};

/// Its label has its polynomial, and its parameter is its place among the roots.
class PolynomialRoot final : public UnnamedNumber {
 public:
  PolynomialRoot(NumberField field, int place, Ball its_ball)
      : UnnamedNumber(key_of(field), place, std::move(its_ball)), field_(std::move(field)) {}

  RationalFunction polynomial() const {
    const std::vector<Rational> monic = field_->coefficients();
    Integer common = 1;
    for (const Rational& c : monic) common = lcm(common, c.denominator());
    return RationalFunction(monic, {1}) * Rational(common);
  }

 private:
  static std::string key_of(const NumberField& field) {
    std::string key;
    for (const Rational& c : field->coefficients()) key += c.to_string() + ",";
    return key;
  }

  std::string name() const override { return "root"; }
  Ball enclose(const ConstantSymbol& /*symbol*/, Enclosures& balls) const override {
    return refined_embedding(field_, ball, balls.precision());
  }
  std::string spell(const ConstantSymbol& /*symbol*/, const Spellings& spellings) const override {
    constexpr int digits_in_messages = 20;
    return spellings.decimal(round_to_digits(ball, digits_in_messages));
  }

  NumberField field_;
};

Constant constant_for(std::shared_ptr<const Definition> definition) {
  return ConstantMonomial({.kind = ConstantSymbol::Kind::defined, .definition = std::move(definition)});
}

}  // namespace

Constant decimal_constant(Ball ball, NumericValue value) {
  const auto is_zero = [](const Approximation& part) { return part.is_rounded && part.decimal.digits.empty(); };
  if (is_zero(value.real) && is_zero(value.imaginary)) return 0;
  if (is_zero(value.imaginary)) arb_zero(ball.imaginary());
  if (!is_zero(value.imaginary) || !value.real.decimal.negative)
    return constant_for(std::make_shared<DecimalNumber>(std::move(ball), std::move(value)));
  value.real.decimal.negative = false;
  mpfr_neg(value.real.value.get(), value.real.value.get(), MPFR_RNDN);
  return -decimal_constant(-std::move(ball), std::move(value));
}

Constant estimated_constant(const Ball& ball) {
  const long bits = std::clamp(acb_rel_accuracy_bits(ball), 4L, ball.precision());
  return decimal_constant(ball,
                          round_estimate(ball, static_cast<int>(static_cast<double>(bits) * std::log10(2.0))));
}

bool is_decimal(const ConstantSymbol& symbol) {
  return dynamic_cast<const DecimalNumber*>(symbol.definition.get()) != nullptr;
}

bool has_estimates(const Constant& constant) {
  return any_symbol(constant, [](const ConstantSymbol& symbol) {
    const auto* number = dynamic_cast<const DecimalNumber*>(symbol.definition.get());
    return number != nullptr && !number->value.is_proved;
  });
}

Constant generator_constant(const NumberField& field, const Ball& generator) {
  if (!field) return 0;
  const Ball fine = refined_embedding(field, generator, deciding_precision);
  const auto is_this = [&](const Ball& root) { return acb_overlaps(root, fine) != 0; };
  for (const auto& root : surd_roots(SurdPolynomial::over_q(field->coefficients()))) {
    if (is_this(ball_of(root.first, fine.precision()))) return surd_constant(root.first);
  }
  const std::vector<Ball> roots = embeddings_of(field, deciding_precision);
  const auto place = static_cast<int>(std::ranges::find_if(roots, is_this) - roots.begin());
  return constant_for(std::make_shared<PolynomialRoot>(field, place, fine));
}

Constant algebraic_constant(const Algebraic& number, const Constant& generator) {
  const std::vector<Rational> coefficients = number.coefficients();
  Constant value;
  for (auto c = coefficients.rbegin(); c != coefficients.rend(); ++c) value = simplified(value * generator) + *c;
  return value;
}

std::optional<RationalFunction> polynomial_of_root(const ConstantSymbol& symbol) {
  const auto* root = dynamic_cast<const PolynomialRoot*>(symbol.definition.get());
  return root != nullptr ? std::optional(root->polynomial()) : std::nullopt;
}

bool any_symbol(const Constant& constant, const std::function<bool(const ConstantSymbol&)>& test) {
  return std::ranges::any_of(constant, [&](const Constant::Term& term) {
    return std::ranges::any_of(term.key.factors(), [&](const ConstantMonomial::Factor& factor) {
      return test(factor.symbol) ||
             (factor.symbol.definition && any_symbol(factor.symbol.definition->operand, test));
    });
  });
}

}  // namespace polyzeta::detail
