// The five ways to name a function of the ring: Li, G, HPL, nielsen, and polylog for any order.

#include "polyzeta/interpreter/detail/polylog_calls.hpp"

#include "polyzeta/interpreter/detail/indices.hpp"
#include "polyzeta/interpreter/word_reader.hpp"
#include "polyzeta/iterated/values.hpp"
#include "polyzeta/syntax/detail/arithmetic.hpp"
#include "polyzeta/syntax/detail/characters.hpp"

namespace polyzeta::detail {
namespace {

/// sign * G(letters; z).
struct SignedLetters {
  std::vector<Surd> letters{};
  int sign = 1;
};

long small_integer(const Node& node, std::string_view role) {
  const long value = syntax::evaluate_long(node, role);
  limits::weight.check(std::abs(static_cast<double>(value)));
  return value;
}

/// The form of HPL's index 1 is dt/(1 - t), which is minus that of G's letter.
SignedLetters letters_of(const Node& call, SumDomain& numbers) {
  SignedLetters word;
  for (const Node& item : call.children[0].children) {
    if (call.text == "G") {
      word.letters.push_back(numbers.surd_of(item, "a letter"));
      continue;
    }
    const long index = small_integer(item, "an index");
    if (index != 0) word.letters.resize(word.letters.size() + static_cast<std::size_t>(std::abs(index)) - 1);
    word.letters.emplace_back(Rational(index).sign());
    word.sign *= index > 0 ? -1 : 1;
    limits::weight.check(static_cast<double>(word.letters.size()));
  }
  return word;
}

/// The order -n is z A(z)/(1 - z)^(n+1), where the Eulerian number A_k counts the permutations of n things with k
/// descents.
PolylogFunction classical_polylog_of(const Node& call) {
  const long order = small_integer(argument(call), "the order");
  if (order > 0) return polylog(YWord{order});
  limits::order.check(static_cast<double>(-order));
  RationalFunction::Coefficients top{0, 1};
  for (long n = 2; n <= -order; ++n) {
    poll();
    top.emplace_back();
    for (auto k = static_cast<std::size_t>(n); k > 0; --k)
      top[k] = top[k] * k + top[k - 1] * (n + 1 - static_cast<long>(k));
  }
  return RationalFunction(top, pow(1 - RationalFunction::variable(), 1 - order).numerator());
}

PolylogFunction nielsen_of(const Node& call) {
  const long n = small_integer(argument(call), "an index");
  const long p = small_integer(call.children[0].children[1], "an index");
  if (n < 0 || p < 1) call.fail("Nielsen's polylogarithm needs indices n >= 0 and p >= 1");
  return polylog(YWord{n + 1} * YWord::repeat(1, static_cast<std::size_t>(p) - 1));
}

PolylogFunction multiple_polylog_of(const Node& call, SumDomain& numbers) {
  const Nodes& items = call.children[0].children;
  if (items.size() == 1 && items[0].kind == Node::Kind::name) {
    try {
      return polylog(parse_words<XLetter>(items[0].text).front().key);
    } catch (const SourceError& error) {
      items[0].fail(error.what());
    }
  }
  const YWord index = read_index(items);
  const Nodes& arguments = call.children[1].children;
  if (index.size() == 1 && has_signs(index)) {
    numbers.warn_of_lone_sign("Li(" + index_text(index) + "; z) is Li(" + std::to_string(index.weight()) +
                              "; -z), not a polylogarithm of negative order");
  }
  if (arguments.size() == 1) return polylog(index);
  if (arguments.size() != index.size()) call.children[1].fail("Li takes one argument, or one for each index");
  YWord with_bases = index.prefix(1);
  for (std::size_t i = 1; i < index.size(); ++i) {
    const Surd base = numbers.surd_of(arguments[i], "an argument of Li after the first") * index[i].sign();
    if (!base.is_zero()) with_bases.push_back(YLetter::with_base(index[i].weight(), base));
  }
  return with_bases.size() == index.size() ? polylog(with_bases) : PolylogFunction();
}

}  // namespace

bool is_polylog_call(const Node& call) {
  return call.kind == Node::Kind::call && syntax::is_word_of(call.text, "Li G HPL nielsen polylog");
}

PolylogFunction polylog_of(const Node& call, SumDomain& numbers) {
  if (call.text == "Li") return multiple_polylog_of(call, numbers);
  if (call.text == "nielsen") return nielsen_of(call);
  if (call.text == "polylog") return classical_polylog_of(call);
  const auto [letters, sign] = letters_of(call, numbers);
  return goncharov(letters) * sign;
}

SumPolynomial SumDomain::polylogarithm(const Node& call) {
  const PolylogFunction function = polylog_of(call, *this);
  return as_function(value_at_surd(function, surd_of(argument(call, 1), "the argument of " + call.text)));
}

SumPolynomial SumDomain::iterated_integral(const Node& call) {
  const auto [letters, sign] = letters_of(call, *this);
  const Surd z = surd_of(argument(call, 1), "the argument of " + call.text);
  if (!goncharov_converges(letters, z)) {
    if (!reading_.may_regularise) call.fail("this diverges, since its argument is its first letter");
    warn(call.text + " diverges where its argument is its first letter, and is regularised by the shuffle");
  }
  return as_function(goncharov_at(letters, z) * sign);
}

}  // namespace polyzeta::detail
