#pragma once

#include <map>

#include "polyzeta/algebra/products.hpp"

namespace polyzeta::detail {

/// The end of a basis element at which its own word stands, in the order by length and then lexicographic.
enum class Leading { least, greatest };

/// Writes p in a triangular basis that has one element for each word. `element(word)` gives that element, and
/// `found(word, coefficient)` receives each coordinate.
template <class Letter, class Element, class Found>
void find_coordinates(const WordPolynomial<Letter>& p, Leading leading, const Element& element, Found found) {
  const auto by_length = [](const Word<Letter>& u, const Word<Letter>& v) {
    return u.size() != v.size() ? u.size() < v.size() : u < v;
  };
  std::map<Word<Letter>, Rational, decltype(by_length)> rest;
  for (const auto& [word, coefficient] : p) rest.emplace(word, coefficient);
  double work = 0;
  while (!rest.empty()) {
    const auto lead = rest.extract(leading == Leading::least ? rest.begin() : std::prev(rest.end()));
    if (lead.mapped().is_zero()) continue;
    const WordPolynomial<Letter>& basis_element = element(lead.key());
    limits::basis_work.check(work += static_cast<double>(basis_element.size()));
    const Rational coordinate = lead.mapped() / basis_element[lead.key()];
    for (const auto& [word, coefficient] : basis_element) {
      poll();
      if (word != lead.key()) rest[word] -= coordinate * coefficient;
    }
    found(lead.key(), coordinate);
  }
}

}  // namespace polyzeta::detail
