#include "polyzeta/core/detail/factoring.hpp"

#include "polyzeta/core/detail/flint.hpp"
#include "polyzeta/core/detail/standard_modes.hpp"

namespace polyzeta::detail {

std::vector<std::pair<Integer, long>> factors_of(const Rational& number) {
  const StandardModes modes;
  free_caches_at_thread_exit();
  std::vector<std::pair<Integer, long>> factors;
  const auto add_factors = [&](Integer n, long sign) {
    constexpr ulong trial_bound = 10'000;
    for (ulong p = 2; p < trial_bound && !n.fits_ulong_p(); p = n_nextprime(p, 1)) {
      const Integer prime = p;
      const auto exponent = static_cast<long>(mpz_remove(n.get_mpz_t(), n.get_mpz_t(), prime.get_mpz_t()));
      if (exponent > 0) factors.emplace_back(prime, sign * exponent);
    }
    // A square is what the norm of a number brings.
    for (; !n.fits_ulong_p() && mpz_perfect_square_p(n.get_mpz_t()) != 0; sign *= 2) n = sqrt(n);
    if (!n.fits_ulong_p()) {
      factors.emplace_back(n, sign);
    } else if (n > 1) {
      n_factor_t primes;
      n_factor_init(&primes);
      n_factor(&primes, n.get_ui(), 1);
      for (int i = 0; i < primes.num; ++i) factors.emplace_back(primes.p[i], sign * primes.exp[i]);
    }
  };
  add_factors(number.numerator(), 1);
  add_factors(number.denominator(), -1);
  return factors;
}

}  // namespace polyzeta::detail
