#pragma once

#include <string>
#include <vector>

#include "polyzeta/holonomic/differential.hpp"
#include "polyzeta/printing/print.hpp"

/// The JSON form of each kind of result, as docs/formats.md describes it. Exact numbers are strings.
namespace polyzeta::detail {

std::string json_of(const Constant& constant);
std::string json_of(const ClosedForm& form);
std::string json_of(const PolylogFunction& f, Argument argument);
std::string json_of(const RootFunction& f);
std::string json_of(const Distribution& f);
std::string json_of(const LaurentSeries& series);
std::string json_of(const LocalExpansion& expansion);
std::string json_of(const Expansion& expansion);
std::string json_of(const NumericExpansion& expansion);
std::string json_of(const NumericValue& value);
std::string json_of(const NestedForm& form);
std::string json_of(const WideExpansion& expansion);
std::string json_of(const Sequence& u);
std::string json_of(const OreOperator& op);
std::string json_of(const DifferentialEquation& equation);
template <class Value>
std::string json_of(const BySymbols<Value>& parts);
/// The object of a result, with the member "name" in front.
std::string json_with_name(const std::string& name, std::string_view object);
/// A list of factors.
std::string json_of(const ConstantMonomial& monomial);

/// The object with one more member, which is true.
std::string json_with_flag(std::string object, std::string_view flag);

}  // namespace polyzeta::detail
