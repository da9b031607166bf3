#include "module.hpp"

PYBIND11_MODULE(_native, module) {
  using namespace polyzeta::python;
  module.attr("version") = POLYZETA_VERSION;
  for (const auto bind : {bind_work, bind_errors, bind_expressions, bind_results, bind_arithmetic, bind_calculator,
                          bind_prepared, bind_documents, bind_words, bind_sequences, bind_counting, bind_quadtrees})
    bind(module);
}
