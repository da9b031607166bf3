#include "polyzeta/system/scratch_folder.hpp"

#include <cstdlib>
#include <fstream>

#include "polyzeta/core/error.hpp"

namespace polyzeta::detail {

ScratchFolder::ScratchFolder() {
  std::error_code error;
  std::string pattern = std::filesystem::temp_directory_path(error) / "polyzeta-XXXXXX";
  if (error || mkdtemp(pattern.data()) == nullptr) throw FileError("cannot make a scratch folder; check TMPDIR");
  path_ = std::filesystem::absolute(pattern);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

std::filesystem::path ScratchFolder::write(const std::string& name, const std::string& bytes) const {
  if (!(std::ofstream(path_ / name, std::ios::binary) << bytes << std::flush))
    throw FileError("cannot write in " + path_.string());
  return path_ / name;
}

}  // namespace polyzeta::detail
