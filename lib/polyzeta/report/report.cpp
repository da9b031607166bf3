// The frame of a report.

#include "polyzeta/printing/print.hpp"
#include "polyzeta/report/detail/escape.hpp"
#include "polyzeta/report/detail/section.hpp"

namespace polyzeta {
namespace {

constexpr std::string_view preamble = R"(\documentclass[a4paper]{article}
\usepackage[T1]{fontenc}
\usepackage[utf8]{inputenc}
\IfFileExists{lmodern.sty}{\usepackage{lmodern}}{}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,booktabs,longtable,pgfplots}
\pgfplotsset{compat=1.16}
)";

// Unlike a display, a paragraph can break anywhere, inside brackets and across pages too.
constexpr std::string_view formula_macro = R"(% Needs the packages amsmath, booktabs, longtable and pgfplots.
\providecommand{\polyzetaformula}[1]{\par\addvspace{5pt}{\leftskip=1em \rightskip=0pt plus 0.6\linewidth
  \hangindent=3em \binoppenalty=10000 \relpenalty=10000 \lineskiplimit=4pt \lineskip=4pt \tolerance=10000
  \hbadness=10000 \noindent$#1$\par}\addvspace{5pt}}
)";

constexpr std::string_view conventions =
    R"(The first index carries the largest variable: $H_{s_1,\dots,s_r}(N)$ is the sum of
$n_1^{-s_1}\cdots n_r^{-s_r}$ over $N\ge n_1>\dots>n_r\ge 1$, and $S_{s_1,\dots,s_r}(N)$ the same with $\ge$ throughout.
Their limits are $\zeta$ and $\zeta^{\star}$, so that $\zeta(2,1)=\zeta(3)$. An index $-s$, or $\overline{s}$, stands for
$(-1)^n/n^s$; $\{1\}^k$ is $k$ indices 1, and $\gamma$ is Euler's constant. A reduction follows from proved
relations unless its section says otherwise. That no further relation holds between the generators is conjectured. Decimals are rounded to nearest, and
their errors are proved unless they are marked as estimated.)";

constexpr std::string_view polylog_conventions =
    R"($\operatorname{Li}_{s_1,\dots,s_r}(x_1,\dots,x_r)$ is the sum of $x_1^{n_1}n_1^{-s_1}\cdots x_r^{n_r}n_r^{-s_r}$ over
$n_1>\dots>n_r\ge 1$, continued along a straight line in $x_1$; arguments that are left out are 1.)";

constexpr std::string_view dirichlet_conventions =
    R"($L(s,\chi_D)$ is the sum of $\chi_D(n)\,n^{-s}$ over $n\ge 1$, for the quadratic character of discriminant $D$, and
$\mathrm{Catalan}=L(2,\chi_{-4})$ is Catalan's constant.)";

constexpr std::string_view recognition_text =
    "The coaction gives this reduction but for a few rational coefficients. Those were recognised from digits, and "
    "each is confirmed by at least 128 further bits.";

}  // namespace

void Report::append(Section section, const ReductionRecord& record) {
  if (record.is_recognised()) section.paragraph("Not proved", std::string(recognition_text));
  for (const auto& [symbol, refusal] : record.refusals()) {
    if (!section.symbols.contains(symbol)) continue;
    section.paragraph("Not reduced", "$" + to_string(Constant(ConstantMonomial(symbol)), Format::latex) +
                                         "$, since " + detail::escape_latex(refusal.reason) + ".");
    break;
  }
  body_ += section.text;
  symbols_.insert(section.symbols.begin(), section.symbols.end());
}

std::string Report::fragment() const {
  Section closing(*this, symbols_.empty() ? "Conventions" : "Constants and conventions");
  for (const ConstantSymbol& symbol : symbols_) {
    const Constant constant = ConstantMonomial(symbol);
    if (as_surd(constant) || has_free_symbols(constant)) continue;
    closing.formula(to_string(constant, Format::latex) + closing.decimal(constant));
  }
  closing.paragraph("", std::string(conventions));
  const auto is_other_polylog = [](const ConstantSymbol& symbol) {
    return symbol.kind == ConstantSymbol::Kind::real_part || symbol.kind == ConstantSymbol::Kind::imaginary_part ||
           (symbol.kind == ConstantSymbol::Kind::polylog &&
            (symbol.point() != Rational(1, 2) || has_bases(symbol.index)));
  };
  if (std::ranges::any_of(symbols_, is_other_polylog)) closing.paragraph("", std::string(polylog_conventions));
  if (std::ranges::count(symbols_, ConstantSymbol::Kind::dirichlet_l, &ConstantSymbol::kind) > 0)
    closing.paragraph("", std::string(dirichlet_conventions));
  return std::string(formula_macro) + "\\begingroup\\emergencystretch=3em\n" + body_ + closing.text +
         "\\endgroup\n";
}

std::string Report::document() const {
  return std::string(preamble) + "\\begin{document}\n\\begin{center}\\LARGE " +
         detail::escape_latex(options_.title) + "\\par\\end{center}\n" + fragment() + "\\end{document}\n";
}

}  // namespace polyzeta
