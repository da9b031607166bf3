// How much memory the process may use. The declarations are in core/limits.hpp, since every layer checks its sizes.

#include <algorithm>
#include <fstream>

#include <sys/resource.h>
#include <unistd.h>

#include "polyzeta/core/limits.hpp"

namespace polyzeta::limits {

double available_memory() {
  double bytes = static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGE_SIZE));
  rlimit address_space{};
  if (getrlimit(RLIMIT_AS, &address_space) == 0 && address_space.rlim_cur != RLIM_INFINITY) {
    bytes = std::min(bytes, static_cast<double>(address_space.rlim_cur));
  }
  for (const char* path : {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    double group_limit = 0;
    if (std::ifstream(path) >> group_limit) bytes = std::min(bytes, group_limit);
  }
  return bytes;
}

}  // namespace polyzeta::limits
