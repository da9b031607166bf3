#pragma once

#include <string>

#include "polyzeta/syntax/detail/stretch.hpp"

/// Where the equations of a recurrence hold.
namespace polyzeta::syntax {

/// Such as n >= 2, n < M or 0 <= n <= 9.
struct Condition {
  struct Bound {
    SourceSpan value{};
    bool is_strict = false;
  };

  SourceSpan span{};
  std::string variable{};
  std::optional<Bound> lower{};
  std::optional<Bound> upper{};
};

/// Takes a condition such as "for n >= 2" or "(n < M)" off the end of a statement.
std::optional<Condition> take_condition(Stretch& statement);

/// There is no condition for "otherwise".
struct Case {
  SourceSpan value{};
  std::optional<Condition> condition{};
};

/// The rows of LaTeX's environment `cases`. A row for n = 0, 1 counts twice. Throws `SourceError` at a condition of
/// another kind.
std::vector<Case> cases_in(const Stretch& rows);

}  // namespace polyzeta::syntax
