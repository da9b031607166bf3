// Reading expressions, printing results and writing reports.

#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include <polyzeta/interpreter/interpreter.hpp>
#include <polyzeta/interpreter/word_reader.hpp>
#include <polyzeta/printing/format.hpp>
#include <polyzeta/printing/print.hpp>
#include <polyzeta/report/report.hpp>
#include <polyzeta/syntax/annotate.hpp>

#include "expect.hpp"

namespace released {
namespace {

using namespace polyzeta;

static_assert(static_cast<int>(Format::text) == 0 && static_cast<int>(Format::latex) == 1 &&
              static_cast<int>(Format::json) == 2 && static_cast<int>(Format::gp) == 3 &&
              static_cast<int>(Format::mathematica) == 4 && static_cast<int>(Format::maple) == 5 &&
              static_cast<int>(Format::form) == 6 && static_cast<int>(Format::sage) == 7);
static_assert(static_cast<int>(Argument::z) == 0 && static_cast<int>(Argument::one_minus_z) == 1);

bool has_part(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

void reading_expressions() {
  const Interpreter::Warn ignore = [](const std::string&) {};
  const Interpreter interpreter(Reducer(), ignore);
  EXPECT(interpreter.formula("sum(1/k^2, k=1..N)").value == harmonic_sum({2}));
  EXPECT(interpreter.function("Li(2; z)") == polylog(YWord{2}));
  EXPECT(Interpreter::mentions_z("Li(2; z)") && !Interpreter::mentions_z("zeta(2)"));
  EXPECT_TEXT(to_string(interpreter.evaluate("1/(1 + zeta(3))", 5)), "0.45412");
  EXPECT_TEXT(to_string(Interpreter().evaluate("H(1)", 5, Point{{4}})), "2.0833");
  EXPECT_TEXT(to_string(interpreter.expand_numerically("H(2)", {.order = 0}, 5)), "1.6449 + O(1/N)");
  EXPECT(interpreter.check("zeta(2,1)").agrees() && interpreter.check("H(2)", {.order = 1}).agrees());
  EXPECT(interpreter.reducer().reduce(as_constant(parse_expression("Multizeta(1,2)"))) == zeta({3}));
  EXPECT(parse_number("3/2 + 10*I") == ComplexRational{Rational(3, 2), 10});
  const BasisOptions basis = parse_basis("zeta(5,3), pi");
  EXPECT(basis.powers_of_pi && basis.generators == std::vector<Constant>{zeta({5, 3})} &&
         parse_basis("hoffman").hoffman);

  EXPECT_THROWS(SourceError, parse_expression("1 + (2"));
  const std::string annotated = annotate(SourceError("my message", {4, 5}), "1 + x");
  EXPECT(has_part(annotated, "my message") && has_part(annotated, "1 + x") && has_part(annotated, "^"));
}

void reading_words() {
  EXPECT(parse_words<YLetter>("2*y2y1") == YPolynomial(YWord{2, 1}, 2));
  const WordSyntax syntax{Alphabet("ab"), 1};
  const auto& [alphabet, weight] = syntax;
  EXPECT(alphabet.characters() == "ab" && weight == 1);
  EXPECT(parse_words<XLetter>("exp(b)", syntax) == XPolynomial(XWord{x1}) + 1);
  EXPECT(parse_words<XLetter>("x0x1^2", {.alphabet = {}, .weight = std::nullopt}) == XWord{x0, x1, x1});
  EXPECT(!alphabet_of(std::vector<std::string>{"y2y1"}).has_value());
  EXPECT(alphabet_of(std::vector<std::string>{"abba"}).value().characters().size() == 26);
}

void printing() {
  const std::vector<std::string> names{"text", "latex", "json", "gp", "mathematica", "maple", "form", "sage"};
  for (std::size_t i = 0; i < names.size(); ++i) {
    EXPECT(format_names().at(i) == names[i] && format_named(names[i]) == static_cast<Format>(i));
    EXPECT(as_constant(parse_expression(to_string(zeta({6, 2}), format_named(names[i])))) == zeta({6, 2}));
  }
  EXPECT_THROWS(InputError, format_named("no such format"));
  EXPECT_TEXT(to_string(zeta({6, 2}), Format::sage), "Multizeta(2,6)");
  EXPECT_TEXT(to_string(harmonic_sum({2}), Format::mathematica), "HarmonicNumber[n,2]");
  EXPECT_TEXT(to_string(polylog(YWord{2}), Format::latex, Argument::z), "\\operatorname{Li}_{2}(z)");
  EXPECT_TEXT(to_string(std::vector<Rational>{1, Rational(1, 2)}, Format::maple), "[1, 1/2]");
  EXPECT(truth_text(true) == "true" && truth_text(false, Format::form) == "0");
  std::ostringstream out;
  out << zeta({3}) << "; " << harmonic_sum({1, 2}) << "; " << expand(harmonic_sum({2}), {.order = 0}) << "; "
      << evaluate(pi(), 3);
  EXPECT_TEXT(out.str(), "zeta(3); H(1,2); zeta(2) + O(1/N); 3.14");
}

void reports() {
  const ReportOptions options{"Mytitle", {.order = 1}, 8, BasisChange()};
  const auto& [title, expansion, digits, basis] = options;
  EXPECT(expansion.order == 1 && digits == 8 && basis.is_identity());
  Report report({.title = title, .expansion = expansion, .digits = digits, .basis = basis}, Interpreter());
  report.add_expression("H(2)", "Mylabel");
  report.add_expression("zeta(2,1)");
  report.add_table({.last_weight = 3});
  report.add_euler_constants(2);
  report.add_maxima(2);
  report.add_quadtrees(1);
  EXPECT(report.passed_checks() && has_part(report.fragment(), "Mylabel") &&
         has_part(report.document(), "Mytitle"));
  EXPECT(has_part(Report().document(), "\\begin{document}"));

  try {
    EXPECT(
        compile_pdf("\\documentclass{article}\\begin{document}x\\end{document}", Execution()).starts_with("%PDF"));
  } catch (const FileError&) {
    // The answer where pdflatex is not installed. The transcript pdf.txt then shows as skipped.
    return;
  }
}

}  // namespace

void use_texts() {
  reading_expressions();
  reading_words();
  printing();
  reports();
}

}  // namespace released
