#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>

#include "polyzeta/coaction/detail/field.hpp"

namespace polyzeta::detail::coaction {

/// The layers that have been found, in their encoded form. The costly ones are also kept in files.
class LayerCache {
 public:
  struct Options {
    /// Empty for none.
    std::filesystem::path folder{};
    bool may_read = true;
    /// Hears of a damaged or unwritable file, neither of which is an error.
    std::function<void(const std::string&)> warn{};
  };
  explicit LayerCache(Options options) : options_(std::move(options)) {}

  /// Null if it must be found.
  const std::string* find(const Core& core, int weight);
  void keep(const Core& core, int weight, std::string layer);
  /// Drops the layers that have come from files, and reads those no more. Returns whether there were any.
  bool distrust_files(const std::string& reason);

 private:
  struct Entry {
    std::optional<std::string> layer{};
    bool is_from_file = false;
  };

  void warn(const std::string& text) const {
    if (options_.warn) options_.warn(text);
  }

  Options options_;
  bool is_unwritable_ = false;
  /// By the name of the file.
  std::map<std::string, Entry> entries_;
};

}  // namespace polyzeta::detail::coaction
