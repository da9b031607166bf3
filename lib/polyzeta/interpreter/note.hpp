#pragma once

#include <optional>
#include <string>

#include "polyzeta/solver/block.hpp"

namespace polyzeta {

/// Something that the user should hear of, beside a result.
struct Note {
  enum class Level {
    note,     ///< no cause for worry
    warning,  ///< the input may not mean what was intended, or the result is less than was asked for
  };

  Level level = Level::note;
  std::string text{};
  Remedy remedy = Remedy::none;
  /// The block of the tables that would reduce what is left unreduced, if the solver can finish it.
  std::optional<BlockId> missing_block{};

  friend bool operator==(const Note&, const Note&) = default;
};

}  // namespace polyzeta
