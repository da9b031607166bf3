#pragma once

#include "polyzeta/report/report.hpp"
#include "polyzeta/transforms/series.hpp"

namespace polyzeta {

/// The text of one section, and the constants in it.
class Report::Section {
 public:
  /// The heading is LaTeX.
  Section(const Report& report, const std::string& heading);

  void paragraph(const std::string& heading, const std::string& latex = {});
  /// A formula that breaks across lines and pages.
  void formula(const std::string& latex, bool in_text_style = false);
  /// These put reduced constants in the report's basis, and note them.
  std::string latex(const Constant& reduced);
  std::string latex(const SumPolynomial& reduced);
  std::string latex(const RootFunction& reduced);
  std::string decimal(const Constant& constant) const;
  /// " = exact = decimal", with whichever of the two says something.
  std::string value(const Constant& reduced);
  /// One formula for each power of 1/N.
  void expansion(const std::string& left_side, const Expansion& expansion);
  /// A paragraph for each thing that could not be checked.
  void omissions(const CheckReport& report);

  std::string text;
  std::set<ConstantSymbol> symbols;

 private:
  const Report& report_;
};

}  // namespace polyzeta
