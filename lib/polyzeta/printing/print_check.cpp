#include <fmt/core.h>
#include <nlohmann/json.hpp>

#include "polyzeta/printing/print.hpp"

namespace polyzeta {
namespace {

template <class Check>
std::string label_of(const Check& check) {
  return check.label.empty() ? to_string(check.subject) : check.label;
}

std::string report_as_json(const CheckReport& report) {
  using Json = nlohmann::ordered_json;
  Json json{
      {"type", "check"}, {"agrees", report.agrees()}, {"values", Json::array()}, {"expansions", Json::array()}};
  for (const ValueCheck& check : report.values) {
    json["values"].push_back({{"subject", label_of(check)},
                              {"symbolic", to_string(check.symbolic)},
                              {"direct", to_string(check.direct)},
                              {"agrees", check.agrees}});
  }
  const auto add_expansion = [&](const auto& check, const std::optional<double>& decay) {
    Json rows = Json::array();
    for (const Residual& row : check.residuals) {
      rows.push_back({{"n", row.n},
                      {"exact", to_string(row.exact)},
                      {"residual", to_string(row.residual)},
                      {"explained", row.is_explained}});
    }
    json["expansions"].push_back({{"text", to_string(check.expansion)},
                                  {"residuals", rows},
                                  {"fitted_decay", decay ? Json(*decay) : Json()},
                                  {"agrees", check.agrees}});
  };
  for (const ExpansionCheck& check : report.expansions) add_expansion(check, check.fitted_decay);
  for (const WideCheck& check : report.wide_expansions) add_expansion(check, std::nullopt);
  for (const Omission& omission : report.omissions)
    json["not_checked"].push_back({{"subject", label_of(omission)}, {"reason", omission.reason}});
  return json.dump();
}

}  // namespace

std::string to_string(const CheckReport& report, Format format) {
  if (format == Format::json) return report_as_json(report);
  if (format != Format::text && format != Format::latex) return truth_text(report.agrees(), format);
  const bool is_latex = format == Format::latex;
  const auto shown = [&](const auto& value) {
    return is_latex ? "$" + to_string(value, format) + "$" : to_string(value);
  };
  const auto verdict = [](bool agrees) { return agrees ? "agrees" : "DISAGREES"; };
  const char* line_end = is_latex ? "\\par\n" : "\n";
  std::string text;
  for (const ValueCheck& check : report.values) {
    text +=
        fmt::format("{}: symbolic {}, direct {}: {}{}", check.label.empty() ? shown(check.subject) : check.label,
                    shown(check.symbolic), shown(check.direct), verdict(check.agrees), line_end);
  }
  const auto add_expansion = [&](const auto& check, const std::optional<double>& decay) {
    text += "expansion: " + shown(check.expansion) + line_end;
    for (const Residual& row : check.residuals) {
      const bool is_zero =
          row.residual.real.decimal.digits.empty() && row.residual.imaginary.decimal.digits.empty();
      text += fmt::format("  N = {:<5} exact {:<24} residual {}{}", row.n, shown(row.exact),
                          is_zero ? "too small to see" : shown(row.residual), line_end);
    }
    if (decay) text += fmt::format("  fitted order of decay {:.2f}", *decay);
    text += fmt::format("{} the next orders {} the residuals: {}{}", decay ? ";" : " ",
                        check.agrees ? "explain" : "do not explain", verdict(check.agrees), line_end);
  };
  for (const ExpansionCheck& check : report.expansions) add_expansion(check, check.fitted_decay);
  for (const WideCheck& check : report.wide_expansions) add_expansion(check, std::nullopt);
  const bool has_compared = !text.empty();
  for (const Omission& omission : report.omissions) {
    text +=
        fmt::format("{}: not checked, since {}{}",
                    omission.label.empty() ? shown(omission.subject) : omission.label, omission.reason, line_end);
  }
  if (!report.agrees()) return text + "FAILED";
  if (!report.omissions.empty())
    return text + (has_compared ? "incomplete: the rest agrees" : "nothing was checked");
  return has_compared ? text + "passed" : "nothing to check: no closed form or reduction changes this expression";
}

}  // namespace polyzeta
