#pragma once

#include "polyzeta/interpreter/detail/patterns.hpp"

/// The meanings in the table of functions that depend on the values of the parts.
namespace polyzeta::detail {

/// A list of indices with a list of arguments, all but the first of which must be signs.
Node multiple_polylog(const Node& call, Parts& parts);
/// The same with signs alone: GiNaC's zeta, and PARI/GP's star value.
Node signed_zeta(const Node& call, Parts& parts);
Node signed_star_value(const Node& call, Parts& parts);
/// The strict sum up to `x`, with any bases.
Node signed_harmonic_sum(const Node& call, Parts& parts);

/// A polyzeta in which a lone negative index is meant as it stands, and needs no warning.
Node alternating_zeta(const Node& call, Parts& parts);

/// Karr's convention, by which the sum from a to b < a - 1 is minus that from b + 1 to a - 1.
Node signed_range_sum(const Node& call, Parts& parts);

/// A sum with several ranges as nested sums. Wolfram's first range is the outermost, and SymPy's the innermost.
Node with_one_range_a_sum(Node call);

/// integrate(f, x) as primitive(f, x=x).
Node with_point(Node call);

}  // namespace polyzeta::detail
