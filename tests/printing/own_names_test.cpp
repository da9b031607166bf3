#include "support/helpers.hpp"

namespace polyzeta::testing {

TEST_CASE("Wolfram 15 and FORM 5 get their own names, which read back", "[printing]") {
  const auto [text, format, expected] = GENERATE(table<std::string, Format, std::string>({
      {"zeta(-3,1)", Format::wolfram, "MultiplePolyLog[{3,1},{-1,1}]"},
      {"zeta(6,2)", Format::wolfram, "MultipleZeta[{6,2}]"},
      {"Li(2,-1; 1/3)", Format::wolfram, "MultiplePolyLog[{2,1},{1/3,-1}]"},
      {"Li(4; 1/2)", Format::wolfram, "PolyLog[4,1/2]"},
      {"H(2)", Format::wolfram, "HarmonicNumber[n,2]"},
      {"H(2,1; 2*N)", Format::wolfram, "MultipleHarmonicNumber[2*n,{2,1}]"},
      {"H(-2,1)", Format::wolfram, "MultipleHarmonicNumber[n,{2,1},{-1,1}]"},
      {"H(-1)", Format::wolfram, "MultipleHarmonicNumber[n,{1},{-1}]"},
      {"Li(2,1; 1/2)", Format::form5, "mzvhalf_(2,1)"},
      {"Li(4; 1/2)", Format::form5, "mzvhalf_(4)"},
      {"Li(2; 1/3)", Format::form5, "li2_(1/3)"},
      {"Li(3; 1/3)", Format::form5, "lin_(3,1/3)"},
      {"Li(2,1; 1/3)", Format::form5, "multiplepolylog(R(2,1),1/3)"},
      {"Li(2,-1; 1/2)", Format::form5, "multiplepolylog(R(2,-1),1/2)"},
  }));
  const SumPolynomial value = parse_expression(text);
  CHECK(to_string(value, format) == expected);
  const Syntax syntax = format == Format::wolfram ? Syntax::wolfram : Syntax::form;
  CHECK(Interpreter().formula(Expression(expected, ReadOptions(syntax))).value == value);
  CHECK(parse_expression(expected) == value);
}

TEST_CASE("the older formats keep their names", "[printing]") {
  const Constant value = parse_constant("Li(2,1; 1/2)");
  CHECK(to_string(value, Format::form) == "multiplepolylog(R(2,1),1/2)");
  CHECK(to_string(value, Format::mathematica) == "multiplepolylog[{2,1},1/2]");
}

TEST_CASE("a deep non-strict sum is written out for Wolfram, and not as thousands of strict ones", "[printing]") {
  const SumPolynomial deep = parse_expression("S({1}^30)");
  CHECK(to_string(deep, Format::wolfram) == to_string(deep, Format::mathematica));
}

TEST_CASE("the numerators of a multiple harmonic number are its bases", "[printing]") {
  CHECK(parse_expression("MultipleHarmonicNumber[n,{2,1},{1/2,1}]") == parse_expression("H(2,1; 1/2,1; N)"));
  CHECK_THROWS_WITH(parse_expression("MultipleHarmonicNumber[n,{2,1},{-1}]"), says("one length"));
}

}  // namespace polyzeta::testing
