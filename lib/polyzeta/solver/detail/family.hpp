#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "polyzeta/solver/detail/relations.hpp"
#include "polyzeta/solver/detail/word_numbering.hpp"
#include "polyzeta/solver/solver.hpp"

namespace polyzeta::detail {

/// The constants of the forecast in cost.cpp, for a block of W words, weight n and depth r.
struct CostModel {
  struct Terms {
    /// The sparse work is factor W^words_power n^weight_power r^depth_power.
    double factor;
    double words_power;
    double weight_power;
    double depth_power;
    /// For the cube of the size of the dense system, or in memory for its square.
    double dense;
    /// For the long coefficients of the depths 2 to 6, and the share of that which is left if n + r is odd.
    std::array<double, 5> lifting;
    double odd_lifting;
  };
  Terms seconds;
  Terms bytes;
};

/// All that tells the tables without signs from those with signs: how words fall into blocks and rows, which
/// relations hold among them, which may be generators and how many are, and what it takes to solve them.
class RelationFamily {
 public:
  virtual ~RelationFamily() = default;

  // Blocks and their rows.

  virtual LetterSigns signs() const = 0;
  /// Whether there is such a block, for a positive weight and depth.
  virtual bool has_block(BlockId block) const = 0;
  virtual std::string name(BlockId block) const = 0;
  /// The rows of a block run from this depth to its own.
  virtual int least_depth(BlockId block) const = 0;
  /// The least block of a weight that has a row for each index of a depth.
  virtual BlockId block_for(int weight, int depth) const = 0;
  /// The row of a convergent index of the block's weight, if it has one.
  virtual std::optional<std::size_t> find_row(const YWord& index, BlockId block) const = 0;

  /// The block from which `user` takes the values of a lesser weight and depth.
  virtual BlockId factor_block(int weight, int depth, BlockId user) const = 0;
  /// The blocks whose values enter the equations of a block.
  virtual std::vector<BlockId> dependencies(BlockId block) const = 0;
  /// Those, the block itself and the others that a table through it has.
  virtual std::vector<BlockId> table_through(BlockId block) const = 0;

  // Relations.

  /// The coefficients of a relation of the block sum to less than 2 to this power in size.
  virtual double coefficient_bits(BlockId block) const = 0;
  /// A random relation among the block's words of at most a depth; in a shuffle, one factor weighs at most
  /// `light_weight`. Nothing if there is none.
  virtual std::optional<Relation> draw(BlockId block, int depth, int light_weight, RandomChoices& random) const = 0;
  /// The same with a term in a given word. Nothing if a few tries find none.
  virtual std::optional<Relation> draw_with(const YWord& word, int light_weight, RandomChoices& random) const = 0;
  /// A random relation that ties all depths together, if the block needs such.
  virtual std::optional<Relation> draw_across_depths(BlockId block, RandomChoices& random) const = 0;

  // Generators.

  /// Where a Lyndon word stands among the candidates for generators, lowest first; words that tie keep the order of
  /// their rows. Nothing if it is no candidate.
  virtual std::optional<int> preference(const YWord& lyndon_word, BlockId block) const = 0;
  /// The conjectured number of generators that a depth adds to the lesser ones.
  virtual Integer generator_count(int weight, int depth) const = 0;

  // Cost and reach.

  virtual const CostModel& cost_model() const = 0;
  /// If the block is too large for the table format, how far that reaches.
  virtual std::optional<std::string> obstacle(BlockId block) const = 0;
};

const RelationFamily& plain_family();
const RelationFamily& signed_family();
inline const RelationFamily& family_of(BlockId block) {
  return block.alternating ? signed_family() : plain_family();
}

/// The number of rows of a block.
double word_count(BlockId block);
/// Their indices: by depth, then in the order of words.
std::vector<YWord> words_of(BlockId block);
/// The row that holds the value of a convergent index. Throws `InputError` if the block has none.
std::size_t row_of(const YWord& index, BlockId block);
/// The numbering of the block's words and of the shallower ones of its weight.
WordNumbering numbering_of(BlockId block);

}  // namespace polyzeta::detail
