#pragma once

#include "polyzeta/coaction/detail/digits.hpp"
#include "polyzeta/coaction/detail/extension.hpp"
#include "polyzeta/coaction/detail/field.hpp"
#include "polyzeta/coaction/detail/symbol_writer.hpp"
#include "polyzeta/coaction/detail/word_store.hpp"
#include "polyzeta/solver/block.hpp"

namespace polyzeta::detail::coaction {

/// What a decomposer may use in place of its own work. Any of it may be missing.
struct Sources {
  /// A block of the proved tables, if it is at hand.
  std::function<std::optional<Block>(BlockId)> block{};
  /// A layer of the core in its encoded form. A field that is more than its core must be given all that it asks
  /// for.
  std::function<std::optional<std::string>(int weight)> layer{};
  /// Receives each layer that had to be found.
  std::function<void(int weight, std::string)> keep_layer{};
  Tampering tampering{};
};

/// Writes the values of one field in its generators, and remembers all that it meets. One object serves one thread,
/// and is of no further use after an exception. Its methods throw `OverBudget` when the allowance is spent, and
/// `ComputationError` if the digits of a value contradict its derivatives.
class Decomposer {
 public:
  explicit Decomposer(Field field, Sources sources = {});
  Decomposer(const Decomposer&) = delete;
  Decomposer& operator=(const Decomposer&) = delete;
  ~Decomposer() = default;

  Allowance allowance;

  /// Decomposes these words together, which is far cheaper than one at a time. Where generators must be taken from
  /// among them, the first are preferred.
  void prepare(std::span<const PoleWord> words);
  /// G(word; 1), regularised.
  Polynomial value_of(const PoleWord& word);
  /// A combination of polyzetas of one weight, in a core, given a way to enclose it to an absolute error of
  /// 2^-bits.
  Polynomial value_of_sum(const YPolynomial& indices, const std::function<Ball(long bits)>& enclose);
  /// A symbol of the field is `factor` times `value`.
  struct Scaled {
    Surd factor;
    Polynomial value;
  };
  /// Nothing for a symbol without a coaction, such as gamma.
  std::optional<Scaled> value_of(const ConstantSymbol& symbol);

  /// Sets up the layers of the core through this weight.
  void add_layers(int weight);

  Algebra& algebra() { return algebra_; }
  SymbolWriter& writer() { return writer_; }
  std::size_t word_count() const { return words_.size(); }

 private:
  /// The coefficients of the primitives in a value.
  using PrimitivePart = LinearCombination<Variable>;
  /// How a word gets its value.
  enum class Way { logarithm, table, regularisation, coaction };
  struct Entry {
    std::optional<Polynomial> value{};
    PrimitivePart primitives{};
    /// Kept only while the word is waiting for its value.
    std::optional<std::vector<Cut>> cuts{};
  };

  // The derivations, in decomposer.cpp.
  Entry& entry(WordId id);
  Way way_for(WordId id);
  const std::vector<Cut>& cuts_of(WordId id);
  PrimitivePart primitives_of(std::span<const Cut> cuts);
  void add_needs(WordId id, std::vector<WordId>& needs);
  void decompose(std::vector<WordId> wanted);
  void decompose_weight(int weight, std::vector<WordId> ids);
  /// What no derivation of a lower weight sees.
  std::vector<MonomialId> unseen_monomials(int weight);
  Polynomial differential_of(WordId id);
  const Polynomial& known_value(WordId id);
  void set_value(WordId id, Polynomial value);

  // The generators, in decomposer_generators.cpp.
  Variable primitive(const ConstantSymbol& symbol);
  std::vector<Variable> primitives_of_weight(int weight, const std::set<long>& radicands);
  void add_layer(int weight);
  /// Offers symbols that have words.
  void offer(const std::vector<ConstantSymbol>& candidates, Extension& extension);
  void adopt(const std::vector<ConstantSymbol>& candidates);
  void adopt_classical(int weight);
  bool has_table(int weight, bool has_signs);
  Polynomial value_in_table(const PoleWord& word);
  /// For a polynomial in primitives, generators and pi I whose value has rational coefficients.
  Polynomial value_of_reduced(const Constant& constant);

  Field field_;
  Sources sources_;
  Algebra algebra_{allowance};
  SymbolWriter writer_{algebra_};
  Digits digits_;
  WordStore words_;
  std::deque<Entry> entries_;

  /// The variables of the core through the weight of its last layer.
  std::vector<Variable> core_variables_{Algebra::turn};
  int layers_ = 0;
  int classical_weight_ = 1;
  std::optional<std::vector<Surd>> classical_arguments_;
  char16_t next_rank_;
  std::map<BlockId, bool> has_table_;
  /// For a block of the tables, the values of its monomials.
  std::map<BlockId, std::pair<Block, std::vector<Polynomial>>> blocks_;
};

}  // namespace polyzeta::detail::coaction
