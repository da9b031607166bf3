// The Python package beside the same calls in C++.

#include "../bench.hpp"
#include "polyzeta/polyzeta.hpp"

#ifdef POLYZETA_PYTHON

namespace polyzeta::bench {
namespace {

/// The two sides take turns, since a machine's speed drifts.
constexpr int turns = 7;
constexpr int rounds_a_turn = 20;

/// The number that a script prints.
double printed_by_python(const std::string& script) {
  const testing::ScratchFolder folder;
  folder.write("job.py", script);
  const testing::Outcome outcome = testing::run_shell(POLYZETA_PYTHON " job.py", folder.path());
  if (outcome.status != 0) throw std::runtime_error("Python failed: " + outcome.output);
  return std::stod(outcome.output);
}

/// The least time of one call, in Python and in C++.
std::pair<double, double> seconds_of_both(const std::string& setup, const std::string& statement,
                                          const std::function<void()>& call, int calls_a_round) {
  const std::string script = fmt::format(
      "import timeit, polyzeta as pz\n{0}\n"
      "print(min(timeit.repeat('''{1}''', number={2}, repeat={3}, globals=globals())) / {2})",
      setup, statement, calls_a_round, rounds_a_turn);
  const auto round = [&] {
    for (int i = 0; i < calls_a_round; ++i) call();
  };
  std::vector<double> python;
  std::vector<double> native;
  for (int turn = 0; turn < turns; ++turn) {
    python.push_back(printed_by_python(script));
    native.push_back(best_seconds(round, rounds_a_turn) / calls_a_round);
  }
  return {std::ranges::min(python), std::ranges::min(native)};
}

void report_call(const std::string& setup, const std::string& statement, const std::function<void()>& call) {
  constexpr double most_overhead = 5e-6;
  const auto [python, native] = seconds_of_both(setup, statement, call, 200);
  report("Python: `" + statement + "`", time_text(python), "C++: " + time_text(native),
         fmt::format("≤ 5 µs more (is {:.1f})", (python - native) * 1e6), python - native <= most_overhead);
}

void report_array(const std::string& text, std::size_t size) {
  const PreparedFormula formula(parse_expression(text), Parity::even);
  std::vector<std::complex<double>> points(size);
  for (std::size_t i = 0; i < size; ++i) points[i] = {1, static_cast<double>(i) / 256};
  std::vector<std::complex<double>> values(size);
  const auto [python, native] = seconds_of_both(
      fmt::format("import numpy\nf = pz.prepare('{}', parity='even')\npoints = 1 + 1j * numpy.arange({}) / 256",
                  text, size),
      "f(points)", [&] { std::ranges::transform(points, values.begin(), std::cref(formula)); }, 1);
  report_faster(fmt::format("Python: prepared `{}` on an array of {}", text, size), python, "C++", native, 1 / 1.1);
}

const Job package("python", [] {
  std::vector<double> imports;
  for (int turn = 0; turn < turns; ++turn) {
    imports.push_back(printed_by_python(
        "import time\nstart = time.perf_counter()\nimport polyzeta\nprint(time.perf_counter() - start)"));
  }
  report_within("Python: `import polyzeta`", std::ranges::min(imports), 0.05);

  const Calculator calculator;
  const Calculator in_pi(ReadOptions(), parse_basis("pi"));
  const Expression read("zeta(2,1)");
  const SumPolynomial a = harmonic_sum({1, 2});
  const SumPolynomial b = harmonic_sum({1});
  const Sequence catalan = parse_sequence("binomial(2n,n)/(n+1)");
  report_call("", "pz.zeta(2, 1)", [] { zeta({2, 1}); });
  report_call("a, b = pz.H(1, 2), pz.H(1)", "a * b", [&] { static_cast<void>(a * b); });
  report_call("", R"py(pz.reduce("zeta(2,1)"))py", [&] { calculator.reduce("zeta(2,1)"); });
  report_call("value = pz.zeta(2, 1)", "pz.reduce(value)", [&] { calculator.reduce(read); });
  report_call("", R"py(pz.reduce("zeta(2)", basis="pi"))py", [&] { in_pi.reduce("zeta(2)"); });
  report_call("", R"py(pz.evaluate("pi"))py", [&] { calculator.evaluate("pi"); });
  report_call("", R"py(pz.expand("1/N"))py", [&] { calculator.expand("1/N"); });
  report_call("catalan = pz.Sequence('binomial(2n,n)/(n+1)')", "catalan[20]", [&] { catalan[20]; });
  const auto [python, native] = seconds_of_both(
      "", "pz.reduce(pz.zeta(2, 1))",
      [&] {
        calculator.reducer().reduce(zeta({2, 1}));
      },
      200);
  report("Python: `pz.reduce(pz.zeta(2, 1))`, which prints and reads the new value", time_text(python),
         "C++, by a `Reducer`: " + time_text(native), "", true);

  report_array("S(1)", 10'000);
  report_array("S(1,-1,1,1,1)", 10'000);
});

}  // namespace
}  // namespace polyzeta::bench

#endif
