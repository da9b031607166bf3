#pragma once

#include <span>

#include "polyzeta/asymptotics/expansion.hpp"

/// The functions of expansion.hpp for a polynomial that is not plain.
namespace polyzeta::detail {

Expansion expand_by_scales(const SumPolynomial& p, const ExpansionOptions& options, const Reducer& reducer);
Constant constant_among_scales(const SumPolynomial& p, Scale scale, const Reducer& reducer);
std::optional<Constant> limit_among_scales(const SumPolynomial& p, const Reducer& reducer);
bool converges_among_scales(const SumPolynomial& p, const Reducer& reducer);

/// outer(N) inner(k) cross(M), where M is k plus or minus a multiple of N.
struct MixedTerm {
  SumPolynomial outer = 1;
  SumPolynomial inner = 1;
  SumPolynomial cross = 1;
};

/// Whether the sum of these terms over k converges for every large N, with M = k + multiple N.
bool mixed_series_converges(std::span<const MixedTerm> terms, long multiple, const Reducer& reducer);

}  // namespace polyzeta::detail
