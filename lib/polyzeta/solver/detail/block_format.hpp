#pragma once

#include <memory>
#include <string>
#include <vector>

#include "polyzeta/solver/block.hpp"
#include "polyzeta/solver/detail/encoded_rows.hpp"

/// The encoded form of a block, as docs/tables.md describes it.
namespace polyzeta::detail {

/// The generator zeta(-1) goes by the name of log(2), its negative.
Constant generator_value(const YWord& index);
YWord index_of_generator(const ConstantSymbol& symbol);

/// The decoded header of a block, and the way to its rows.
struct BlockData {
  /// The bytes are in one of these, or static.
  std::string owned;
  std::unique_ptr<Pages> pages;
  std::string_view bytes;
  std::size_t header_size = 0;

  BlockId id;
  std::vector<ConstantMonomial> monomials;
  std::vector<Fmpz> denominators;  ///< one for each monomial, common to all rows
  EncodedRows rows;                ///< in each, one numerator for each monomial

  /// Fills in everything from `bytes` on. Throws `FileError` on malformed bytes.
  void parse(std::string_view encoded);
  static Block block_of(std::shared_ptr<const BlockData> data) { return Block(std::move(data)); }
};

/// The coefficients of one monomial in all rows of a block, over their least common denominator.
struct BlockColumn {
  ConstantMonomial monomial;
  Fmpz denominator;
  std::string numerators;  ///< one encoded integer for each row
};

/// Encodes columns that are in increasing order of their monomials.
std::string encode_block(BlockId id, const std::vector<BlockColumn>& columns);

}  // namespace polyzeta::detail
