#include "polyzeta/iterated/values.hpp"

#include <regex>

#include <fmt/format.h>

#include "polyzeta/algebra/detail/regularisation.hpp"
#include "polyzeta/numeric/detail/constant_balls.hpp"
#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

using Letters = std::vector<Surd>;

Surd surd(const char* text) { return parse_place(text).value(); }

/// Among them letters on the path, on both sides of it, and near each other and its ends.
Letters awkward_letters(Random& random, int count) {
  static const Letters choices{0,
                               0,
                               1,
                               -1,
                               2,
                               Rational(1, 2),
                               Rational(1, 3),
                               surd("I"),
                               surd("1/2 + I/1000"),
                               surd("1/2 - I/10^9"),
                               surd("1 + 1/10^20"),
                               surd("1 - I/10^7"),
                               surd("I/10^6"),
                               surd("sqrt(2) - 1"),
                               surd("exp(I*pi/12)"),
                               surd("10^9")};
  Letters letters;
  while (count-- > 0) letters.push_back(choices.at(static_cast<std::size_t>(random.between(0, 15))));
  return letters;
}

/// Whether the two are enclosed to 100 bits, and the enclosures meet.
bool are_equal_numbers(const Constant& a, const Constant& b) {
  const detail::Ball difference = detail::ConstantBalls(200)(a - b);
  return difference.contains_zero() && difference.log2_radius() < -100;
}

std::string list_text(const Letters& letters) {
  std::string text;
  for (const Surd& letter : letters) text += (text.empty() ? "" : ",") + letter.to_string();
  return text;
}

}  // namespace

TEST_CASE("a multiple polylogarithm is its series", "[iterated]") {
  const Surd x = surd("(1 + I)/5");
  const Surd y = surd("-sqrt(2)");
  Surd sum;
  Surd inner;
  for (long n = 1; n <= 90; ++n) {
    sum += pow(x, n) / (n * n) * inner;
    inner += pow(y, n) / n;
  }
  const Constant value = multiple_polylog_at({YLetter::with_base(2, x), YLetter::with_base(1, y)});
  CHECK(digits_of(value) == digits_of(surd_constant(sum)));
  CHECK(digits_of(goncharov_at({0, 1 / x, 1 / (x * y)}, 1)) == digits_of(value));
}

TEST_CASE("values satisfy the shuffle, on the cuts and near the singularities too", "[iterated]") {
  Random random;
  for (int trial = 0; trial < (is_sanitized ? 15 : 60); ++trial) {
    const Letters u = awkward_letters(random, random.between(1, 2));
    const Letters v = awkward_letters(random, random.between(1, 2));
    const Surd z = trial % 3 == 0 ? surd("-2") : 1;
    INFO(list_text(u) << " and " << list_text(v));
    Constant sum;
    for (const auto& [word, count] : QuasiShuffle<detail::Pole>()(detail::word_of(u), detail::word_of(v))) {
      Letters letters;
      for (const detail::Pole pole : word) letters.push_back(pole.point());
      sum += goncharov_at(letters, z) * count;
    }
    CHECK(are_equal_numbers(sum, goncharov_at(u, z) * goncharov_at(v, z)));
  }
}

TEST_CASE("an enclosure holds the value, and is as tight as was asked", "[iterated]") {
  Random random(2);
  for (int trial = 0; trial < (is_sanitized ? 10 : 40); ++trial) {
    Letters letters = awkward_letters(random, random.between(2, 5));
    if (letters.front() == 1 || letters.back().is_zero()) continue;
    INFO(list_text(letters));
    const detail::Ball rough = detail::ConstantBalls(64).iterated_integral(letters);
    CHECK(acb_contains(rough, detail::ConstantBalls(400).iterated_integral(letters)) != 0);
    CHECK(acb_rel_accuracy_bits(rough) >= 40);
  }
}

TEST_CASE("a Moebius map takes every word with a harmonic fourth point to the tables", "[iterated]") {
  const Rational fourth = GENERATE(Rational(2), Rational(1, 2), Rational(-1));
  const Letters alphabet{0, 1, fourth};
  for (int code = 1; code < (is_sanitized ? 40 : 121); ++code) {
    Letters letters;
    for (int rest = code; rest > 0; rest = (rest - 1) / 3)
      letters.push_back(alphabet.at(static_cast<std::size_t>((rest - 1) % 3)));
    INFO(list_text(letters));
    const Constant value = goncharov_at(letters, 1);
    const Constant reduced = Reducer().reduce(value);
    CHECK(to_string(reduced).find("Li") == std::string::npos);
    CHECK(are_equal_numbers(reduced, value));
  }
}

TEST_CASE("reduction leaves real symbols, and keeps the value", "[iterated]") {
  Random random(3);
  for (int trial = 0; trial < (is_sanitized ? 8 : 40); ++trial) {
    const Letters letters = awkward_letters(random, random.between(1, 3));
    INFO(list_text(letters));
    const Constant value = goncharov_at(letters, 1);
    const Reducer reducer;
    const Constant reduced = reducer.reduce(value);
    CHECK(are_equal_numbers(reduced, value));
    CHECK(reducer.reduce(reduced - value).is_zero());
    CHECK(reducer.reduce(real_part(value) + imaginary_unit() * imaginary_part(value)) == reduced);
    for (const ConstantSymbol& symbol : symbols_of(reduced)) {
      if (symbol.kind != ConstantSymbol::Kind::imaginary_unit)
        CHECK(acb_is_real(detail::ConstantBalls(64)(Constant(ConstantMonomial(symbol)))) != 0);
    }
    for (const Format format : {Format::text, Format::latex, Format::gp, Format::mathematica, Format::wolfram,
                                Format::maple, Format::form, Format::sage}) {
      INFO(to_string(reduced, format));
      const std::string text = to_string(reduced, format);
      CHECK(reducer.reduce(parse_constant(text) - reduced).is_zero());
    }
  }
}

TEST_CASE("a letter with a base refuses to be taken for one with a sign", "[iterated]") {
  const YLetter half = YLetter::with_base(2, Rational(1, 2));
  CHECK(merge(half, YLetter::with_base(1, -2)) == YLetter(-3));
  CHECK(half < YLetter(-2));
  CHECK(YLetter(3) < half);
  CHECK_THROWS_AS(half.sign(), InputError);
  CHECK_THROWS_AS(zeta({half}), InputError);
  CHECK_THROWS_AS(YLetter::with_base(1, 0), InputError);
}

TEST_CASE("random values agree with GiNaC", "[ginac]") {
  if (!can_run("ginsh")) return;
  Random random;
  std::string script = "Digits=30:\n";
  constexpr int count = 40;
  for (int trial = 0; trial < count; ++trial) {
    Letters letters;
    for (int length = random.between(1, 3); length > 0; --length) {
      // GiNaC takes minutes over a letter near the unit circle.
      const Surd letter = ComplexRational{random.fraction(), random.fraction() * random.between(0, 1)};
      const double norm = letter.norm().rational_part().to_double();
      letters.push_back(norm > 0.3 && norm < 3 ? 0 : letter);
    }
    script += fmt::format("evalf(abs(G({{{}}},1) - ({}))) < 1/10^24;\n", list_text(letters),
                          digits_of(goncharov_at(letters, 1)));
  }
  const ScratchFolder folder;
  folder.write("script", std::regex_replace(script, std::regex(R"((evalf.*);)"), "is($1);"));
  CHECK(split(run_shell("ginsh < script", folder.path()).output, '\n') == std::vector<std::string>(count, "1"));
}

TEST_CASE("classical polylogarithms and elementary functions agree with PARI/GP", "[gp]") {
  if (!can_run("gp")) return;
  std::string script = "default(realprecision, 400); worst = 0;\n";
  const auto compare = [&](const std::string& text) {
    script += fmt::format(
        "x = {}; y = {}; worst = max(worst, abs(real(x - y))/(abs(real(y)) + 1e-380) + abs(imag(x - "
        "y))/(abs(imag(y)) + 1e-350));\n",
        text, to_string(Interpreter().evaluate(text, 40)));
  };
  for (const char* order : {"-3", "0", "1", "2", "3", "8", "40"}) {
    for (const char* point : {"3", "-3", "1+1/10^100", "1-1/10^100", "1+I/10^50", "-10^60", "10^30*I", "3+I/10^40",
                              "3-I/10^40", "exp(I*pi/6)", "(1+sqrt(5))/2", "1/10^70"})
      compare(std::regex_replace(fmt::format("polylog({},{})", order, point), std::regex("pi"), "Pi"));
  }
  for (const char* name : {"log", "sqrt", "asin", "acos", "atan", "asinh", "acosh", "atanh", "abs", "arg"}) {
    for (const char* point : {"1/3", "-1/3", "-3/4*I"}) compare(fmt::format("{}({})", name, point));
  }
  for (const char* name : {"sin", "cos", "tan", "cotan"}) {
    for (const char* point : {"Pi/12", "-7*Pi/6", "atan(3)", "I*log(2)"})
      compare(fmt::format("{}({})", name, point));
  }
  for (int k = 1; k < 10; ++k) compare(fmt::format("cos({0}*Pi/5) + sin(({0} + 1/2)*Pi/5)*3", k));
  CHECK(run_gp(script + "print(worst < 1e-38)").output == "1\n");
}

}  // namespace polyzeta::testing
