// Random quadtrees. A quantity is exact if it can be and no digits are asked for.

#include "module.hpp"

namespace polyzeta::python {
namespace {

using quadtree::Toll;

constexpr int digits_without_closed_form = 30;

template <class... Arguments>
auto quantity(auto function) {
  return working([function](Arguments... arguments, std::optional<int> digits) {
    const Quantity value = function(arguments...);
    if (value.has_exact() && !digits) return Result(value.exact(), {});
    return result_of(value.decimal(digits.value_or(digits_without_closed_form)));
  });
}

}  // namespace

void bind_quadtrees(py::module_& module) {
  py::class_<Toll>(module, "Toll")
      .def_static("of", working([](const Expression& formula, const std::vector<Rational>& first) {
                    return Toll::of(Interpreter().sequence(formula), first);
                  }))
      .def_static("subtrees", Toll::subtrees)
      .def_static("nodes_with_children", Toll::nodes_with_children)
      .def_static("path_length", Toll::path_length);

  module.def("quadtree_mean", quantity<int, long, const Toll&>(quadtree::mean));
  module.def("linear_coefficient", quantity<int, const Toll&>(quadtree::linear_coefficient));
  module.def("leaves_variance", quantity<int, long>(quadtree::leaves_variance));
  module.def("leaves_variance_slope", quantity<int>(quadtree::leaves_variance_slope));
  module.def("split_probability", quantity<int, long, long>(quadtree::split_probability));
  module.def("arity_probability", quantity<int, long, int>(quadtree::arity_probability));
  module.def("orthant_probability",
             quantity<int, long, const quadtree::Orthants&>([](int dimension, long points, const auto& set) {
               return quadtree::orthant_probability(dimension, points, set);
             }));
}

}  // namespace polyzeta::python
