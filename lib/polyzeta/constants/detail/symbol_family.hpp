#pragma once

#include <optional>
#include <span>
#include <string>

#include "polyzeta/constants/constant.hpp"
#include "polyzeta/core/detail/ball.hpp"
#include "polyzeta/core/real.hpp"

/// A family of symbols says in one place what its members weigh, how they are reduced, how they are enclosed and
/// how they are printed. The higher layers that do those jobs know no kind of symbol: each offers its means through
/// one of the three interfaces here, and asks the family.
namespace polyzeta::detail {

/// What the tables offer to a symbol that is being reduced.
class Reductions {
 public:
  virtual ~Reductions() = default;

  virtual Constant reduce(const Constant& constant) = 0;
  /// G(points; 1) in other values, which are not yet reduced, if a Moebius map makes it simpler.
  virtual std::optional<Constant> after_moebius_map(std::span<const Surd> points) = 0;
  /// The limit of a sum in the basis, with symbols for what is beyond the tables.
  virtual Constant polyzeta(const YWord& index, Nesting nesting) = 0;
  /// The polyzeta of a convergent index in the basis, unless it is beyond the tables.
  virtual std::optional<Constant> row(const YWord& index) = 0;
  /// A symbol that is a combination of nearly all polyzetas of its weight without signs, in the basis, unless that
  /// is over the budget. `enclose` gives it to an absolute error of about 2^-bits.
  virtual std::optional<Constant> whole_weight(const ConstantSymbol& symbol,
                                               const std::function<YPolynomial()>& indices,
                                               const std::function<Ball(long bits)>& enclose) = 0;
};

/// What the evaluator offers to a symbol that is being enclosed, all at one working precision.
class Enclosures {
 public:
  virtual ~Enclosures() = default;

  virtual long precision() const = 0;
  virtual Ball operator()(const Constant& constant) = 0;
  /// The limit of a convergent sum.
  virtual Ball polyzeta(const YWord& index, Nesting nesting) = 0;
  /// G(points; 1), for a convergent word that does not end in 0.
  virtual Ball iterated_integral(std::span<const Surd> points) = 0;
  virtual Ball finite_sum(const YWord& index, Nesting nesting, const ComplexRational& limit) = 0;
  /// The value of `series_limit`.
  virtual Ball series(const YWord& index) = 0;
  /// Records that the radius of some ball is not proved.
  virtual void mark_as_estimated() = 0;
};

/// What an output format offers to a symbol that is being printed.
class Spellings {
 public:
  enum class Number { imaginary_unit, gamma, pi, root_of_pi, catalan };
  enum class Function { square_root, log, arctangent };
  enum class Special { exp, log, gamma_function, zeta_derivative, stieltjes, glaisher };

  virtual ~Spellings() = default;

  virtual std::string named(Number number) const = 0;
  virtual std::string applied(Function function, const Surd& argument) const = 0;
  /// The real or the imaginary part of something that has been spelt.
  virtual std::string part(bool is_real, const std::string& whole) const = 0;
  virtual std::string polyzeta(const YWord& index, Nesting nesting) const = 0;
  virtual std::string polylog(const YWord& index, const ComplexRational& argument) const = 0;
  virtual std::string dirichlet_l(int order, long discriminant) const = 0;
  virtual std::string finite_sum(const YWord& index, Nesting nesting, const ComplexRational& limit) const = 0;
  virtual std::string series(const YWord& index) const = 0;
  /// name(parameter), or name(parameter; limit) unless the limit is 0.
  virtual std::string applied(const std::string& name, int parameter, const ComplexRational& limit) const = 0;
  virtual std::string free_symbol(const std::string& name) const = 0;
  /// Only the derivatives of zeta and the Stieltjes constants have an order, and the last two have no operand.
  virtual std::string special(Special function, int order, const Constant& operand) const = 0;
  /// The exponent is positive.
  virtual std::string power(const Constant& base, const Rational& exponent) const = 0;
  virtual std::string decimal(const NumericValue& value) const = 0;
};

/// The part of the tables that reduces a symbol.
struct TableNeed {
  int weight = 0;
  int depth = 0;
  bool has_signs = false;
};

class SymbolFamily {
 public:
  virtual ~SymbolFamily() = default;

  /// What the text format and JSON call it.
  virtual std::string name() const = 0;
  virtual int weight(const ConstantSymbol& symbol) const { return symbol.index.weight(); }

  /// The symbol in real symbols and the imaginary unit. Nothing if it is one of those.
  virtual std::optional<Constant> parts(const ConstantSymbol& /*symbol*/) const { return {}; }

  /// The symbol in the basis. Nothing if it stays as it is.
  virtual std::optional<Constant> reduce(const ConstantSymbol& /*symbol*/, Reductions& /*tables*/) const {
    return {};
  }
  /// The table that reduces it, if one does.
  virtual std::optional<TableNeed> table_need(const ConstantSymbol& /*symbol*/) const { return {}; }
  /// For a symbol that reduction has left: whether the table that it needs has it as a generator.
  virtual bool is_generator(const ConstantSymbol& /*symbol*/, Reductions& /*tables*/) const { return false; }

  virtual Ball enclose(const ConstantSymbol& symbol, Enclosures& balls) const = 0;
  virtual std::string spell(const ConstantSymbol& symbol, const Spellings& spellings) const = 0;
  /// A positive power of it, if that has a spelling of its own, as exp(2) is of exp(1).
  virtual std::optional<std::string> spell_power(int /*exponent*/, const Spellings& /*spellings*/) const {
    return {};
  }
};

/// A family that its symbols carry with them: that of a free symbol, or of a number from an application, such as
/// kappa(30). Symbols of one kind and weight compare by the label, the parameter and the operand.
class Definition : public SymbolFamily {
 public:
  Definition(std::string its_label, int its_parameter, int its_weight, Constant its_operand = {})
      : label(std::move(its_label)),
        parameter(its_parameter),
        operand(std::move(its_operand)),
        weight_(its_weight) {}

  const std::string label;
  const int parameter;
  /// The x of a number such as exp(x).
  const Constant operand;

  std::string name() const override { return label; }
  int weight(const ConstantSymbol& /*symbol*/) const final { return weight_; }
  std::string spell(const ConstantSymbol& symbol, const Spellings& spellings) const override {
    return spellings.applied(label, parameter, symbol.argument);
  }

 private:
  int weight_;
};

const SymbolFamily& family_of(const ConstantSymbol& symbol);

}  // namespace polyzeta::detail
