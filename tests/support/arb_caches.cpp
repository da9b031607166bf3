// FLINT encodes the pointers to its large integers, so a leak checker sees a pool of them only while one is on a
// free list. That ends once another thread has freed one. Arb's Bernoulli numbers live as long as the main thread,
// and would then be taken for lost; so they are given back before the check.

#include "polyzeta/core/detail/arb.hpp"

namespace polyzeta::testing {
namespace {

const struct BernoulliCacheAtExit {
  ~BernoulliCacheAtExit() {
    for (slong i = 0; i < bernoulli_cache_num; ++i) fmpq_zero(bernoulli_cache + i);
  }
} bernoulli_cache_at_exit;

}  // namespace
}  // namespace polyzeta::testing
