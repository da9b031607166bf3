#include "polyzeta/coaction/detail/layer_format.hpp"

#include "polyzeta/coaction/detail/candidates.hpp"
#include "polyzeta/solver/detail/bytes.hpp"

namespace polyzeta::detail::coaction {
namespace {

constexpr std::string_view layer_magic = "\x89PZG\r\n\x1A\n";
constexpr std::uint64_t layer_format_version = 1;

void write_rational(std::string& out, const Rational& number) {
  write_integer(out, numerator_of(number));
  write_integer(out, denominator_of(number));
}

Fmpz read_denominator(ByteReader& in) {
  Fmpz denominator;
  in.read_integer(denominator);
  if (fmpz_sgn(denominator) <= 0) ByteReader::fail("a denominator is not positive");
  return denominator;
}

Rational read_rational(ByteReader& in) {
  Fmpz numerator;
  in.read_integer(numerator);
  return make_rational(numerator, read_denominator(in));
}

/// A generator of a core has its letters in Q(I) or in Q(sqrt(-3)).
void write_generator(std::string& out, const ConstantSymbol& symbol) {
  const PoleWord word = word_of_symbol(symbol);
  write_count(out, symbol.kind == ConstantSymbol::Kind::imaginary_part ? 1 : 0);
  write_count(out, word.size());
  for (const Pole letter : word) {
    write_rational(out, letter.point().rational_part());
    write_count(out, letter.point().is_rational()
                         ? 0
                         : static_cast<std::uint64_t>(-letter.point().irrational_terms().front().radicand));
    if (!letter.point().is_rational()) write_rational(out, letter.point().irrational_terms().front().coefficient);
  }
}

ConstantSymbol read_generator(ByteReader& in) {
  const bool is_imaginary = in.read_count(0, 1) == 1;
  PoleWord word;
  for (std::size_t left = in.read_count(2, limits::coaction_weight.maximum); left > 0; --left) {
    Surd point = read_rational(in);
    if (const auto radicand = static_cast<long>(in.read_count(0, 3)); radicand > 0)
      point += Surd::square_root(-radicand) * read_rational(in);
    word.push_back(Pole(point));
  }
  if (word.back().is_zero() || word.front().point() == 1) ByteReader::fail("a generator diverges");
  const std::vector<ConstantSymbol> parts = real_symbols_of(word);
  return is_imaginary ? parts.back() : parts.front();
}

void write_polynomial(std::string& out, const Polynomial& p, const PolynomialRing& ring,
                      const std::unordered_map<Variable, std::size_t>& positions) {
  write_integer(out, p.denominator);
  write_count(out, p.terms.size());
  for (const auto& [monomial, numerator] : p.terms) {
    write_count(out, ring.factors(monomial).size());
    for (const Variable variable : ring.factors(monomial)) write_count(out, positions.at(variable));
    write_integer(out, numerator);
  }
}

Polynomial read_polynomial(ByteReader& in, PolynomialRing& ring, std::span<const Variable> known) {
  Polynomial p{{}, read_denominator(in)};
  for (std::size_t terms = in.read_count(0, in.rest().size()); terms > 0; --terms) {
    poll();
    std::u32string factors(in.read_count(1, limits::coaction_weight.maximum), 0);
    for (Variable& variable : factors) variable = known[in.read_count(0, known.size() - 1)];
    in.read_integer(p.terms.emplace_back(Polynomial::Term{ring.monomial(std::move(factors)), {}}).numerator);
  }
  return p;
}

}  // namespace

std::string encode_layer(Algebra& algebra, std::span<const Variable> known, std::size_t count) {
  std::unordered_map<Variable, std::size_t> positions;
  for (const Variable variable : known) positions.emplace(variable, positions.size());
  std::string out;
  const auto write = [&](const Polynomial& p) { write_polynomial(out, p, algebra.ring(), positions); };
  const std::size_t size = count / 3;
  const std::span layer = known.last(count);
  write_count(out, known.size() - count);
  write_count(out, size);
  for (const Variable generator : layer.first(size)) write_generator(out, algebra[generator].symbol);
  for (const Variable helper : layer.subspan(size, size)) write(algebra[helper].definition);
  for (const Variable coordinate : layer.last(size)) {
    write_count(out, algebra[coordinate].word.size());
    for (const char16_t rank : algebra[coordinate].word) write_count(out, rank);
    write(algebra[coordinate].differential);
    write(algebra[coordinate].definition);
  }
  for (const Variable generator : layer.first(size)) write(algebra[generator].definition);
  return out;
}

void decode_layer(std::string_view bytes, Algebra& algebra, std::vector<Variable>& known) {
  using Role = Meaning::Role;
  ByteReader in(bytes);
  const std::size_t first = in.read_count(known.size(), known.size());
  const std::size_t size = in.read_count(0, bytes.size());
  const std::size_t stage = algebra.variable_count();
  // A definition may name only the variables of earlier stages.
  const auto read = [&](std::size_t groups) {
    return read_polynomial(in, algebra.ring(), std::span(known).first(first + groups * size));
  };
  const auto is_imaginary = [&](std::size_t i) { return !algebra[known[first + i]].factor.is_real(); };
  for (std::size_t i = 0; i < size; ++i) {
    const ConstantSymbol symbol = read_generator(in);
    const bool is_part = symbol.kind == ConstantSymbol::Kind::imaginary_part;
    known.push_back(
        algebra.add({Role::generator, symbol, is_part ? ComplexRational{0, 1} : ComplexRational{1}}, is_part));
  }
  for (std::size_t i = 0; i < size; ++i)
    known.push_back(algebra.add({.role = Role::helper, .definition = read(1), .stage = stage}, is_imaginary(i)));
  for (std::size_t i = 0; i < size; ++i) {
    PrimitiveWord word(in.read_count(2, limits::coaction_weight.maximum), 0);
    for (char16_t& rank : word) rank = static_cast<char16_t>(in.read_count(0, 0xFFFF));
    known.push_back(algebra.add({.role = Role::coordinate,
                                 .word = word,
                                 .differential = read(0),
                                 .definition = read(2),
                                 .stage = stage + 1},
                                is_imaginary(i)));
  }
  for (std::size_t i = 0; i < size; ++i) algebra.define(known[first + i], read(3));
  if (!in.rest().empty()) ByteReader::fail("it goes on after its last generator");
}

std::string layer_file(std::string_view name, std::string_view layer) {
  std::string file(layer_magic);
  write_fixed(file, layer_format_version, 4);
  write_count(file, name.size());
  file.append(name).append(layer);
  write_fixed(file, checksum(file), 8);
  return file;
}

std::string layer_in_file(std::string_view name, std::string_view file) {
  if (!file.starts_with(layer_magic)) ByteReader::fail("it does not start like a file of generators");
  ByteReader in(file.substr(layer_magic.size()));
  if (const std::uint64_t version = in.read_fixed(4); version != layer_format_version)
    throw FileError("the file has the format version " + std::to_string(version) +
                    ", which this release cannot read");
  const std::string_view own_name = in.take(in.read_count());
  const std::string_view layer = in.take(in.rest().size() - std::min<std::size_t>(8, in.rest().size()));
  if (in.read_fixed(8) != checksum(file.substr(0, file.size() - 8))) ByteReader::fail("its checksum is wrong");
  if (own_name != name) ByteReader::fail("it holds other generators than its name says");
  return std::string(layer);
}

}  // namespace polyzeta::detail::coaction
