#include "polyzeta/interpreter/detail/functions.hpp"
#include "polyzeta/sums/exact_values.hpp"
#include "polyzeta/sums/normal_form.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

SumPolynomial meaning_of(const std::string& text, const ReadOptions& options = ReadOptions()) {
  return normal_form(Interpreter().formula(Expression(text, options)).value);
}

ReadOptions with_symbols(Syntax syntax = Syntax::automatic) { return ReadOptions(syntax).declare("auto"); }

/// A sum of random products of sums, constants, rational functions and free symbols.
SumPolynomial random_result(Random& random) {
  const std::array names{"g", "cf", "C_F", "alpha", "x1", "[dabc^2/n]", "E1", "a_s", "K"};
  const std::array numbers{"1",         "gamma",     "pi^3",       "log(2)^2",
                           "1/log(3)",  "I",         "Li(4; 1/2)", "Li(2,1; 1/3 + I)",
                           "kappa(30)", "10^60/7^70"};
  const auto any_of = [&](const auto& list) {
    return list.at(static_cast<std::size_t>(random.between(0, static_cast<int>(list.size()) - 1)));
  };
  const RationalFunction n = RationalFunction::variable();
  SumPolynomial result;
  for (int terms = random.between(1, 4); terms > 0; --terms) {
    SumPolynomial term =
        (n * random.fraction() + 1) * pow(n + random.between(0, 2), -random.between(0, 2)) * random.fraction();
    term *= parse_expression(any_of(numbers));
    for (int symbols = random.between(0, 2); symbols > 0; --symbols) {
      const ConstantMonomial symbol = free_symbol(any_of(names)).front().key;
      term *= as_function(random.between(0, 3) == 0 ? symbol.inverse() : symbol);
    }
    if (random.between(0, 1) == 0) term *= as_function(zeta(YWord{2} * random.signed_index(random.between(1, 3))));
    if (random.between(0, 3) == 0) term *= random.between(0, 1) == 0 ? alternating_sign() : log_n();
    for (int sums = random.between(0, 2); sums > 0; --sums) {
      term *= harmonic_sum(random.signed_index(random.between(1, 3)),
                           random.between(0, 1) == 0 ? Nesting::strict : Nesting::non_strict,
                           {1, random.between(0, 1)});
    }
    result += term;
  }
  return result;
}

}  // namespace

TEST_CASE("pasted formulas mean what the reference says", "[interpreter]") {
  const auto rows = reference_rows("notation.tsv");
  REQUIRE(rows.size() == 21);
  for (const auto& row : rows) {
    INFO(row.at("pasted"));
    CHECK(meaning_of(row.at("pasted")) == meaning_of(row.at("means")));
  }
}

TEST_CASE("LaTeX is read as people write it", "[interpreter]") {
  const auto [written, meant] = GENERATE(table<const char*, const char*>({
      {R"(\sum^{\infty}_{n=1}\frac{H^{(2)}_n}{n^2})", "zetastar(2,2)"},
      {R"(\sum_{k>0}k^{-3} + \sum_{k\in\mathbb{N}^*}\frac1{k^2} + \sum_1^\infty\frac1{j^4})",
       "zeta(3) + zeta(2) + zeta(4)"},
      {R"(\sum_{0<m<n}\frac1{mn^2} + \sum_{1\le i\le j\le N}\frac1{i^2j})", "zeta(3) + S(1,2)"},
      {R"(\sum_{n_1>n_2>n_3\ge1}\frac{(-1)^{n_1+n_3}}{n_1^2n_2n_3})", "zeta(-2,1,-1)"},
      {R"(\sum_{m,n\geq 1}\frac1{m^2n^3} + \sum_{1\le a,b\le N}\frac{a+b}{ab})", "zeta(2)*zeta(3) + 2*N*H(1)"},
      {R"(\sum_{\substack{k\ge1\\1\le j<k}}\frac1{(jk)^2} + \sum_{k=1,\dots,N}k)", "zeta(2,2) + N*(N+1)/2"},
      {R"(\sum_{n=1}^\infty\sum_{m=1}^{n}\frac1{n^2m} - \sum_{k>N}\frac1{k^2})", "2*zeta(3) - zeta(2) + H(2)"},
      {R"(\sum_{k=1}^n\frac1k\sum_{j=1}^k\frac1j + \sum_{1\le k<n}H_k)", "S(1,1) + N*H(1) - N"},
      {R"(\[\sum_{n=1}^3\frac1{n^22^n}\binom{2n}n.\])", "1 + 6/16 + 20/72"},
      {R"(\begin{align*}&\frac{\pi^2}6\\&\quad-\Bigl[\ln2\Bigr]^2\tag{1}\end{align*})", "zeta(2) - log(2)^2"},
      {R"({\rm Li}_4\left(\frac12\right)+\frac{\ln^42}{4!}+\zeta^*(2,1)+\ln{\left(3\right)})",
       "Li(4;1/2) + log(2)^4/24 + 2*zeta(3) + log(3)"},
      {R"(\sum_{\substack{1 \leq k \leq n\\1 \leq n \leq 3}} k + \sum_{\substack{a>b\\b>0}}\frac1{a^2b})",
       "10 + zeta(3)"},
      {R"(\sum_{1\le k\le n}(n-k) + \sum_{i=1}^n\sum_{j=1}^n\frac1{ij})", "N*(N-1)/2 + H(1)^2"},
      {R"(\sum_{k=1}^{\infty} \frac{\operatorname{harmonic}^{2}{\left(k \right)}}{k^{2}} + \gamma \left(n + 1\right))",
       "17/4*zeta(4) + gamma*(N+1)"},
      {R"(\overset{\infty}{\underset{k=1}{\sum}}\frac{(-)^k}{k^2} + {\it polylog} \left( 4,1/2 \right))",
       "zetastar(-2) + Li(4;1/2)"},
      {R"(\frac{\pi^2}{6}\ln^22)", "zeta(2)*log(2)^2"},
      {R"(\displaystyle 2\left(1\right.\\[2mm]&\left.+\pi\right)\times\\&\times3)", "6 + 6*pi"},
      {R"(\left[\zeta(2)+H_10\right]^2)", "(zeta(2) + 7381/2520)^2"},
      {R"(\zeta_{2,1}^{\star} + \log_2 N + \zeta(\overline{2+1},\{1\}^2))",
       "2*zeta(3) + log(N)/log(2) + zeta(-3,1,1)"},
      {R"(\sum_{k=1}^N C_F\,\alpha_s^2\,\mathit{nf}/k)", "C_F*alpha_s^2*nf*H(1)"},
  }));
  INFO(written);
  CHECK(meaning_of(written, with_symbols()) == meaning_of(meant, with_symbols()));
}

TEST_CASE("a named notation settles what collides", "[interpreter]") {
  const auto [syntax, written, meant] = GENERATE(table<const char*, const char*, const char*>({
      {"sage", "ζ(1,2) + zeta(3,5) + log(8,2) + dilog(1/3)", "zeta(3) + zeta(5,3) + 3 + Li(2;1/3)"},
      {"sympy", "zeta(2,3) + S(1)/2 + zeta(-1) + 2j**2 + S.Half", "zeta(2) - 5/4 + 1 - 1/12 - 4"},
      {"sympy", "Sum(k, (k,5,2)) + sp.Sum(1/(j*k**2), (j,1,k), (k,1,oo))", "-7 + 2*zeta(3)"},
      {"sympy", "nsum(lambda k: 1/k**2, [1, inf]) + mpf('0.1') + sum(k for k in range(4))", "zeta(2) + 1/10 + 6"},
      {"auto", "sum(k -> 1//k, 1:3) + sum(k^2 for k in 1:3) + 2im + log[2](1/2)", "11/6 + 14 + 2*I - 1"},
      {"auto", "sum(2j, j=1..3)", "12"},
      {"auto", "mpmath.zeta(3,2) + sympy.S(3)/2", "zeta(3) + 1/2"},
      {"auto", "S(1)/2*Sum(1/k**2, (k, 1, oo))", "zeta(2)/2"},
      {"auto", "sum(1//k for k in range(1,5))", nullptr},
      {"auto", "1/2 Zeta[3] + Log[2, 8] + Sum[1/(k^2 j), {k, 1, Infinity}, {j, k}]", "5/2*zeta(3) + 3"},
      {"gp", "zeta(-3) + zeta(0) + suminf(k=1, 1/k^2) + zetamult([2,1],1) \\\\ a comment",
       "1/120 - 1/2 + zeta(2) + 2*zeta(3)"},
      {"ginac", "Li(2,1/3) + zeta({2,1},{-1,1}) + Li({2,1},{1/3,1})", "Li(2;1/3) + zeta(-2,1) + Li(2,1;1/3)"},
      {"ginac", "zeta({3,2}) + zeta(3)", "zeta(3,2) + zeta(3)"},
      {"maple", "dilog(1/3) + log[2](8) + sum(1/k^2, k=1..infinity):", "Li(2;2/3) + 3 + zeta(2)"},
      {"wolfram", "1/2 n + 2 3 + Zeta[2, n + 1] + 1.5`20*^2 + S[3]", "N/2 + 6 + zeta(2) - H(2) + 150 + 11/6"},
      {"form", "-2^2 + sum_(k,1,N,den(k)) + sign_(3) + thetap_(0) + delta_(2,2) + z5", "-4 + H(1) + zeta(5)"},
      {"latex", "2^23 + H_12^n", "12 + 2^N"},
      {"latex", "n^23 + H_23", "3*N^2 + 9/2"},
  }));
  INFO(written);
  const ReadOptions options(syntax_named(syntax));
  if (meant == nullptr) {
    CHECK_THROWS_AS(meaning_of(written, options), SourceError);
  } else {
    CHECK(meaning_of(written, options) == meaning_of(meant));
  }
}

TEST_CASE("no part of a text is dropped or taken for something else", "[interpreter]") {
  const auto [text, cause] = GENERATE(table<const char*, const char*>({
      {R"(\zeta_{10}^{\star}(2,1))", "do not fit"},
      {R"(\zeta(\overline{3,1},1))", "one index"},
      {R"(0.\overline{3})", "one index"},
      {R"(\overline{1+I})", "one index"},
      {R"(\zeta(\overline{}))", "one index"},
      {R"(\log_2)", "do not fit"},
      {R"(\zeta^{\star,2}(2,1))", "do not fit"},
      {"zetamult(5)", "do not fit"},
      {"zeta({2},{-3})", "1 or -1"},
      {"Zeta[{3,2}]", "each number of a list"},
      {"PolyLog[{2,3},1/2]", "list"},
      {"S[1,{2},3,n]", "list"},
      {"HarmonicNumber[n,1-2]", "negative index"},
      {"Sum[Zeta[k-5],{k,2,3}]", "negative index"},
      {"Sum[k,{k,1,9,2}]", "do not fit"},
      {"sum(k,k=1,2,3)", "do not fit"},
      {"log(8,2)", "base"},
      {"dilog(1/3)", "Maple"},
      {"n//2", "rounds"},
      {"sum(f(k),k=1..N)", "function or a symbol"},
      {"[N+1]^2", "function of the variable"},
      {R"(\sum_{n=1}^\infty\frac1n-\frac1{n+1})", "has ended"},
      {R"(\sum_{n\in\mathbb N}\frac1{(n+1)^2})", "where this set starts"},
      {R"(\sum_n\frac1{n^2})", "give the range"},
      {R"(\sum_{n=1}^\infty\frac{H_n(2)}{n^2})", "an order or an upper limit"},
      {R"(\sum_{n=2}^3\zeta_n(2))", "an order or an upper limit"},
      {R"(\sum_{n=1}^\infty\frac1{n^2}\qquad(2))", "number of an equation"},
      {R"(\varphi{\left(2 \right)})", "unknown function"},
      {R"(\displaystyle\zeta(2) \text{ if } n)", "words"},
      {R"(\sum_{k>n}\frac1{nk^3})", "limit or a variable"},
      {R"(\sum_{k=1,k\ne2}^N k)", "not read"},
      {R"(\sum_{k=1}^N a_k)", "unknown sequence"},
      {R"(\sum_{k=1}^N\sin k)", "outside the class"},
      {R"(\sum_{k=1}^{10\,000}k)", "more digits"},
      {R"(\sum_{k=1}^N\frac{\overline{H}_k}{k})", "several meanings"},
      {R"(\sum_{k=1}^N e^k)", "outside the class"},
      {R"(\displaystyle\zeta(2)\\\zeta(3))", "expected an operator"},
      {R"(\sum_{n>m\ge1}\frac1{n^2(n^2+m)})", "outside the class"},
  }));
  INFO(text);
  CHECK_THROWS_WITH(meaning_of(text, with_symbols()), says(cause));
}

TEST_CASE("what TeX reads otherwise than plain text brings a warning", "[interpreter]") {
  CHECK_THAT(Expression(R"(\sum_{k=1}^10 k)").notes().at(0).text, says("only the 1 of 10"));
  CHECK_THAT(Expression(R"(\sum_{k\le N}\frac1k)").notes().at(0).text, says("starting at 1"));
  CHECK(Expression(R"(\sum_{k=1}^3 k^22^k)").notes().empty());
}

TEST_CASE("each meaning in the table uses each slot of its form once", "[interpreter]") {
  const auto slots_of = [](const syntax::Node& tree) {
    std::multiset<std::string> slots;
    any_node(tree, [&](const syntax::Node& node) {
      if (node.kind != syntax::Node::Kind::call && detail::slot_named(node.text)) slots.insert(node.text);
      return false;
    });
    return slots;
  };
  for (const detail::FunctionRow& row : detail::function_table()) {
    INFO(row.names << " " << row.form);
    const detail::FunctionEntry entry(row);
    CHECK(slots_of(entry.image()) == slots_of(entry.pattern()));
    if (!std::holds_alternative<detail::Rewriting>(row.meaning)) continue;
    any_node(entry.image(), [](const syntax::Node& node) {
      if (node.kind == syntax::Node::Kind::call) CHECK_NOTHROW(detail::evaluator_for(node));
      return false;
    });
  }
}

TEST_CASE("what is printed of a random result reads back to it", "[interpreter]") {
  const auto [format, syntax] = GENERATE(table<Format, Syntax>({{Format::text, Syntax::automatic},
                                                                {Format::latex, Syntax::latex},
                                                                {Format::latex, Syntax::automatic},
                                                                {Format::form, Syntax::form},
                                                                {Format::form5, Syntax::form},
                                                                {Format::wolfram, Syntax::wolfram},
                                                                {Format::mathematica, Syntax::wolfram}}));
  Random random(15);
  for (int trial = 0; trial < (is_sanitized ? 20 : 150); ++trial) {
    const SumPolynomial result = random_result(random);
    const std::string text = to_string(result, format);
    INFO(text);
    // Without tables for kappa, which so stays a symbol.
    const Reducer reducer(TableStore({.budget_seconds = 0}));
    const SumPolynomial read = Interpreter(reducer).formula(Expression(text, with_symbols(syntax))).value;
    REQUIRE(normal_form(read - result, SumBasis::strict, reducer).is_zero());
  }
}

TEST_CASE("a sum over a chain of inequalities is the sum over the tuples that satisfy it", "[interpreter]") {
  Random random(16);
  for (int trial = 0; trial < 40; ++trial) {
    const int least = random.between(1, 2);
    const std::array gaps{random.between(0, 1), random.between(0, 1), random.between(0, 1), random.between(0, 1)};
    const bool decreases = random.between(0, 1) == 1;
    const std::array<std::string, 5> members{std::to_string(least), "a", "b", "c", "N"};
    std::string range = members.at(decreases ? 4 : 0);
    for (std::size_t i = 0; i < 4; ++i) {
      const bool is_strict = gaps.at(decreases ? 3 - i : i) == 1;
      range += (decreases ? (is_strict ? ">" : "\\ge ") : (is_strict ? "<" : "\\le ")) +
               members.at(decreases ? 3 - i : i + 1);
    }
    constexpr int n = 9;
    Rational direct;
    for (int a = least + gaps[0]; a <= n; ++a) {
      for (int b = a + gaps[1]; b <= n; ++b) {
        for (int c = b + gaps[2]; c <= n - gaps[3]; ++c)
          direct += Rational(parity_sign(a + c) * (b + c), a * b * b * c);
      }
    }
    INFO(range);
    const SumPolynomial closed = meaning_of("\\sum_{" + range + "}\\frac{(-1)^{a+c}(b+c)}{ab^2c}");
    REQUIRE(value_at(closed, n) == direct);
  }
}

}  // namespace polyzeta::testing
