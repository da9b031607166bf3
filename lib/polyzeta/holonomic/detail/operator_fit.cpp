// The operators of order r that satisfy the equations so far are a module over the polynomials in n, with a basis
// of r + 1 rows that starts as 1, S, ..., S^r. At each new equation, the row of least degree that fails it clears
// the failures of the others, and is then multiplied by n minus the index. This is Beckermann and Labahn's
// iteration; it keeps the degrees least. It runs modulo primes, and the row that is left is lifted to Q and checked
// exactly.
//
// A row that has to change again and again fits the data only by interpolation, however few unknowns it has: the
// operator S - 1 fits floor(n/10) once it has a root at every tenth index. So if patches are refused, a row counts
// only if it has held for longer at the end than it ever did before.

#include "polyzeta/holonomic/detail/operator_fit.hpp"

#include <algorithm>
#include <bit>
#include <utility>
#include <vector>

// clang-format off
#include "polyzeta/core/detail/flint.hpp"
#include <flint/nmod_vec.h>
// clang-format on

#include "polyzeta/core/detail/long_arithmetic.hpp"
#include "polyzeta/core/detail/task.hpp"
#include "polyzeta/holonomic/detail/integer_polynomial.hpp"

namespace polyzeta::detail {
namespace {

struct BasisRow {
  /// The entry j (r + 1) + i is the coefficient of n^j S^i. The last one is 1.
  std::vector<ulong> entries;
  /// The equations that it has passed since it last changed, and the most between two changes.
  std::size_t passed = 0;
  std::size_t most_passed = 0;
  bool has_changed = false;
  ulong residual = 0;

  void note_change() {
    if (std::exchange(has_changed, true)) most_passed = std::max(most_passed, passed);
    passed = 0;
  }
};

struct ModularFit {
  std::vector<ulong> entries;
  /// The leading term of each pivot. All primes but a few give those that Q does.
  std::vector<std::size_t> pivots;
};

/// Over the length of the first. The sum is reduced only once.
ulong dot_product(const std::vector<ulong>& a, const std::vector<ulong>& b, nmod_t p) {
  const slong length = std::ssize(a);
#if __FLINT_RELEASE >= 30200
  return _nmod_vec_dot(a.data(), b.data(), length, p, _nmod_vec_dot_params(a.size(), p));
#else
  return _nmod_vec_dot(a.data(), b.data(), length, p, _nmod_vec_dot_bound_limbs(length, p));
#endif
}

/// Makes all rows pass the equation at n whose residuals they hold, and returns the leading term of the pivot.
std::size_t impose(std::vector<BasisRow>& rows, ulong n, std::size_t width, nmod_t p) {
  BasisRow& pivot = *std::ranges::min_element(
      rows, {}, [](const BasisRow& row) { return std::pair(row.residual == 0, row.entries.size()); });
  const std::size_t size = pivot.residual == 0 ? 0 : pivot.entries.size();
  const ulong inverse = size == 0 ? 0 : nmod_inv(pivot.residual, p);
  for (BasisRow& row : rows) {
    if (row.residual == 0) {
      ++row.passed;
      continue;
    }
    poll();
    row.note_change();
    if (&row != &pivot) {
      _nmod_vec_scalar_addmul_nmod(row.entries.data(), pivot.entries.data(), static_cast<slong>(size),
                                   nmod_neg(nmod_mul(row.residual, inverse, p), p), p);
    }
  }
  if (size == 0) return 0;
  std::vector<ulong> product(width);
  product.insert(product.end(), pivot.entries.begin(), pivot.entries.end());
  _nmod_vec_scalar_addmul_nmod(product.data(), pivot.entries.data(), static_cast<slong>(size), nmod_neg(n, p), p);
  pivot.entries = std::move(product);
  return size;
}

std::optional<ModularFit> fit_modulo(std::span<const Rational> terms, long first, const OperatorShape& shape,
                                     ulong prime) {
  nmod_t p{};
  nmod_init(&p, prime);
  const std::size_t width = shape.order + 1;
  const std::size_t most_entries = width * (shape.most_degree + 1);
  std::vector<BasisRow> rows(width);
  for (std::size_t i = 0; i < width; ++i) {
    rows[i].entries.resize(i + 1);
    rows[i].entries.back() = 1;
  }
  ModularFit fit;
  std::vector<ulong> residues;
  std::vector<ulong> equation;
  for (std::size_t k = 0; k + shape.order < terms.size() && !rows.empty(); ++k) {
    poll();
    while (residues.size() < k + width) residues.push_back(residue_in(terms[residues.size()], prime));
    const ulong n = (static_cast<ulong>(first) + k) % prime;
    equation.assign(residues.end() - static_cast<long>(width), residues.end());
    for (BasisRow& row : rows) {
      while (equation.size() < row.entries.size())
        equation.push_back(nmod_mul(equation[equation.size() - width], n, p));
      row.residual = dot_product(row.entries, equation, p);
    }
    fit.pivots.push_back(impose(rows, n, width, p));
    // A row never changes one of lower degree, so it can go.
    std::erase_if(rows, [&](const BasisRow& row) { return row.entries.size() > most_entries; });
  }
  std::erase_if(rows, [&](const BasisRow& row) {
    return shape.patches == Patches::refused &&
           (row.passed < shape.spare_equations || row.passed <= row.most_passed);
  });
  if (rows.empty()) return std::nullopt;
  fit.entries = std::ranges::min_element(rows, {}, [](const BasisRow& row) { return row.entries.size(); })->entries;
  return fit;
}

/// The coefficients of 1, S, S^2, ... over Z, if each residue is a short fraction.
std::optional<PolynomialVector> reconstructed(const std::vector<Fmpz>& residues, const Fmpz& modulus,
                                              std::size_t width) {
  std::vector<Rational> entries;
  Fmpz common(1);
  for (const Fmpz& residue : residues) {
    poll();
    // The entries share most of their denominator, so that all but the first few are quickly found.
    Fmpz scaled = long_product(residue, common);
    fmpz_mod(scaled, scaled, modulus);
    Fmpz top;
    Fmpz bottom;
    if (_fmpq_reconstruct_fmpz(top, bottom, scaled, modulus) == 0) return std::nullopt;
    fmpz_mul(common, common, bottom);
    if (2 * fmpz_bits(common) > fmpz_bits(modulus)) return std::nullopt;
    entries.push_back(make_rational(top, common));
  }
  std::vector<std::vector<Rational>> coefficients(width);
  for (std::size_t i = 0; i < entries.size(); ++i)
    coefficients[i % width].push_back(entries[i] * to_integer(common));
  return PolynomialVector(coefficients.begin(), coefficients.end());
}

bool annihilates(const PolynomialVector& op, std::span<const Rational> terms, long first) {
  Task task("checking the recurrence", static_cast<double>(terms.size()));
  for (std::size_t k = 0; k + op.size() <= terms.size(); ++k, task.advance()) {
    Rational sum;
    for (std::size_t i = 0; i < op.size(); ++i)
      sum += terms[k + i] * to_integer(op[i].at(first + static_cast<long>(k)));
    if (!sum.is_zero()) return false;
  }
  return true;
}

}  // namespace

bool has_residues(std::span<const Rational> terms, ulong prime) {
  return std::ranges::none_of(terms, [&](const Rational& term) {
    poll();
    return fmpz_fdiv_ui(denominator_of(term), prime) == 0;
  });
}

ulong residue_in(const Rational& term, ulong prime) {
  const ulong top = fmpz_fdiv_ui(numerator_of(term), prime);
  return term.is_integer() ? top
                           : n_mulmod2(top, n_invmod(fmpz_fdiv_ui(denominator_of(term), prime), prime), prime);
}

std::optional<OreOperator> fit_operator_modulo(std::span<const Rational> terms, long first,
                                               const OperatorShape& shape, ulong prime) {
  const std::optional<ModularFit> fit = fit_modulo(terms, first, shape, prime);
  if (!fit) return std::nullopt;
  const std::size_t width = shape.order + 1;
  std::vector<std::vector<ulong>> residues(width);
  for (std::size_t i = 0; i < fit->entries.size(); ++i) residues[i % width].push_back(fit->entries[i]);
  // An operator of lower order would have been found before, unless it fails the last equations.
  const auto leading =
      std::find_if(residues.back().rbegin(), residues.back().rend(), [](ulong c) { return c != 0; });
  if (leading == residues.back().rend()) return std::nullopt;
  const ulong inverse = n_invmod(*leading, prime);
  std::vector<RationalFunction> coefficients;
  for (const std::vector<ulong>& polynomial : residues) {
    std::vector<Rational> lifted;
    for (const ulong c : polynomial) {
      const ulong monic = n_mulmod2(c, inverse, prime);
      lifted.push_back(Rational(monic) - (2 * monic > prime ? prime : 0));
    }
    coefficients.emplace_back(lifted, RationalFunction::Coefficients{1});
  }
  return OreOperator(std::move(coefficients));
}

std::optional<OreOperator> fit_operator(std::span<const Rational> terms, long first, const OperatorShape& shape) {
  std::vector<Fmpz> residues;
  Fmpz modulus(1);
  std::vector<std::size_t> pivots;
  std::size_t primes = 0;
  for (ulong prime = n_nextprime(1UL << 61U, 1);; prime = n_nextprime(prime, 1)) {
    if (!has_residues(terms, prime)) continue;
    std::optional<ModularFit> fit = fit_modulo(terms, first, shape, prime);
    if (!fit) return std::nullopt;
    // One of the two is unlucky. There are few such primes, so starting again ends.
    if (fit->pivots != pivots || fit->entries.size() != residues.size()) {
      pivots = std::move(fit->pivots);
      residues.assign(fit->entries.size(), Fmpz());
      fmpz_one(modulus);
      primes = 0;
    }
    for (std::size_t i = 0; i < residues.size(); ++i) {
      Fmpz combined(static_cast<long>(fit->entries[i]));
      if (primes > 0) fmpz_CRT_ui(combined, residues[i], modulus, fit->entries[i], prime, 0);
      residues[i] = std::move(combined);
    }
    fmpz_mul_ui(modulus, modulus, prime);
    if (!std::has_single_bit(++primes)) continue;
    std::optional<PolynomialVector> op = reconstructed(residues, modulus, shape.order + 1);
    if (!op || !annihilates(*op, terms, first)) continue;
    if (!op->back().is_zero()) return OreOperator(functions_of(*op));
    // An operator of lower order has more equations to satisfy.
    while (op->back().is_zero()) op->pop_back();
    return annihilates(*op, terms, first) ? std::optional(OreOperator(functions_of(*op))) : std::nullopt;
  }
}

}  // namespace polyzeta::detail
