#include <fmt/format.h>

#include "polyzeta/printing/detail/notation.hpp"

namespace polyzeta::detail {

void Notation::append(std::string& out, const Summand& term) const {
  const bool has_denominator = !term.denominator.empty();
  const Rational top = has_denominator ? Rational(term.coefficient.numerator()) : term.coefficient;
  if (!top.is_one() || term.numerator.empty()) {
    out += top.to_string();
    if (!term.numerator.empty()) out += '*';
  }
  out += term.numerator;
  if (!has_denominator) return;
  if (!term.coefficient.is_integer()) {
    out += "/(" + term.coefficient.denominator().get_str() + "*" + term.denominator + ")";
  } else {
    out += "/" + (term.has_product_below ? parenthesised(term.denominator) : term.denominator);
  }
}

std::string Notation::decimal(const Decimal& number) const {
  const std::string& digits = number.digits;
  const long exponent = number.exponent;
  const auto with_point_after = [&](std::size_t count) {
    return digits.substr(0, count) + (count < digits.size() ? "." + digits.substr(count) : "");
  };
  // No padding with zeros on the right, which would pass for significant digits.
  if (exponent < -4 || exponent >= std::ssize(digits)) return scientific(with_point_after(1), exponent);
  if (exponent >= 0) return with_point_after(static_cast<std::size_t>(exponent) + 1);
  return "0." + std::string(static_cast<std::size_t>(-exponent - 1), '0') + digits;
}

std::string Notation::polylog(const YWord& index, const std::string& argument) const {
  return "Li(" + index_text(index) + "; " + argument + ")";
}

std::string Notation::harmonic_polylog(const std::vector<int>& indices, const std::string& argument) const {
  return fmt::format("HPL({}; {})", fmt::join(indices, ","), argument);
}

std::string Notation::defined(const std::string& name, int parameter, const std::string& limit) const {
  return call(name, std::to_string(parameter) +
                        (limit.empty() ? "" : (this == &notation_of(Format::text) ? "; " : ",") + limit));
}

std::string Notation::system(const std::vector<std::string>& equations) const {
  return list(fmt::format("{}", fmt::join(equations, ", ")));
}

std::string Notation::scientific(const std::string& mantissa, long exponent) const {
  return mantissa + "e" + std::to_string(exponent);
}

std::string Notation::zeta(const YWord& index, Nesting nesting) const {
  return (nesting == Nesting::strict ? "zeta(" : "zetastar(") + index_text(index) + ")";
}

std::string Notation::harmonic_sum(const YWord& index, Nesting nesting, const std::string& limit) const {
  return (nesting == Nesting::strict ? "H(" : "S(") + index_text(index) + (limit == "N" ? "" : "; " + limit) + ")";
}

std::string Notation::sum_with_bases(const YWord& index, Nesting nesting, const std::string& bases,
                                     const std::string& limit) const {
  return (nesting == Nesting::strict ? "H(" : "S(") + index_text(index) + "; " + bases + "; " + limit + ")";
}

}  // namespace polyzeta::detail
