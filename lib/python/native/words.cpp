// Polynomials in words. Python has one class for both alphabets, so each function here first finds out which it is.

#include "module.hpp"

namespace polyzeta::python {
namespace {

struct Words {
  std::variant<XPolynomial, YPolynomial> polynomial;
  Alphabet alphabet{};

  Words with(auto other) const { return {std::move(other), alphabet}; }
  auto visit(auto function) const { return std::visit(function, polynomial); }
  bool is_scalar() const {
    return visit([](const auto& p) { return p.is_scalar(); });
  }
  Rational scalar() const {
    return visit([](const auto& p) { return p[{}]; });
  }
  const YPolynomial& over_y() const {
    if (const auto* p = std::get_if<YPolynomial>(&polynomial)) return *p;
    throw InputError("this takes words over y1, y2, ...");
  }
};

/// The factor for a merge: 0 is the shuffle. By default it is that over X, and the stuffle over Y.
using Lambda = const std::optional<Rational>&;

QuasiShuffle<YLetter> product_for(const YPolynomial& /*p*/, Lambda lambda) {
  return stuffle_product(lambda.value_or(1));
}
QuasiShuffle<XLetter> product_for(const XPolynomial& /*p*/, Lambda lambda) {
  if (lambda && !lambda->is_zero()) throw InputError("this product takes words over y1, y2, ...");
  return {};
}

Words words_in(const std::string& text, const std::optional<std::string>& letters, std::optional<int> weight) {
  const std::optional<Alphabet> alphabet = letters ? Alphabet(*letters) : alphabet_of({&text, 1});
  if (!alphabet) return {parse_words<YLetter>(text, {{}, weight})};
  return {parse_words<XLetter>(text, {*alphabet, weight}), *alphabet};
}

/// A number belongs to every alphabet.
template <class Operation>
Words of_both(const Words& a, const Words& b, Operation operation) {
  if (a.is_scalar() && b.is_scalar()) return {operation(YPolynomial(a.scalar()), YPolynomial(b.scalar()))};
  const Words& leader = a.is_scalar() ? b : a;
  return leader.visit([&]<class Polynomial>(const Polynomial&) {
    const auto own = [&](const Words& words) {
      if (words.is_scalar()) return Polynomial(words.scalar());
      const auto* p = std::get_if<Polynomial>(&words.polynomial);
      if (p == nullptr || words.alphabet.characters() != leader.alphabet.characters())
        throw InputError("these words are over different alphabets");
      return *p;
    };
    return leader.with(operation(own(a), own(b)));
  });
}

template <class Operation>
Words combined_words(const Words& a, const Words& b) {
  return of_both(a, b, Operation());
}

Words quasi_shuffled(const Words& a, const Words& b, const Rational& lambda) {
  return of_both(a, b, [&](const auto& p, const auto& q) { return product_for(p, lambda)(p, q); });
}

/// Binds a function of a polynomial over either alphabet that gives another.
template <class... Arguments>
auto mapping(auto image) {
  return working([image](const Words& self, Arguments... arguments) {
    return self.visit([&](const auto& p) { return self.with(image(p, arguments...)); });
  });
}

/// The same for one that gives something else to print.
template <class... Arguments>
auto printing(auto image) {
  return working([image](const Words& self, Arguments... arguments) {
    return self.visit([&](const auto& p) { return Printer::of(image(p, arguments...), self.alphabet); });
  });
}

template <class Letter>
const Word<Letter>& single_word(const WordPolynomial<Letter>& p) {
  if (p.size() != 1 || !p.front().coefficient.is_one()) throw InputError("this takes a single word");
  return p.front().key;
}

template <class Letter>
std::vector<Words> list_of(const std::vector<Word<Letter>>& words, const Alphabet& alphabet) {
  std::vector<Words> list;
  for (const Word<Letter>& word : words) list.push_back({WordPolynomial<Letter>(word), alphabet});
  return list;
}

std::vector<std::pair<Words, Rational>> terms_in(const Words& self) {
  return self.visit([&]<class Polynomial>(const Polynomial& p) {
    std::vector<std::pair<Words, Rational>> terms;
    for (const auto& [word, coefficient] : p) terms.emplace_back(self.with(Polynomial(word)), coefficient);
    return terms;
  });
}

std::vector<int> letters_in(const Words& self) {
  std::vector<int> letters;
  if (const auto* p = std::get_if<XPolynomial>(&self.polynomial)) {
    for (const XLetter letter : single_word(*p)) letters.push_back(letter.rank);
  } else {
    for (const YLetter letter : single_word(self.over_y())) letters.push_back(letter.index());
  }
  return letters;
}

std::vector<Words> lyndon_factors(const Words& self) {
  return self.visit([&]<class Letter>(const WordPolynomial<Letter>& p) {
    std::vector<Word<Letter>> factors;
    for (const auto& [word, exponent] : lyndon_factorisation(single_word(p)))
      factors.insert(factors.end(), static_cast<std::size_t>(exponent), word);
    return list_of(factors, self.alphabet);
  });
}

std::vector<Words> lyndon_words(int weight, const std::string& letters) {
  if (letters == "y") return list_of(lyndon_words_over_y(weight), {});
  if (letters == "x") return list_of(lyndon_words_over_x(weight), {});
  const Alphabet alphabet(letters);
  return list_of(lyndon_words_over_x(weight, static_cast<int>(letters.size())), alphabet);
}

Printer in_basis_of_words(const Words& self, Basis basis) {
  return self.visit([&](const auto& p) {
    if (basis == Basis::lie) return Printer::of(to_basis<Basis::lie>(p), self.alphabet);
    if (basis == Basis::pbw) return Printer::of(to_basis<Basis::pbw>(p), self.alphabet);
    return Printer::of(to_basis<Basis::dual_pbw>(p), self.alphabet);
  });
}

Words converted(const Words& self) {
  const auto* p = std::get_if<XPolynomial>(&self.polynomial);
  return p != nullptr ? Words{p->map_keys(to_y_word)} : Words{self.over_y().map_keys(to_x_word)};
}

XPolynomial regularised(const XPolynomial& p, Lambda lambda) {
  product_for(p, lambda);  // refuses any other than the shuffle
  return shuffle_regularisation(p);
}
YPolynomial regularised(const YPolynomial& p, Lambda lambda) {
  return stuffle_regularisation(p, product_for(p, lambda));
}

Tensor<XLetter> coproduct(const XPolynomial& p, Lambda lambda) {
  product_for(p, lambda);
  return unshuffle(p);
}
Tensor<YLetter> coproduct(const YPolynomial& p, Lambda lambda) {
  return lambda == Rational(0) ? unshuffle(p) : unstuffle(p, lambda.value_or(1));
}

/// The image of each word over Y, or of that which a word over X stands for.
template <class Value>
Value linear_image(const Words& self, const std::function<Value(const YWord&)>& image) {
  std::vector<Value> terms{Value()};
  const Words indices = std::holds_alternative<YPolynomial>(self.polynomial) ? self : converted(self);
  for (const auto& [word, coefficient] : indices.over_y()) terms.push_back(image(word) * coefficient);
  return sum_in_pairs(std::move(terms));
}

Result polyzeta_of(const Words& self, Nesting nesting) {
  const auto value = [&](const YWord& word) { return nesting == Nesting::strict ? zeta(word) : zeta_star(word); };
  return {linear_image<Constant>(self, value), {}};
}

Result harmonic_sum_of(const Words& self, Nesting nesting) {
  const auto sum = [&](const YWord& word) { return harmonic_sum(word, nesting); };
  return {ClosedForm{linear_image<SumPolynomial>(self, sum)}, {}};
}

}  // namespace

void bind_words(py::module_& module) {
  py::class_<Words>(module, "Words")
      .def("format", working([](const Words& self, Format format) {
             return self.visit([&](const auto& p) { return to_string(p, format, self.alphabet); });
           }))
      .def("alphabet", [](const Words& self) { return self.is_scalar() ? "" : self.alphabet.characters(); })
      .def("terms", working(terms_in))
      .def("letters", letters_in)
      .def("add", working(combined_words<std::plus<>>))
      .def("subtract", working(combined_words<std::minus<>>))
      .def("multiply", working(combined_words<std::multiplies<>>))
      .def("quasi_shuffle", working(quasi_shuffled))
      .def("antipode", mapping<Lambda>([](const auto& p, Lambda l) { return antipode(p, product_for(p, l)); }))
      .def("regularised", mapping<Lambda>([](const auto& p, Lambda l) { return regularised(p, l); }))
      .def("dual", mapping<>([](const auto& p) { return p.map_keys([](const auto& word) { return dual(word); }); }))
      .def("hoffman_dual", working([](const Words& self) { return Words{self.over_y().map_keys(hoffman_dual)}; }))
      .def("converted", working(converted))
      .def("with_other_nesting",
           working([](const Words& self, Nesting own) { return Words{change_nesting(self.over_y(), own)}; }))
      .def("deconcatenation", printing<>([](const auto& p) { return deconcatenation(p); }))
      .def("coproduct", printing<Lambda>([](const auto& p, Lambda l) { return coproduct(p, l); }))
      .def("radford",
           printing<Lambda>([](const auto& p, Lambda l) { return radford_decomposition(p, product_for(p, l)); }))
      .def("in_basis", working(in_basis_of_words))
      .def("lyndon_factors", working(lyndon_factors))
      .def("is_lyndon",
           [](const Words& self) { return self.visit([](auto& p) { return is_lyndon(single_word(p)); }); })
      .def("is_lie", working([](const Words& self) { return self.visit([](auto& p) { return is_lie(p); }); }))
      .def("is_group_like", working([](const Words& self, int weight) {
             return self.visit([&](const auto& p) { return is_group_like(Series(p, weight)); });
           }))
      .def("polyzeta", working(polyzeta_of))
      .def("harmonic_sum", working(harmonic_sum_of));
  module.def("words", working(words_in));
  module.def("scalar_words", [](const Rational& number) { return Words{YPolynomial(number)}; });
  module.def("lyndon_words", working(lyndon_words));
  module.def("associator", working([](const Calculator& calculator, int weight) {
               const Reducer proved(calculator.reducer().tables().proved_only());
               return Printer::of(associator(weight, proved).polynomial().map_coefficients(calculator.basis()));
             }));
}

}  // namespace polyzeta::python
