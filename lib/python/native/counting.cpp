// Trees, walks and numerical semigroups.

#include "module.hpp"

namespace polyzeta::python {
namespace {

/// The constant, the rate and the exponent.
using Law = std::tuple<Outcome, Outcome, Rational>;

Law law_of(const Growth& growth) { return {result_of(growth.constant), result_of(growth.rate), growth.exponent}; }

std::vector<std::optional<Law>> walk_laws(const Steps& steps, Walk kind, int digits) {
  std::vector<std::optional<Law>> laws;
  for (const std::optional<Growth>& growth : walk_growth(steps, kind, digits))
    laws.push_back(growth ? std::optional(law_of(*growth)) : std::nullopt);
  return laws;
}

std::vector<std::uint64_t> semigroups_by_genus(int last_genus, const std::string& checkpoint) {
  const SemigroupCounts found = count_semigroups(last_genus, {.checkpoint = checkpoint});
  std::vector<std::uint64_t> counts;
  for (int genus = 0; genus <= last_genus; ++genus) counts.push_back(found.of_genus(genus));
  return counts;
}

}  // namespace

void bind_counting(py::module_& module) {
  module.def("count_alcohols", working(count_alcohols));
  module.def("count_alkanes", working(count_alkanes));
  module.def("count_trees", working([](int most_children, long n, const CountModulus& modulus) {
               return count_trees(most_children, n, modulus);
             }));
  module.def("count_walks", working([](const Steps& steps, Walk kind, long n, const CountModulus& modulus) {
               return count_walks(steps, kind, n, modulus);
             }));
  module.def("count_semigroups", working(semigroups_by_genus));

  module.def("alcohol_growth", working([](int digits) { return law_of(alcohol_growth(digits)); }));
  module.def("alkane_growth", working([](int digits) { return law_of(alkane_growth(digits)); }));
  module.def("tree_growth",
             working([](int most_children, int digits) { return law_of(tree_growth(most_children, digits)); }));
  module.def("walk_growth", working(walk_laws));

  py::class_<NumericalSemigroup>(module, "NumericalSemigroup")
      .def("contains", &NumericalSemigroup::contains)
      .def("minimal_generators", &NumericalSemigroup::minimal_generators)
      .def("apery_set", &NumericalSemigroup::apery_set)
      .def("genus", &NumericalSemigroup::genus)
      .def("frobenius_number", &NumericalSemigroup::frobenius_number)
      .def("wilf_number", &NumericalSemigroup::wilf_number)
      .def("gaps", working(&NumericalSemigroup::gaps))
      .def("children", working(&NumericalSemigroup::children));
  module.def("semigroup",
             working([](const std::vector<long>& generators) { return NumericalSemigroup(generators); }));
}

}  // namespace polyzeta::python
