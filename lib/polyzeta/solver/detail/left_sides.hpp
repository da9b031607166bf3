#pragma once

#include <memory>
#include <vector>

#include "polyzeta/solver/detail/relations.hpp"

namespace polyzeta::detail {

/// An integer multiple of the polyzeta with this number in a `WordNumbering`.
struct NumberedTerm {
  std::uint32_t number;
  Rational coefficient;
};

/// Multiplies out the left sides of equations within the weight and depth of a block. These are the products of
/// `algebra` again, as a hot loop that computes the number of each word on the way and never builds the word.
class LeftSides {
 public:
  explicit LeftSides(BlockId block);
  ~LeftSides();

  /// The terms in no particular order, valid until this thread's next call. Thread-safe.
  const std::vector<NumberedTerm>& expand(const Equation& equation) const;

 private:
  struct Expanders;
  std::unique_ptr<Expanders> expanders_;
};

}  // namespace polyzeta::detail
