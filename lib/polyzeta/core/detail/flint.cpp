#include "polyzeta/core/detail/flint.hpp"

#include <pthread.h>

namespace polyzeta::detail {
namespace {

/// The destructor of a POSIX key runs after those of C++'s thread_local objects, which may hold numbers too.
class CleanupKey {
 public:
  CleanupKey() noexcept : is_valid_(pthread_key_create(&key_, clean_up) == 0) {}
  CleanupKey(const CleanupKey&) = delete;
  CleanupKey& operator=(const CleanupKey&) = delete;
  /// A thread that outlives the library must not call into it.
  ~CleanupKey() {
    if (is_valid_) pthread_key_delete(key_);
  }

  void mark_this_thread() {
    if (is_valid_) pthread_setspecific(key_, this);
  }

 private:
  static void clean_up(void* /*mark*/) {
    flint_cleanup();
    is_marked_for_cleanup = false;
  }

  pthread_key_t key_{};
  bool is_valid_;
};

}  // namespace

void mark_for_cleanup() noexcept {
  static CleanupKey key;
  key.mark_this_thread();
  is_marked_for_cleanup = true;
}

}  // namespace polyzeta::detail
