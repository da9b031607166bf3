#include "polyzeta/holonomic/guess.hpp"
#include "polyzeta/holonomic/reader.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

/// Its first and last coefficients vanish at small indices, and some other values break the relation.
Sequence singular_sequence(Random& random) {
  const RationalFunction n = RationalFunction::variable();
  std::vector<RationalFunction> coefficients(static_cast<std::size_t>(random.between(2, 3)));
  for (RationalFunction& c : coefficients)
    c = (random.between(0, 2) == 0 ? 1 : n - random.between(-1, 6)) * random.between(1, 3);
  return {
      OreOperator(coefficients), {random.between(0, 12)}, [&](long) { return Rational(random.between(-4, 4)); }};
}

template <class Term>
void require_terms(const Sequence& u, Term term) {
  const std::vector<Rational> terms = u.terms(0, 30);
  for (std::size_t n = 0; n < terms.size(); ++n) REQUIRE(terms[n] == term(n));
}

long missing_index(const Sequence& u, long n) {
  try {
    u[n];
  } catch (const MissingValue& error) {
    return error.index();
  }
  return -99;
}

}  // namespace

TEST_CASE("closure on singular sequences agrees with termwise arithmetic", "[holonomic]") {
  Random random;
  for (int trial = 0; trial < 120; ++trial) {
    const Sequence u = singular_sequence(random);
    const Sequence v = singular_sequence(random);
    INFO(to_string(u) << "\n" << to_string(v));
    const std::vector<Rational> a = u.terms(0, 130);
    const std::vector<Rational> b = v.terms(0, 130);
    require_terms(u + v, [&](std::size_t n) { return a[n] + b[n]; });
    require_terms(u * v, [&](std::size_t n) { return a[n] * b[n]; });
    require_terms(3 - u / 2, [&](std::size_t n) { return 3 - a[n] / 2; });
    require_terms(u.applied(parse_operator("(n-4)*S^2 - 3")),
                  [&](std::size_t n) { return (Rational(n) - 4) * a[n + 2] - 3 * a[n]; });
    require_terms(u.partial_sums(), [&](std::size_t n) {
      return std::accumulate(a.begin(), a.begin() + static_cast<long>(n) + 1, Rational());
    });
    const int step = random.between(1, 4);
    const int start = random.between(0, 7);
    require_terms(u.subsequence(step, start), [&](std::size_t n) {
      return a[static_cast<std::size_t>(step) * n + static_cast<std::size_t>(start)];
    });
    REQUIRE((u + v) - v == u);
    REQUIRE(u.shifted(-2).shifted(2) == u);
    REQUIRE(parse_sequence(to_string(u * v)) == u * v);
    require_terms(with_lower_order(u + v - v), [&](std::size_t n) { return a[n]; });
  }
}

TEST_CASE("distant, decimal and modular terms agree with unrolling", "[holonomic]") {
  Random random;
  for (int trial = 0; trial < 40; ++trial) {
    const Sequence u = singular_sequence(random) + singular_sequence(random);
    const std::vector<Rational> terms = u.terms(0, 301);
    REQUIRE(u[300] == terms[300]);
    REQUIRE(to_string(u.decimal(300, 20)) == digits_of(terms[300], 20));
    REQUIRE(u.term_modulo(300, 1'000'003) == Sequence(terms[300]).term_modulo(0, 1'000'003));
  }
  // The recurrence of the Catalan numbers divides by every integer, and so by zero modulo anything.
  const Sequence catalan = parse_sequence("binomial(2n, n)/(n+1)");
  for (const int modulus : {2, 7, 12, 101, 1'000'000}) {
    const std::vector<Integer> residues = catalan.terms_modulo(0, 3000, modulus);
    for (long n = 0; n < 3000; n += 7)
      REQUIRE(residues[static_cast<std::size_t>(n)] == (binomial(2 * n, n) / (n + 1)).numerator() % modulus);
  }
  CHECK_THROWS_WITH(parse_sequence("1/n!").term_modulo(9, 7), says("index 9 has no residue"));
  const Sequence fibonacci = parse_sequence("F(n) = F(n-1) + F(n-2), F(0) = 0, F(1) = 1");
  CHECK(fibonacci.term_modulo(1'500'000'000'000'000'007, 1000) == 13);  // the period modulo 1000 is 1500
  CHECK(*std::ranges::find_if(fibonacci, [](const Rational& term) { return term > 1000; }) == 1597);
}

TEST_CASE("a missing value is named, and only when it is needed", "[holonomic]") {
  const Sequence u = parse_sequence("(n-2)*u(n+1) = (n-200)*u(n); u(0) = 1");
  CHECK(u[2] == 19900);
  CHECK(missing_index(u, 3) == 3);
  CHECK(missing_index(u, 200) == 3);
  CHECK(u[500] == 0);
  CHECK(missing_index(u + 1, 7) == 3);
  CHECK((u + 1)[2] == 19901);
  const Sequence interleaved = parse_sequence("u(n+2) = 2*u(n); u(1) = 1");
  CHECK(interleaved[201] == pow(Rational(2), 100));
  CHECK(missing_index(interleaved, 200) == 0);
}

TEST_CASE("equality is proved, however late the first difference", "[holonomic]") {
  CHECK_FALSE(parse_sequence("binomial(n, 100)").is_zero());
  CHECK(parse_sequence("sum(k*k!, k=0..n)") == parse_sequence("(n+1)! - 1"));
  CHECK(parse_sequence("F(n+2)=F(n+1)+F(n); F(0)=0; F(1)=1; (F(n+1)^2 - F(n)*F(n+2))*(-1)^n").is_constant());
  CHECK_FALSE(parse_sequence("u(n+1)=u(n); u(0)=1; u(5000)=2").is_constant());
}

TEST_CASE("the recurrence of a harmonic sum gives the main library's values", "[holonomic]") {
  const Sequence u = parse_sequence("h(n) = h(n-1) + 1/n^2; h(0) = 0; u(n) = u(n-1) + (-1)^n*h(n-1)/n; u(0) = 0");
  for (const long n : {0, 1, 2, 17, 1000}) CHECK(u[n] == exact_sum({-1, 2}, Nesting::strict, n));
}

TEST_CASE("operators divide, and their lclm and gcrd are what they say", "[holonomic]") {
  Random random;
  for (int trial = 0; trial < 30; ++trial) {
    const OreOperator common = singular_sequence(random).annihilator();
    const OreOperator a = singular_sequence(random).annihilator() * common;
    const OreOperator b = singular_sequence(random).annihilator() * common;
    const auto [quotient, remainder] = divide_right(a, b);
    REQUIRE((quotient * b + remainder == a && remainder.order() < b.order()));
    REQUIRE(parse_operator(to_string(quotient)) == quotient);
    REQUIRE(divide_right(gcrd(a, b), common).remainder.is_zero());
    for (const OreOperator& op : {a, b})
      REQUIRE(
          (divide_right(lclm(a, b), op).remainder.is_zero() && divide_right(op, gcrd(a, b)).remainder.is_zero()));
    REQUIRE(lclm(a, b).order() + gcrd(a, b).order() == a.order() + b.order());
  }
}

TEST_CASE("guessing finds a recurrence where there is one, and a lower order is proved", "[holonomic]") {
  const Sequence motzkin = coefficient_sequence(parse_algebraic_series("y = 1 + x*y + x^2*y^2"));
  CHECK(motzkin[10] == 2188);
  CHECK(guess(motzkin.terms(0, 15)) == motzkin);
  CHECK(guess(motzkin.terms(3, 20), 3).value()[50] == motzkin[50]);
  CHECK_FALSE(guess(read_terms("2 3 5 7 11 13 17 19 23 29 31 37 41 43 47 53 59 61 67 71").terms));
  CHECK(with_lower_order(parse_sequence("(n! + 2^n) - n!")).annihilator() == parse_operator("S - 2"));
}

TEST_CASE("terms are read from a list or from a table", "[holonomic]") {
  const std::vector<Rational> powers{1, 3, 9, 27, 81, 243};
  for (const char* text :
       {"1 3\n9 27\n81 243", "[1, 3,\n 9, 27,\n 81, 243]", "[ 1\n, 3\n, 9\n, 27\n, 81\n, 243\n]",
        "1 3 9 ...\n27 81 243\n...", ",1\n,3\n,9\n,27\n,81\n,243", "1,3,9,27,81,243,,",
        "{{0, 1}, {1, 3}, {2, 9}, {3, 27}, {4, 81}, {5, 243}}", "0,,1\n1,,3\n2,,9\n3,,27\n4,,81\n5,,243"}) {
    CAPTURE(text);
    CHECK(read_terms(text).terms == powers);
  }
  CHECK(read_terms("1\n1.5\n2.25\n3.375").terms.back() == Rational(27, 8));
  const TermList list = read_terms("# A000045\r\n1 1\r\n2 1\r\n3 2\r\n\r\n");
  CHECK((list.first_index == 1 && list.terms == std::vector<Rational>{1, 1, 2}));
}

TEST_CASE("a damaged table is not taken for a list of terms", "[holonomic]") {
  const auto [text, reason] = GENERATE(table<const char*, const char*>({
      {"1 1\n2 1\n4 3\n", "line 3: expected the index 3, not 4"},
      {"0 1\n2 2\n3 5\n4 14\n5 42\n", "line 2: expected the index 1, not 2"},
      {"5 42\n4 14\n3 5\n2 2\n", "line 2: expected the index 6, not 4"},
      {"0 1\n2 2\n4 14\n6 132\n", "line 2: expected the index 1, not 2"},
      {"0 1\n0 1\n1 1\n2 2\n", "line 2: expected the index 1, not 0"},
      {",1\n1,1\n2,2\n3,5\n", "line 1: expected an index and its term"},
      {"0,1\n,5\n2,2\n3,5\n", "line 2: expected the index 1 and its term"},
      {"[[0,1],[2,2],[3,5],[4,14]]", "expected the index 1, not 2"},
      {"0 1 1\n1 1 2\n2 2 4\n3 5 8\n", "a table with 3 columns"},
      {"0,1,2,3,4\n1,1,2,5,14\n", "the indices of the next row"},
      {"1,1,,5,14", "a term is missing"},
      {",1,2,5,14", "a term is missing"},
      {"1, 1, 2, ..., 42", "left out at the dots"},
      {"1\n1\n...\n42", "line 4: terms are left out"},
      {"132\n429\n\"1,430\"\n", "line 3: 1,430 could be one term or several"},
      {"6;132\n7;429\n8;1.430\n", "line 3: the point could mark decimals or thousands"},
  }));
  CHECK_THROWS_WITH(read_terms(text), says(reason));
}

}  // namespace polyzeta::testing
