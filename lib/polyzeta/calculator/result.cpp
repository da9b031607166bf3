#include "polyzeta/calculator/result.hpp"

#include "polyzeta/printing/detail/json.hpp"

namespace polyzeta {

std::string to_string(const Result& result, Format format) {
  const auto print = [&]<class Value>(const Value& value) {
    if constexpr (std::is_same_v<Value, ReflectedFunction>) {
      return to_string(value.function, format, Argument::one_minus_z);
    } else {
      return to_string(value, format);
    }
  };
  std::string text = std::visit(print, result.value_);
  if (format != Format::json) return text;
  const auto& [is_recognised, is_conjectured, is_estimated] = result.assumptions_;
  if (is_recognised) text = detail::json_with_flag(std::move(text), "recognised");
  if (is_conjectured) text = detail::json_with_flag(std::move(text), "conjectured");
  if (is_estimated) text = detail::json_with_flag(std::move(text), "estimated");
  return text;
}

std::vector<Note> notes_on(const NumericValue& value) {
  std::vector<Note> notes;
  if (!value.real.is_rounded || !value.imaginary.is_rounded)
    notes.push_back(
        {Note::Level::warning, "neither reduction nor more precision decides the digits, so this is a bound"});
  if (!value.is_proved) notes.push_back({Note::Level::note, "the error of this value is estimated, not proved"});
  return notes;
}

Note recognition_note() {
  return {Note::Level::note, "this rests on rationals that were recognised from digits, and is not proved"};
}

}  // namespace polyzeta
