#pragma once

#include <exception>
#include <memory>

#include "polyzeta/holonomic/sequence.hpp"
#include "polyzeta/interpreter/detail/recurrence_reader.hpp"
#include "polyzeta/interpreter/detail/sequence_terms.hpp"
#include "polyzeta/recurrences/nested_form.hpp"
#include "polyzeta/sums/detail/consecutive_values.hpp"

namespace polyzeta::detail {

/// What one call learns of a sequence of its expression. Each thing is found when it is first needed.
class DefinedSequence {
 public:
  DefinedSequence(const SequenceDefinition& definition, const Reading& reading);
  DefinedSequence(const DefinedSequence&) = delete;
  DefinedSequence& operator=(const DefinedSequence&) = delete;
  ~DefinedSequence() = default;

  /// From the definition if n is small. Beyond, from the closed form unless it `is_direct`, or else from the
  /// recurrence without its history.
  Constant term(const Integer& n, bool is_direct);

  /// These throw `SourceError`, which says why there is none.
  const ReadRecurrence& recurrence();
  const NestedForm& solution();
  ClosedForm closed_form();
  const Sequence& p_recursive();
  /// An index from which on the recurrence without its history holds, and has been confirmed by the definition; and
  /// its right side at such an index.
  long start_of_unrolling();
  Constant right_side_at(long n);
  /// Null in place of the error.
  const NestedForm* solution_if_any();
  /// Whether it is a linear recurrence with all its values, and `closed_form` has none for it.
  bool has_no_closed_form();

 private:
  /// A value, or the reason that there is none.
  template <class Value>
  class Lazy {
   public:
    template <class Find>
    const Value& get(const Node& origin, Find find);

   private:
    std::optional<Value> value_;
    std::exception_ptr error_;
  };

  template <class Value>
  const Value* if_any(const Value& (DefinedSequence::*get)());

  /// The right side of that recurrence, if it is in the exact class.
  const ClosedForm& right_side();
  std::optional<Constant> by_recurrence(long n);
  Constant unrolled(long n);

  const SequenceDefinition& definition_;
  Node whole_;
  Reading reading_;
  Reading direct_;
  FirstTerms first_terms_;
  Lazy<ReadRecurrence> recurrence_;
  Lazy<ClosedForm> right_side_;
  Lazy<NestedForm> solution_;
  Lazy<Sequence> p_recursive_;
  std::optional<ConsecutiveValues> right_side_values_;
  std::map<long, Constant> tolls_;
  bool is_confirmed_ = false;
  bool is_without_solution_ = false;
};

/// A reading that has the sequences of an expression.
class ExpressionReading : public Reading {
 public:
  ExpressionReading(const Expression& expression, const Reading& settings);
  ExpressionReading(const ExpressionReading&) = delete;
  ExpressionReading& operator=(const ExpressionReading&) = delete;
  ~ExpressionReading() = default;

  /// The sequence of a tree that is just its term at N; otherwise null.
  DefinedSequence* lone_sequence(const Node& tree) const;

 private:
  Sequences own_;
};

/// The same means, for the value of a tree at a number: term by term, with any constants, and without warnings.
Reading for_single_values(const Reading& reading);
/// That value. Throws `SourceError` if there is none.
Constant single_value(const Node& tree, long n, const Reading& reading);

/// The sequence that obeys an operator from `valid_from` on. Throws `InputError` if a first term is not rational.
Sequence sequence_from(const OreOperator& op, long valid_from,
                       const std::function<std::optional<Constant>(long)>& term);

}  // namespace polyzeta::detail
