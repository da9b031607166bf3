#include "polyzeta/solver/detail/kernels.hpp"

#include "polyzeta/solver/detail/echelon.hpp"
#include "polyzeta/solver/detail/left_sides.hpp"
#include "polyzeta/words/compositions.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {

using detail::lane_count;
using detail::Lanes;

TEST_CASE("every dense kernel that this processor runs agrees with integer arithmetic", "[solver]") {
  constexpr int prime = 8'388'593;
  const auto [rows, inner, width] =
      GENERATE(table<std::size_t, std::size_t, std::size_t>({{1, 1, 1}, {13, 70, 4}, {9, 1500, 1}}));
  // The largest residues, all of one sign, are the worst case for delayed reduction.
  const int least = GENERATE(-prime / 2, prime / 2 - 3);
  Random random;
  std::vector<double> a(rows * inner);
  std::vector<Lanes> b(inner * width);
  for (double& entry : a) entry = random.between(least, prime / 2);
  for (Lanes& lanes : b) std::ranges::generate(lanes.lane, [&] { return random.between(least, prime / 2); });

  for (const detail::Kernels& kernels : detail::available_kernels()) {
    INFO(kernels.name);
    std::vector<Lanes> c(rows * width);
    kernels.subtract_dense({c.data(), a.data(), b.data(), rows, inner, width, inner, 1}, detail::Modulus(prime));
    for (std::size_t entry = 0; entry < c.size() * lane_count; ++entry) {
      const std::size_t lane = entry % lane_count;
      const std::size_t place = entry / lane_count;
      auto sum = static_cast<long>(c[place].lane[lane]);
      for (std::size_t k = 0; k < inner; ++k) {
        sum += static_cast<long>(a[place / width * inner + k] * b[k * width + place % width].lane[lane]);
      }
      REQUIRE(sum % prime == 0);
    }
  }
}

TEST_CASE("every sparse kernel undoes its own substitution", "[solver]") {
  const detail::Modulus modulus(8'388'593);
  Random random;
  detail::SparseMatrix matrix;
  std::vector<Lanes> right_side(40);
  for (int row = 0; row < 40; ++row) {
    for (int i = 0; i < row / 2; ++i)
      matrix.add(static_cast<std::size_t>(random.between(0, row - 1)), random.between(-99, 99));
    matrix.end_row();
  }
  for (Lanes& lanes : right_side) std::ranges::generate(lanes.lane, [&] { return random.between(-9999, 9999); });
  const std::vector<double> ones(40, 1);
  for (const detail::Kernels& kernels : detail::available_kernels()) {
    std::vector<Lanes> x = right_side;
    kernels.substitute(matrix, ones.data(), detail::Direction::forward, x.data(), modulus);
    std::vector<Lanes> rest = right_side;
    kernels.subtract_sparse(matrix, x.data(), rest.data());
    kernels.reduce(rest, modulus);
    for (std::size_t row = 0; row < x.size(); ++row) REQUIRE(rest[row].lane == x[row].lane);
  }
}

TEST_CASE("the echelon form keeps the first independent equations, and solves them with any free values",
          "[solver]") {
  constexpr int prime = 8'388'593;
  constexpr std::size_t unknowns = 150;
  const detail::Modulus modulus(prime);
  Random random;
  detail::Echelon echelon(unknowns, modulus);
  std::vector<std::vector<double>> equations;
  for (int round = 0; round < 3; ++round) {
    // Every third equation is the sum of the two before it, and every seventh unknown occurs in none.
    detail::Batch batch(unknowns);
    std::vector<std::size_t> expected;
    for (std::size_t i = 0; i < detail::Batch::size; ++i) {
      for (std::size_t j = 0; j < unknowns; ++j) {
        const double fresh = j % 7 == 0 ? 0 : random.between(-prime / 2, prime / 2);
        batch.entry(j, i) = i % 3 == 2 ? modulus.reduce(batch.entry(j, i - 1) + batch.entry(j, i - 2)) : fresh;
      }
      if (i % 3 != 2 && echelon.rank() + expected.size() < unknowns - 22) expected.push_back(i);
    }
    const std::vector<std::size_t> kept = echelon.add(batch);
    REQUIRE(kept == expected);
    for (const std::size_t i : kept) {
      std::vector<double>& equation = equations.emplace_back();
      for (std::size_t j = 0; j < unknowns; ++j) equation.push_back(batch.entry(j, i));
    }
  }
  std::vector<Lanes> solution(unknowns);
  for (Lanes& lanes : solution) lanes.lane[5] = random.between(-999, 999);
  std::vector<Lanes> right_sides(equations.size());
  for (std::size_t i = 0; i < equations.size(); ++i) {
    for (std::size_t j = 0; j < unknowns; ++j) right_sides[i].lane[5] += equations[i][j] * solution[j].lane[5];
  }
  std::vector<Lanes> free_values;
  for (const std::size_t j : echelon.free_unknowns()) free_values.push_back(solution[j]);
  detail::kernels().reduce(right_sides, modulus);
  echelon.eliminate(right_sides);
  const std::vector<Lanes> found = echelon.substitute(right_sides, free_values);
  for (std::size_t j = 0; j < unknowns; ++j) REQUIRE(found[j].lane == solution[j].lane);
}

TEST_CASE("the solver's hot products agree with those of the algebra", "[solver]") {
  using Kind = detail::Relation::Kind;
  const auto over_x = [](const YWord& u, const YWord& v) {
    return shuffle(to_x_word(u), to_x_word(v)).map_linearly([](const XWord& w) {
      return YPolynomial(to_y_word(w));
    });
  };
  Random random;
  for (int trial = 0; trial < (is_sanitized ? 25 : 100); ++trial) {
    const Kind kind =
        std::array{Kind::stuffle, Kind::shuffle, Kind::hoffman}.at(static_cast<std::size_t>(trial % 3));
    YWord u = kind == Kind::hoffman ? YWord{1} : random.convergent_index(random.between(2, 6));
    // Weights above 55 take the path with large integers.
    const YWord v = trial % 10 == 0 ? YWord{70, 2} : random.convergent_index(random.between(2, 7));
    const BlockId block{u.weight() + v.weight(), static_cast<int>(u.size() + v.size())};
    std::vector<YWord> words;
    for (int depth = 1; depth <= block.depth; ++depth) {
      std::ranges::copy(convergent_indices(block.weight, depth), std::back_inserter(words));
      if (words.size() > 100'000) break;
    }
    if (words.size() > 100'000) continue;
    YPolynomial::Builder found;
    const detail::LeftSides left_sides(block);
    for (const auto& term : left_sides.expand({{kind, u, v}})) found.add(words.at(term.number), term.coefficient);
    const YPolynomial expected = kind == Kind::stuffle ? stuffle(u, v) : over_x(u, v);
    REQUIRE(found.build() == (kind == Kind::hoffman ? expected - stuffle(u, v) : expected));
  }
}

}  // namespace polyzeta::testing
