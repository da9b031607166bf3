#include "polyzeta/asymptotics/wide_expansion.hpp"

namespace polyzeta {

Constant constants_of(const WideExpansion& expansion) {
  Constant all;
  for (const WideExpansion::Part& part : expansion.form.parts)
    all += constants_of(part.terms) + constants_of(WideTerms(part.factor));
  return all;
}

WideExpansion map_constants(WideExpansion expansion, const std::function<Constant(const Constant&)>& image) {
  const auto map_form = [&](WideExpansion::Form& form) {
    for (WideExpansion::Part& part : form.parts) {
      part.factor = image(part.factor);
      part.terms = part.terms.map_coefficients(image);
    }
  };
  map_form(expansion.form);
  if (expansion.in_roots) map_form(*expansion.in_roots);
  return expansion;
}

}  // namespace polyzeta
