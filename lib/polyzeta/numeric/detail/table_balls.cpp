#include "polyzeta/numeric/detail/table_balls.hpp"

#include "polyzeta/reduction/detail/stored_blocks.hpp"
#include "polyzeta/solver/detail/block_format.hpp"
#include "polyzeta/solver/detail/family.hpp"

namespace polyzeta::detail {

std::optional<Ball> TableBalls::operator()(const YWord& index) {
  const auto [entry, is_new] = columns_.try_emplace(block_of(index));
  auto& [block, values, views] = entry->second;
  if (is_new) block = open_block(tables_, entry->first);
  if (!block) return std::nullopt;
  for (std::size_t i = values.size(); i < block->monomials().size(); ++i) {
    values.push_back(
        generators_(Constant(block->monomials()[i], 1 / Rational(to_integer(block->data().denominators[i])))));
    views.push_back(*values.back().real());
  }
  numerators_.resize(values.size());
  ByteReader row = block->data().rows.row(row_of(index, block->id()));
  for (Fmpz& numerator : numerators_) row.read_integer(numerator);
  Ball value(0, generators_.precision());
  arb_dot_fmpz(value.real(), nullptr, 0, views.data(), 1, numerators_.front(), 1, std::ssize(views),
               generators_.precision());
  return value;
}

}  // namespace polyzeta::detail
