#include <cmath>

#include <fmt/core.h>

#include "polyzeta/core/detail/entry.hpp"
#include "polyzeta/maxima/maxima.hpp"
#include "polyzeta/printing/print.hpp"
#include "polyzeta/quadtrees/linearity.hpp"
#include "polyzeta/report/detail/section.hpp"
#include "polyzeta/sums/normal_form.hpp"
#include "polyzeta/words/compositions.hpp"

namespace polyzeta {

void Report::add_table(const TableRange& range) {
  const detail::Entry entry(interpreter_.reducer().tables().execution());
  const ReductionRecord record;
  const Table table = interpreter_.reducer().tables().table(range.blocks());
  Section section(*this, range.alternating ? "Reduction of alternating sums" : "Reduction of polyzetas");
  int weight = 0;
  for (const YWord& index : range.indices()) {
    if (std::exchange(weight, index.weight()) != index.weight())
      section.paragraph(fmt::format("Weight {}", weight));
    const std::string left = to_string(zeta(index), Format::latex);
    const std::string right = section.latex(table.block_with(index, range.alternating).value(index));
    section.formula(left + (left == right ? "\\text{ is a generator}" : " = " + right));
  }
  append(section, record);
}

void Report::add_euler_constants(int weight) {
  const detail::Entry entry(interpreter_.reducer().tables().execution());
  const ReductionRecord record;
  if (weight < 1) throw InputError("the weight must be at least 1");
  limits::check_memory("this report", 1e4 * std::exp2(weight));
  Section section(*this, "Generalised Euler constants");
  section.paragraph("",
                    "The constant $\\gamma_w$ is the constant term of $H_w(N)$ in powers of $\\log N$ and $1/N$. "
                    "It is $\\zeta(w)$ unless $w$ starts with 1.");
  for (int n = 1; n <= weight; ++n) {
    section.paragraph(fmt::format("Weight {}", n));
    for (int depth = 1; depth <= n; ++depth) {
      for (const YWord& index : compositions(n, depth)) {
        if (!is_convergent(index))
          section.formula("\\gamma_{" + index_text(index) + "}" +
                          section.value(interpreter_.reducer().euler_constant(index)));
      }
    }
  }
  append(section, record);
}

void Report::add_maxima(int dimension) {
  const detail::Entry entry(interpreter_.reducer().tables().execution());
  const ReductionRecord record;
  if (dimension < 2) throw InputError("the dimension must be at least 2");
  limits::dimension.check(dimension);
  const Reducer& reducer = interpreter_.reducer();
  Section constants(*this, "The leading term of the variance of maxima");
  constants.paragraph("",
                      "Among $N$ independent uniform points of the $d$-cube, $K_{N,d}$ are exceeded by no other in "
                      "every coordinate. Its mean is "
                      "$S_{\\{1\\}^{d-1}}(N)$, and its variance is asymptotic to "
                      "$\\bigl(1/(d-1)!+\\kappa_d\\bigr)\\log(N)^{d-1}$.");
  for (int d = 2; d <= dimension; ++d) {
    const Constant reduced = reducer.reduce(kappa(d));
    constants.formula(fmt::format("\\kappa_{{{}}}", d) +
                      (reducer.unreduced(reduced).empty() ? constants.value(reduced) : constants.decimal(reduced)));
  }
  const ReductionRecord of_expansions;
  Section variances(*this, "The variance of maxima, exactly");
  Section expansions(*this, "The variance of maxima as \\boldmath$N\\to\\infty$");
  for (int d = 2; d <= std::min(dimension, 9); ++d) {
    const std::string name = fmt::format("\\operatorname{{Var}} K_{{N,{}}}", d);
    variances.formula(name + " = " + variances.latex(in_basis(maxima_variance(d), SumBasis::non_strict)));
    expansions.paragraph(fmt::format("Dimension {}", d));
    expansions.bounded_expansion(name, {maxima_variance(d)});
  }
  append(constants, record);
  append(variances, of_expansions);
  append(expansions, of_expansions);
}

void Report::add_quadtrees(int dimension) {
  const detail::Entry entry(interpreter_.reducer().tables().execution());
  const ReductionRecord record;
  using quadtree::Toll;
  if (dimension < 1) throw InputError("the dimension must be at least 1");
  limits::dimension.check(dimension);
  Section section(*this, "Constants of random quadtrees");
  section.paragraph("",
                    "In a quadtree of $N$ independent uniform points of the $d$-cube, about $\\mu_k N$ nodes have "
                    "$k$ children on average. The mean "
                    "path length is $(2/d)N\\log N+c_d N+o(N)$, and the mean number of leaves has a term in "
                    "$N^{\\alpha}\\cos(\\beta\\log N+\\phi)$.");
  section.text +=
      "\\begin{longtable}{rrrrrr}\n\\toprule\n$d$ & $\\mu_0$ & $\\mu_1$ & $c_d$ & $\\alpha$ & $\\beta$ "
      "\\\\\n\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n";
  for (int d = 1; d <= dimension; ++d) {
    const auto [alpha, beta] = quadtree::phase_exponents(d);
    section.text += std::to_string(d);
    for (const Quantity& value : {quadtree::linear_coefficient(d, Toll::leaves()),
                                  quadtree::linear_coefficient(d, Toll::nodes_with_children(1)),
                                  quadtree::linear_coefficient(d, Toll::path_length()), alpha, beta}) {
      section.text += " & $" + to_string(value.decimal(std::min(options_.digits, 11)), Format::latex) + "$";
    }
    section.text += " \\\\\n";
  }
  section.text += "\\end{longtable}\n";
  for (int d = 1; d <= std::min(dimension, 2); ++d) {
    section.paragraph(fmt::format("Dimension {}", d));
    for (int k = 0; k <= 2 * d; ++k) {
      section.formula(fmt::format("\\mu_{{{}}}", k) +
                      section.value(quadtree::linear_coefficient(d, Toll::nodes_with_children(k)).exact()));
    }
    section.formula(fmt::format("c_{{{}}}", d) +
                    section.value(quadtree::linear_coefficient(d, Toll::path_length()).exact()));
  }
  append(section, record);
}

}  // namespace polyzeta
