#include "polyzeta/interpreter/table_reader.hpp"

#include "polyzeta/core/detail/parallel.hpp"
#include "polyzeta/interpreter/interpreter.hpp"
#include "polyzeta/solver/detail/table_builder.hpp"
#include "polyzeta/solver/table_file.hpp"
#include "polyzeta/system/text_lines.hpp"

namespace polyzeta {
namespace {

std::pair<YWord, Constant> read_row(const std::string& line, const Interpreter& interpreter) {
  const bool is_gp = line.starts_with("[[") && line.ends_with(']');
  const std::size_t cut = line.find(is_gp ? "]," : "=");
  if (cut == std::string::npos) throw InputError("expected a row such as zeta(2,1) = zeta(3), or [[2,1], zeta(3)]");
  const Constant left =
      as_constant(interpreter.formula(is_gp ? "zeta(" + line.substr(2, cut - 2) + ")" : line.substr(0, cut)).value);
  const std::vector<ConstantSymbol> symbols = symbols_of(left);
  if (symbols.size() != 1 || left != zeta(symbols[0].index)) throw InputError("a row starts with one polyzeta");
  return {
      symbols[0].index,
      as_constant(
          interpreter.formula(is_gp ? line.substr(cut + 2, line.size() - cut - 3) : line.substr(cut + 1)).value)};
}

}  // namespace

Table read_table(std::string bytes, const Execution& execution) {
  if (is_binary_table(bytes)) return read_binary(bytes);
  limits::check_memory("reading this table", 10 * static_cast<double>(bytes.size()));
  const std::vector<detail::TextLine> lines = detail::content_lines(std::move(bytes));
  const Interpreter interpreter{Reducer(TableStore(TableOptions::none()))};
  std::vector<std::pair<YWord, Constant>> read(lines.size());
  const auto read_range = [&](std::size_t begin, std::size_t end) {
    execution.throw_if_stopped();
    for (std::size_t i = begin; i < end; ++i) {
      try {
        read[i] = read_row(lines[i].text, interpreter);
      } catch (const InputError& error) {
        throw FileError("line " + std::to_string(lines[i].number) + ": " + error.what());
      }
    }
  };
  detail::with_threads(execution.threads, [&] { detail::parallel_ranges(lines.size(), 256, read_range); });
  std::map<YWord, Constant> rows;
  for (std::size_t i = 0; i < read.size(); ++i) {
    if (!rows.insert(std::move(read[i])).second)
      throw FileError("line " + std::to_string(lines[i].number) + ": this index has a row already");
  }
  return detail::table_of_rows(rows);
}

}  // namespace polyzeta
