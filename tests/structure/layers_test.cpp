#include <regex>

#include "support/helpers.hpp"

namespace polyzeta::testing {
namespace {

using Layers = std::vector<std::string>;

const Layers main_layers{"core",        "system",      "syntax",      "holonomic", "words",       "algebra",
                         "constants",   "iterated",    "solver",      "coaction",  "reduction",   "sums",
                         "polylog",     "transforms",  "asymptotics", "numeric",   "scales",      "recurrences",
                         "integration", "experiments", "maxima",      "quadtrees", "interpreter", "printing",
                         "calculator",  "report"};
const Layers enumeration_layers{"core", "system", "syntax", "holonomic", "enumeration"};

bool may_include(const std::string& module, const std::string& other) {
  // The experiments judge the formulas, so they may know none.
  if (module == "experiments") return other == module || other == "core";
  return std::ranges::any_of(std::array{main_layers, enumeration_layers}, [&](const Layers& layers) {
    const auto own = std::ranges::find(layers, module);
    return own != layers.end() && std::ranges::find(layers, other) <= own;
  });
}

/// The includes of each source file below a folder, by its path from there.
std::map<std::string, std::vector<std::string>> includes_below(const std::filesystem::path& folder) {
  const std::regex directive(R"(#include ["<](.*)[">].*)");
  std::map<std::string, std::vector<std::string>> includes;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (!entry.path().string().ends_with("pp")) continue;
    for (const std::string& line : split(read_file(entry.path()), '\n')) {
      if (std::smatch match; line.starts_with('#') && std::regex_match(line, match, directive))
        includes[entry.path().lexically_relative(folder)].push_back(match[1]);
    }
  }
  REQUIRE(includes.size() > 10);
  return includes;
}

bool is_private(const std::string& path) {
  return path.find("detail/") != std::string::npos || path.find("system/") != std::string::npos;
}

void check_private_includes(const char* folder, const std::set<std::string>& allowed) {
  for (const auto& [file, includes] : includes_below(source_folder / folder)) {
    for (const std::string& header : includes) {
      INFO(file << " includes " << header);
      CHECK((!is_private(header) || allowed.contains(header)));
    }
  }
}

}  // namespace

TEST_CASE("a module includes only those before it", "[structure]") {
  for (const auto& [file, includes] : includes_below(source_folder / "lib/polyzeta")) {
    for (const std::string& header : includes) {
      INFO(file << " includes " << header);
      if (header.starts_with("polyzeta/") && file.find('/') != std::string::npos)
        CHECK(may_include(split(file, '/')[0], split(header, '/')[1]));
    }
  }
}

TEST_CASE("an installed header needs only GMP, MPFR and other installed ones, and an umbrella header reaches it",
          "[structure]") {
  auto includes = includes_below(source_folder / "lib/polyzeta");
  std::vector<std::string> reached{"polyzeta.hpp", "enumeration.hpp"};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const std::string& header : includes[reached[i]]) {
      INFO(reached[i] << " includes " << header);
      CHECK(!is_private(header));
      if (!header.starts_with("polyzeta/")) {
        CHECK((header.find_first_of("./") == std::string::npos || header == "gmpxx.h" || header == "mpfr.h"));
      } else if (std::ranges::count(reached, header.substr(9)) == 0) {
        reached.push_back(header.substr(9));
      }
    }
  }
  for (const auto& entry : includes) {
    if (entry.first.ends_with(".hpp") && !is_private(entry.first))
      CHECK_THAT(reached, Catch::Matchers::VectorContains(entry.first));
  }
}

TEST_CASE("the command uses private headers only for text and for its process", "[structure]") {
  check_private_includes("generators", {"polyzeta/system/allocation.hpp", "polyzeta/system/files.hpp",
                                        "polyzeta/syntax/detail/arithmetic.hpp"});
}

TEST_CASE("the Python package uses private headers only for trees and for files", "[structure]") {
  check_private_includes("lib/python", {"polyzeta/interpreter/detail/resolver.hpp",
                                        "polyzeta/report/detail/definitions.hpp", "polyzeta/system/files.hpp"});
}

TEST_CASE("no message of the library names a flag of the command", "[structure]") {
  const char* search = R"(grep -rnE '^[^"]*"[^"]*--[a-z]{2}' --include=*pp )";
  CHECK(run_shell(search + std::string("lib"), source_folder).output.empty());
  CHECK(!run_shell(search + std::string("generators"), source_folder).output.empty());
}

}  // namespace polyzeta::testing
