#pragma once

#include "polyzeta/enumeration/counts.hpp"
#include "polyzeta/holonomic/differential.hpp"

/// Walks on the integers from 0. Every function throws `InputError` for an empty list of steps, and `LimitError`
/// for work that is out of reach.
namespace polyzeta {

/// A step that is listed twice can be taken in two ways.
using Steps = std::vector<int>;

enum class Walk {
  bridge,     ///< ends at 0
  excursion,  ///< ends at 0, and never goes below it
  meander,    ///< never goes below 0
  negative,   ///< ends below 0
};

enum class WalkMethod {
  automatic,
  table,        ///< by length and altitude, in about n^2 additions for each step and unit of amplitude
  telescoping,  ///< Bostan, Dumont and Salvy's: a recurrence, and the exponential of a series, in quasi-linear time
};

/// The method that `automatic` stands for: the one that is estimated to be faster.
WalkMethod choose_walk_method(const Steps& steps, Walk kind, long n, const CountModulus& modulus = {});

/// The counts for the lengths 0 to n. If the modulus has small prime factors, telescoping goes through exact terms,
/// in quadratic time.
Counts count_walks(const Steps& steps, Walk kind, long n, const CountModulus& modulus = {},
                   WalkMethod method = WalkMethod::automatic);

/// The equation for the series of the bridges, from which the excursions come, or for that of the negative walks,
/// from which the meanders come; by Hermite reduction. Throws `InputError` unless there are steps of both signs.
DifferentialEquation walk_equation(const Steps& steps, Walk kind);
/// The counts that solve that equation.
Sequence walk_sequence(const Steps& steps, Walk kind);

}  // namespace polyzeta
