#pragma once

#include <iosfwd>

#include "polyzeta/core/execution.hpp"
#include "polyzeta/printing/format.hpp"
#include "polyzeta/reduction/basis_change.hpp"
#include "polyzeta/reduction/level_table.hpp"
#include "polyzeta/solver/table.hpp"

namespace polyzeta {

/// The convergent indices with a weight in [first_weight, last_weight] and at most this depth.
struct TableRange {
  int first_weight = 1;
  int last_weight = 2;
  int depth = limits::depth.maximum;
  /// Whether indices may be negative too.
  bool alternating = false;

  /// The blocks that hold those indices. Throws `LimitError` if the last cannot be solved in this machine's memory.
  std::vector<BlockId> blocks() const;
  /// By weight, then by depth, then in the order of words.
  std::vector<YWord> indices() const;
};

/// Writes one line for each index of the range, in a form that the format's system can load.
/// Throws `InputError` if the table lacks a block, and `FileError` if the stream fails.
void write_table(std::ostream& out, const Table& table, const TableRange& range, Format format = Format::text,
                 const BasisChange& basis = BasisChange(), const Execution& execution = {});

/// The same with decimals for values.
void write_values(std::ostream& out, const TableRange& range, int digits, Format format = Format::text,
                  const Reducer& reducer = Reducer());

/// The same two for the values at roots of unity.
void write_level_table(std::ostream& out, const LevelRange& range, Format format = Format::text,
                       const BasisChange& basis = BasisChange(), const Reducer& reducer = Reducer());
void write_level_values(std::ostream& out, const LevelRange& range, int digits, Format format = Format::text,
                        const Reducer& reducer = Reducer());

}  // namespace polyzeta
