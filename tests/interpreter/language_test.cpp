#include "polyzeta/sums/normal_form.hpp"
#include "polyzeta/system/text_lines.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("other spellings mean what they mean where they come from", "[interpreter]") {
  const auto [written, meant] = GENERATE(table<const char*, const char*>({
      {"zetamult([5,3]) + zetamult([3,1],1) + Euler + Pi", "zeta(5,3) + zetastar(3,1) + gamma + pi"},
      {"polylogmult([2,1],[-1,1]) - zeta({2,1},{-1,1})", "0"},
      {"zeta({5,3}) + mzv_(5,3) + euler_(-3,1)", "2*zeta(5,3) + zeta(-3,1)"},
      {"MultipleZeta[{5,3}] + Zeta[3] + EulerGamma + Log[2]", "zeta(5,3) + zeta(3) + gamma + log(2)"},
      {"MultiZeta(5,3) + Multizeta(3,5);", "2*zeta(5,3)"},
      {"S(R(2,1),n) + S[2,1,n] + S(2,1,n) + S[2,10]", "3*S(2,1) + H(2;10)"},
      {"HarmonicNumber[n,2] + harmonic(n) + H(n) + H(2*n+1)", "H(2) + 2*H(1) + H(1;2*N+1)"},
      {"H_n^2 H_n^{(2)} - H_{n+1}^(3) + H_{2n} + H_3", "H(1)^2*H(2) - H(3;N+1) + H(1;2*N) + 11/6"},
      {"H_n^{(2)}^3 + H_{2,1}(N) + H_n (n+1)", "H(2)^3 + H(2,1) + (N+1)*H(1)"},
      {R"($\frac{1}{2}\zeta(3,1) - 2\,\zeta^{\star}(2,1)\cdot\log^2(2) + \pi^{2}\ln 2$)",
       "zeta(3,1)/2 - 2*zetastar(2,1)*log(2)^2 + pi^2*log(2)"},
      {R"(\zeta(\bar{3},\{1\}^2) + \operatorname{Li}_2\left(\frac{1}{3}\right))", "zeta(-3,1,1) + Li(2;1/3)"},
      {"2(N+1)H(N) - 4N + 2zeta(3) + 3i + N(N+1)^2", "2*(N+1)*H(1) - 4*N + 2*zeta(3) + 3*I + N*(N+1)^2"},
      {"sum(H(k)/(k(k+1)), k=1..inf) + sum(1/(2k), k=N+1..2N)", "zeta(2) + (H(1;2*N) - H(1))/2"},
      {R"(\zeta_2\zeta_3 + \log N/N + \ln 2 \zeta_3 + S_2(N) + H_2H_n)",
       "zeta(2)*zeta(3) + log(N)/N + log(2)*zeta(3) + H(2) + 3/2*H(1)"},
      {"ζ(3)×γ\u00A0−\u00A0π² + 2**3", "zeta(3)*gamma - pi^2 + 8"},
      {"Sum[1/k^2, {k, 1, Infinity}] + sum(k=1,N,1/k) + sum(1/j,j,1,n)", "zeta(2) + 2*H(1)"},
      {"sum(H_k^2 H_k^(2)/k^3, k=1..oo)", "sum(H(1;k)^2*H(2;k)/k^3, k=1..inf)"},
      {"sum(1/n, n=1..n) + sum(1/i, i=1..N)", "2*H(1)"},
      {"sum(sum(1/j, j=1..k)/k, k=1..N)", "S(1,1)"},
      {"sum(sum(1/j^2, j=k+1..inf)/k, k=1..inf)", "zeta(3)"},
      {"sum(1/k, k=N+1..2*N) + sum(1/k - 1/(k+1), k=1..inf)", "H(1;2*N) - H(1) + 1"},
      {"sum(1/(k^2+1), k=0..2) + sum(k, k=1..10^20)/10^20", "17/10 + (10^20+1)/2"},
      {"sum(1/(k-101), k=1..100) + sum(k^2, k=-3..N)", "-H(1;100) + 14 + N*(N+1)*(2*N+1)/6"},
      {"Li(x1x0; 1/3) + Li(2; 1) + (1+I)/(1-I)", "log(1/3)*Li(1;1/3) - Li(2;1/3) + zeta(2) + I"},
  }));
  INFO(written);
  CHECK(normal_form(parse_expression(written)) == normal_form(parse_expression(meant)));
}

TEST_CASE("what is ambiguous or outside the class is refused with its cause and its place", "[interpreter]") {
  const auto [text, cause, part] = GENERATE(table<std::string, const char*, const char*>({
      {"H(1,0,1)", "cannot be 0", "0"},
      {"gamma(3)", "Euler's constant", "gamma(3)"},
      {"2,5", "decimal", ","},
      {"H(n,2)", "semicolon", "n"},
      {"S(2,1,x)", "harmonic polylogarithm", "x"},
      {"Zeta[-1]", "not an alternating sum", "-1"},
      {"Zeta[3,2]", "Hurwitz", "Zeta[3,2]"},
      {R"(1/2\zeta(3))", "above or below", "\\zeta"},
      {"1/N(N+1)", "above or below", "("},
      {"-S(2,1)(N+1)", "factor or an argument", "("},
      {"H_2n - H_n", "belong to the 2", "n"},
      {"(-1)^2N", "belong to the 2", "N"},
      {"2^-2n", "belong to the 2", "n"},
      {R"(\ln 2N)", "part of the argument", "N"},
      {R"(\ln 2\pi)", "part of the argument", "\\pi"},
      {R"(\ln 3/2)", "part of the argument", "/"},
      {R"(\log N^2)", "part of the argument", "^"},
      {"z(3)", "unknown function", "z(3)"},
      {"0.(3)", "expected an operator", "("},
      {"S_1^2", "upper limit", "S_1^2"},
      {"H_n^(-1)", "sum of powers", "-1"},
      {"Li_{2,-1}(1/2)", "rational function", "-1"},
      {"zeta(2,1) = zeta(3)", "subtract", "="},
      {"sum(H(1)/k^2, k=1..N)", "name its upper limit", "H(1)"},
      {"sum(1/N, N=1..5)", "any name but N", "N=1..5"},
      {"1 + sum(H(1;k)/k, k=1..inf)", "diverges", "sum(H(1;k)/k, k=1..inf)"},
      {"sum(H_k^30/k, k=1..inf)", "diverges", "sum(H_k^30/k, k=1..inf)"},
      {"sum((-1)^k, k=1..inf)", "diverges", "sum((-1)^k, k=1..inf)"},
      {"sum(H(1;k)/(k-5000), k=1..N)", "pole at k = 5000", "/(k-5000)"},
      {"sum(H(1;k-2), k=1..N)", "negative at k = 1", "H(1;k-2)"},
      {"sum(1/k + 1/(k^2+1)^2, k=1..N)", "outside the class", "/(k^2+1)^2"},
      {"sum(sqrt(k)/k^2, k=1..inf)", "outside the class", "sqrt(k)"},
      {"sum(log(k), k=1..N)", "outside the class", "log(k)"},
      {"sum(1/k^k, k=1..N)", "outside the class", "k"},
      {"sum(1/(N^2+k), k=1..N-1)", "outside the class", "N^2+k"},
      {"sum(1/H(1;k), k=1..N)", "outside the class", "/H(1;k)"},
  }));
  INFO(text);
  try {
    parse_expression(text);
    FAIL("it was accepted");
  } catch (const SourceError& error) {
    CHECK_THAT(error.what(), says(cause));
    CHECK(text.substr(error.span().begin, error.span().end - error.span().begin) == part);
  }
}

TEST_CASE("a closed form says from where it holds, and eval is right before that", "[interpreter]") {
  const char* text = "sum(H(1;k-3)/k, k=5..N)";
  CHECK(Interpreter().formula(text).valid_from == 4);
  CHECK(to_string(Interpreter().evaluate(text, 5, Point{{2}})) == "0");
  CHECK(Interpreter().formula("sum(H(1;k), k=1..N)").valid_from == 0);
  CHECK(Interpreter().formula("sum(1/k, k=1..2*N-9)").valid_from == 5);
}

TEST_CASE("a constant reads back in from every format", "[interpreter]") {
  const Constant constant =
      parse_constant(GENERATE("0", "10^70/3^99*zeta(3)/pi - 7^80/3*zeta(2,{1}^25)",
                              "-3/7*zeta(2)^2*zeta(6,2) + gamma*pi/log(2) - log(3)^2/pi^2", "zetastar(3,1,2)^2",
                              "zeta(-3,1)*zeta(-2) - zetastar(-1,2)",
                              "I*Li(2; 1/3 + I) + Li(2,-1; -1/5)/7 + Li(-3; 1/7)", "S(2,1; 10^30)"));
  for (const std::string& name : format_names()) {
    const std::string text = to_string(constant, format_named(name));
    INFO(name << ": " << text);
    CHECK(digits_of(parse_constant(text)) == digits_of(constant));
    CHECK(digits_of(parse_constant(to_string(evaluate(constant, 12), format_named(name))), 12) ==
          digits_of(constant, 12));
  }
}

TEST_CASE("files are read in any encoding and with any line ending", "[interpreter]") {
  const auto summary = [](const std::string& bytes) {
    std::string all;
    for (const detail::TextLine& line : detail::content_lines(bytes))
      all += std::to_string(line.number) + ":" + line.text + "|";
    return all;
  };
  using namespace std::string_literals;
  CHECK(summary("\xEF\xBB\xBF a \r\n\r\n# b\r\"c,d\"\ne # f") == "1:a|4:c,d|5:e|");
  CHECK(summary("\xFF\xFE\xB6\x03\n\0b\0"s) == "1:ζ|2:b|");
  CHECK(summary("\0a\0\n\0b"s) == "1:a|2:b|");
  CHECK(summary("2\xD7"
                "3") == "1:2×3|");
  CHECK_THROWS_AS(summary("\xFF\xFE\x01"), InputError);
}

}  // namespace polyzeta::testing
