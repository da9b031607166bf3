#pragma once

#include <bit>
#include <climits>
#include <cstddef>
#include <cstdint>

/// The two widths of bit strings in the tree of semigroups. The walks are templates on them.
namespace polyzeta::detail {

using NarrowBits = std::uint64_t;
using WideBits = __uint128_t;

inline constexpr unsigned bits_a_word = 64;

template <class Bits>
inline constexpr unsigned width_of = CHAR_BIT * sizeof(Bits);
template <class Bits>
inline constexpr std::size_t words_in = width_of<Bits> / bits_a_word;

/// A multiplicity is at most the genus + 1, and a semigroup needs that many bits for its children.
inline constexpr int last_narrow_genus = 63;

template <class Bits>
[[gnu::always_inline]] inline std::uint64_t word_of(Bits bits, std::size_t word) {
  return static_cast<std::uint64_t>(bits >> (bits_a_word * word));
}

template <class Bits>
Bits low_bits(unsigned count) {
  return count >= width_of<Bits> ? ~Bits{0} : (Bits{1} << count) - 1;
}

template <class Bits>
[[gnu::always_inline]] inline std::uint64_t ones_in(Bits bits) {
  std::uint64_t ones = 0;
  for (std::size_t word = 0; word < words_in<Bits>; ++word)
    ones += static_cast<std::uint64_t>(std::popcount(word_of(bits, word)));
  return ones;
}

/// The place of the lowest bit that is set. There must be one.
inline int lowest_one(NarrowBits bits) { return std::countr_zero(bits); }
inline int lowest_one(WideBits bits) {
  return word_of(bits, 0) != 0 ? lowest_one(word_of(bits, 0)) : int{bits_a_word} + lowest_one(word_of(bits, 1));
}

}  // namespace polyzeta::detail
