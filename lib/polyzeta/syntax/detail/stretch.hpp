#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "polyzeta/core/execution.hpp"
#include "polyzeta/syntax/detail/scanner.hpp"

namespace polyzeta::syntax {

using Marks = std::initializer_list<std::string_view>;

/// A part of the text that can be shortened from either end.
class Stretch {
 public:
  explicit Stretch(Excerpt text) : text_(text) {}

  std::string_view view() const { return text_.view(); }
  SourceSpan span() const { return text_.span; }
  Excerpt excerpt() const { return text_; }
  Stretch part(std::size_t begin, std::size_t end) const {
    return Stretch({text_.source, {text_.span.begin + begin, text_.span.begin + end}}).trimmed();
  }

  bool drop_first(Marks marks) {
    const auto* found =
        std::ranges::find_if(marks, [&](std::string_view mark) { return view().starts_with(mark); });
    if (found != marks.end()) text_.span.begin += found->size();
    return found != marks.end();
  }
  bool drop_last(Marks marks) {
    const auto* found = std::ranges::find_if(marks, [&](std::string_view mark) { return view().ends_with(mark); });
    if (found != marks.end()) text_.span.end -= found->size();
    return found != marks.end();
  }

  /// Without blanks, and without the spaces and marks of alignment of LaTeX.
  Stretch trimmed() const {
    Stretch rest = *this;
    const Marks blanks{"\\ ", " ", "\t", "\n", "\r", "&", "$", "~", "\\quad", "\\qquad", "\\,", "\\;", "\xC2\xA0"};
    while (rest.drop_first(blanks) || rest.drop_last(blanks)) continue;
    return rest;
  }

  /// The parts between the separators that stand outside all brackets. `length_at` says how long one is, or 0.
  template <class LengthAt>
  std::vector<Stretch> split(LengthAt length_at) const {
    const std::string_view text = view();
    std::vector<Stretch> parts;
    std::size_t begin = 0;
    long depth = 0;
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (const std::size_t length = depth == 0 ? length_at(i) : 0; length > 0) {
        polyzeta::detail::poll();
        parts.push_back(part(begin, i));
        begin = i + length;
        i = begin - 1;
      } else if (const int step = brackets_of_cases(text.substr(i)); step != 0) {
        depth += step;
      } else if (text[i] == '\\' && i + 1 < text.size() && is_one_of(text[i + 1], ",; \\")) {
        ++i;
      } else {
        depth += is_one_of(text[i], "([{") ? 1 : is_one_of(text[i], ")]}") ? -1 : 0;
      }
    }
    parts.push_back(part(begin, text.size()));
    return parts;
  }

  std::vector<Stretch> split_at(Marks marks) const {
    return split([&](std::size_t i) {
      const auto* found =
          std::ranges::find_if(marks, [&](auto mark) { return view().substr(i).starts_with(mark); });
      return found == marks.end() || (i > 0 && is_one_of(view()[i - 1], "<>")) ? 0 : found->size();
    });
  }

  /// What stands between the marks, if they enclose all of it.
  std::optional<Stretch> inside(Marks openings, Marks closings) const {
    Stretch inner = *this;
    if (!inner.drop_first(openings) || !inner.drop_last(closings)) return std::nullopt;
    long depth = 0;
    for (const char c : inner.view()) {
      if (is_one_of(c, "([{")) ++depth;
      if (is_one_of(c, ")]}")) --depth;
      if (depth < 0) return std::nullopt;
    }
    return inner.trimmed();
  }

  [[noreturn]] void fail(const std::string& message) const { throw SourceError(message, span()); }

 private:
  /// The environment `cases` opens and closes like a bracket.
  static int brackets_of_cases(std::string_view rest) {
    return rest.starts_with("\\begin{cases}") ? 1 : rest.starts_with("\\end{cases}") ? -1 : 0;
  }

  Excerpt text_;
};

}  // namespace polyzeta::syntax
