#include "polyzeta/interpreter/formula_file.hpp"

#include "polyzeta/calculator/calculator.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

/// "name=result" or "name!error" for each statement, with | after each.
std::string results_of(const FormulaFile& file) {
  std::string all;
  for (std::size_t i = 0; i < file.size(); ++i) {
    try {
      all += file.name(i) + "=" + to_string(Calculator().reduce(file.expression(i), SumBasis::non_strict)) + "|";
    } catch (const InputError& error) {
      all += file.name(i) + "!" + error.what() + "|";
    }
  }
  return all;
}

std::string notes_of(const FormulaFile& file) {
  std::string all;
  for (const Note& note : file.notes()) all += note.text + "|";
  return all;
}

std::string reduced(const std::string& text) {
  return to_string(Calculator(ReadOptions().declare("auto")).reduce(text, SumBasis::non_strict));
}

std::string sample(const std::string& name) { return read_file(source_folder / "tests/data" / name); }

}  // namespace

TEST_CASE("a FORM file is read with its comments, steps and definitions", "[interpreter]") {
  const FormulaFile file(sample("two-loops.frm"));
  const std::string lead = "cf*(4*S(1) - 3 + 2/(N-2))";
  CHECK(results_of(file) ==
        "lead=" + reduced(lead) + "|next=" +
            reduced("(" + lead + ")^2*nf + [d^2/n]*(1234567890123456789*zeta(3) - (-1)^N*S(-2,1; N+1)/N^2)") + "|");
  CHECK(file.line(1) == 18);
  CHECK(file.notes().empty());
  CHECK(Interpreter().formula(file.expression(0)).valid_from == 3);
  // There the term with the pole is switched off.
  CHECK(to_string(Calculator().evaluate(file.expression(0), 4, Point{{2}})) == "2.667*cf");
  CHECK(to_string(Calculator().evaluate(file.expression(0), 4, Point{{2}, Parity::even})) == "2.667*cf");
  CHECK(to_string(Calculator().evaluate(file.expression(0), 4, Point{{1}})) == "0");
}

TEST_CASE("a Wolfram file is read with its comments, products and definitions", "[interpreter]") {
  const FormulaFile file(sample("two-loops.m"));
  const std::string lead = "cf*(4*S(1) - 3 - 2/(N*(N+1)))";
  CHECK_THAT(results_of(file), says("eta=1/(N*(N + 1))|lead=" + reduced(lead) + "|"));
  CHECK(to_string(Calculator().reduce(file.expression(file.find("shifted")), SumBasis::non_strict)) ==
        reduced("S(-2,1; N+1)/N^2"));
  CHECK(to_string(Calculator().reduce(file.expression(file.find("next[2]")), SumBasis::non_strict)) ==
        reduced("(" + lead + ")^2*nf + zeta(3)/2*S(-2,1; N+1)/N^2 + 3/20*pi^2"));
  CHECK_THROWS_WITH(file.find("last"), says("eta, lead, next[2], shifted"));
}

TEST_CASE("a formula file gives the same however it was saved", "[interpreter]") {
  const std::string clean = sample(GENERATE("two-loops.frm", "two-loops.m"));
  std::string windows = "\xEF\xBB\xBF";
  std::string old_mac;
  std::string wide = "\xFF\xFE";
  for (const char c : clean) {
    windows += c == '\n' ? "\r\n" : std::string(1, c);
    old_mac += c == '\n' ? '\r' : c;
    wide += {c, '\0'};
  }
  for (const std::string& bytes : {windows, old_mac, wide, clean.substr(0, clean.size() - 1)})
    CHECK(results_of(FormulaFile(bytes)) == results_of(FormulaFile(clean)));
}

TEST_CASE("a statement that fails spoils only those that depend on it", "[interpreter]") {
  const auto [text, results] = GENERATE(table<const char*, const char*>({
      {"L a = 1 +;\nL b = 2;\nL c = a + b;", "a!the text ends|b=2|c!the text ends|"},
      {"L a = 1\nL b = 2;\nL c = 3", "a!the semicolon is missing|b=2|c!the semicolon is missing|"},
      {"L a = y;\nid y = 2;\n.sort\nL b = 3;", "a!this statement is not carried out|!of FORM's statements|b=3|"},
      {"L p = H(R(1,0),x)*[1-x]^-1;\nL a = S(R(1),N);", "p=HPL(1,0; x)/(1 - x)|a=S(1)|"},
      {"L a = S(R(1),N)/n;\nL b = 1;", "a!n and N are two names|b=1|"},
      {"a = (1 +\n 2 S[1, n]\n - 3\nb = 2;\nc = d; d = 1;", "a!the text ends|b=2|c!d is used before|d=1|"},
      {"a = 1; a += 1; b = a; a = 5; a = a + 1", "a=1|a!write this as|b!in a: write|a=5|a=6|"},
      {"f[n_] := f[n - 1] + 1\ng[1] = 0; g[n_] := n; h = Sum[g[k], {k, 1, 3}]",
       "f!f is defined by itself|g[1]=0|g=N|h!g is defined at single|"},
      {"a = 1; f[k_] := a k; a = 2; b = f[3] (* never closed", "a=1|f=2*k|a=2|b!this comment is never closed|"},
      {"h[n_] := Sum[n/k, {k, 1, n}]; c = Sum[h[k], {k, 1, 3}]", "h=N*S(1)|c=19/2|"},
      {"g = S[1, n]/n; f[n_] = g; d[n_] := g; c = f[2] + d[2]", "g=S(1)/N|f=S(1)/N|d=S(1)/N|c=S(1)/N + 3/4|"},
      {"Clear[a]; a = 1; b = 2; If[True, a = 5]; c = a; d = b; b++; e = b",
       "a=1|b=2|!expected|c!this statement is not|d=2|!there this changes|e!this statement is not|"},
      {"Functions A, B;\nL G = A*B - B*A;", "G!'A' is declared as something else|"},
      {"zeta(2,1)\nH(1,\nx = H(1; 3)\n2*x", "=zeta(3)|!the text ends|x=11/6|=11/3|"},
  }));
  const std::vector<std::string> found = split(results_of(FormulaFile(text)), '|');
  const std::vector<std::string> expected = split(results, '|');
  INFO(text << "\n" << results_of(FormulaFile(text)));
  REQUIRE(found.size() == expected.size());
  for (std::size_t i = 0; i < found.size(); ++i) {
    const bool is_error = expected[i].find('!') != std::string::npos;
    CHECK((is_error ? found[i].starts_with(expected[i]) : found[i] == expected[i]));
  }
}

TEST_CASE("a formula that is broken over lines is joined, or brings a warning", "[interpreter]") {
  const auto [text, name, results, note] = GENERATE(table<const char*, const char*, const char*, const char*>({
      {"2*S[1] -\n S[2]", "f.txt", "=-S(2) + 2*S(1)|", "each runs to N"},
      {"a = S[1, n]\n + S[2, n];", "f.txt", "a=S(2) + S(1)|", "going on with the formula"},
      {"S[1, n]\n+ S[2, n]", "f.m", "=S(1)|=S(2)|", "line 2: this is read as an expression of its own"},
      {"zeta(2)\n  - zeta(3)", "f.txt", "=zeta(2)|=-zeta(3)|", "may be one formula"},
      {"S[3]\nS[1,2]", "f.m", "=11/6|=3/2|", "N is not understood"},
      {"a = S[1, n] + S[3];", "f.m", "a=S(1) + 11/6|", ""},
      {"F =\n + den(N)\n*cf\n + 1;", "f.txt", "F=(N + 1)/N|", "makes this line a comment"},
      {"$$\n\\sum_{k=1}^N \\frac1k\n - 1\n$$\nzeta(2)", "f.tex", "=S(1) - 1|=zeta(2)|", ""},
  }));
  const FormulaFile file(text, ReadOptions(), name);
  INFO(text);
  CHECK(results_of(file) == results);
  CHECK_THAT(notes_of(file), says(note));
  CHECK(file.notes().empty() == std::string(note).empty());
  for (const Syntax syntax : {Syntax::form, Syntax::wolfram})
    CHECK(results_of(FormulaFile("1\n+ N", ReadOptions(syntax))) == "=N + 1|");
}

TEST_CASE("an n beside N is not taken for the variable when N has a value", "[interpreter]") {
  const char* text = "L a = S(R(1),N)/n;\nL b = S(R(1),n)*N;";
  const std::string results = results_of(FormulaFile(text, ReadOptions().set("N=2")));
  CHECK_THAT(results, says("a!n and N are two names"));
  CHECK_THAT(results, says("|b=2*S(1)|"));
  CHECK_THAT(results_of(FormulaFile(text, ReadOptions().set("n=3"))), says("a=1/3*S(1)|b=11/6*N|"));
}

TEST_CASE("what could change a whole file, or would fill the memory, is refused", "[interpreter]") {
  CHECK_THROWS_WITH(FormulaFile("L a = 1;\n#include more.h\n"), says("line 2: column 1: FORM's preprocessor"));
  CHECK_THROWS_WITH(FormulaFile("Symbol ep(:2);\nL a = ep^3;"), says("restricts powers"));
  std::string chain = "a0 = cf;";
  for (int i = 1; i < 3000; ++i) chain += "a" + std::to_string(i) + " = a" + std::to_string(i - 1) + " + 1;";
  const FormulaFile file(chain);
  CHECK(to_string(Calculator().reduce(file.expression(150))) == "150 + cf");
  CHECK_THROWS_AS(file.expression(2999), LimitError);
}

}  // namespace polyzeta::testing
