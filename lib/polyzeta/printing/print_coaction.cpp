#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "polyzeta/printing/detail/json.hpp"
#include "polyzeta/printing/detail/layout.hpp"
#include "polyzeta/printing/print.hpp"

namespace polyzeta {
namespace {

/// f3 is zeta(3), as in SageMath. The other primitives of a weight are told apart by capitals: f1A, f1B, ..., f1AA.
std::vector<std::string> names_of_primitives(const Coaction& coaction, Format format) {
  std::vector<std::string> names;
  std::map<long, int> counts;
  for (const Coaction::Primitive& primitive : coaction.primitives) {
    const long weight = primitive.value.front().key.weight();
    std::string suffix;
    constexpr int letters = 26;
    for (int number = is_polynomial_in_polyzetas(primitive.value) ? 0 : ++counts[weight]; number > 0;
         number = (number - 1) / letters)
      suffix.insert(suffix.begin(), static_cast<char>('A' + (number - 1) % letters));
    names.push_back(format == Format::latex ? fmt::format("f_{{{}{}}}", weight, suffix)
                                            : fmt::format("f{}{}", weight, suffix));
  }
  return names;
}

std::string lines_of(const Coaction& coaction, Format format) {
  const bool is_latex = format == Format::latex;
  const std::vector<std::string> names = names_of_primitives(coaction, format);
  const detail::Layout layout(format);
  std::string text;
  const auto add_line = [&](const std::string& name, const std::string& value) {
    text += (text.empty() ? "" : "\n") + layout.notation().row(name, value);
  };
  for (std::size_t i = 0; i < names.size(); ++i)
    add_line(names[i], to_string(coaction.primitives[i].value, format));
  for (std::size_t i = 0; i < names.size(); ++i)
    add_line(is_latex ? "\\partial_{" + names[i] + "}" : "d_" + names[i],
             to_string(coaction.primitives[i].derivative, format));
  detail::Summands terms;
  for (const auto& [word, coefficient] : coaction.image) {
    std::string spelt;
    for (const XLetter letter : word) spelt += names[letter.rank];
    layout.append_product(terms, layout.constant(coefficient), {.numerator = spelt});
  }
  add_line(is_latex ? "\\phi" : "phi", layout.sum(terms));
  return text;
}

std::string json_of_coaction(const Coaction& coaction) {
  using Json = nlohmann::ordered_json;
  const auto json_of = [](const Constant& constant) { return Json::parse(detail::json_of(constant)); };
  const std::vector<std::string> names = names_of_primitives(coaction, Format::text);
  Json json{{"type", "coaction"},
            {"text", lines_of(coaction, Format::text)},
            {"primitives", Json::array()},
            {"image", Json::array()}};
  for (std::size_t i = 0; const auto& [value, derivative] : coaction.primitives)
    json["primitives"].push_back(
        {{"name", names[i++]}, {"value", json_of(value)}, {"derivative", json_of(derivative)}});
  for (const auto& [word, coefficient] : coaction.image) {
    Json letters = Json::array();
    for (const XLetter letter : word) letters.push_back(names[letter.rank]);
    json["image"].push_back({{"word", letters}, {"coefficient", json_of(coefficient)}});
  }
  return json.dump();
}

}  // namespace

std::string to_string(const Coaction& coaction, Format format) {
  if (format == Format::json) return json_of_coaction(coaction);
  if (format != Format::text && format != Format::latex)
    throw InputError("a coaction is printed only in the formats text, latex and json");
  return lines_of(coaction, format);
}

}  // namespace polyzeta
