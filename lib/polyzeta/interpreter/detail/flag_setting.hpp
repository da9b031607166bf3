#pragma once

#include <utility>

namespace polyzeta::detail {

/// Keeps a flag true while it exists.
class FlagSetting {
 public:
  explicit FlagSetting(bool& flag) : flag_(flag), before_(std::exchange(flag, true)) {}
  FlagSetting(const FlagSetting&) = delete;
  FlagSetting& operator=(const FlagSetting&) = delete;
  ~FlagSetting() { flag_ = before_; }

 private:
  bool& flag_;
  bool before_;
};

}  // namespace polyzeta::detail
