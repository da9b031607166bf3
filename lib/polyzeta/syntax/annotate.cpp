#include "polyzeta/syntax/annotate.hpp"

#include <algorithm>

#include "polyzeta/syntax/detail/characters.hpp"

namespace polyzeta {
namespace {

using syntax::is_continuation;

std::size_t characters_in(std::string_view text) {
  return text.size() - static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_continuation));
}

}  // namespace

std::string annotate(const SourceError& error, std::string_view source) {
  constexpr std::size_t context = 60;
  const std::size_t begin = std::min(error.span().begin, source.size());
  std::size_t first = begin - std::min(begin, context);
  std::size_t last = std::min(source.size(), begin + context);
  while (first > 0 && is_continuation(source[first])) --first;
  while (last < source.size() && is_continuation(source[last])) ++last;

  const std::string lead = first > 0 ? "  ..." : "  ";
  std::string excerpt(source.substr(first, last - first));
  std::replace_if(
      excerpt.begin(), excerpt.end(), [](unsigned char c) { return c < ' ' || c == 0x7F; }, ' ');
  const std::size_t marked = characters_in(source.substr(begin, std::clamp(error.span().end, begin, last) - begin));
  return "column " + std::to_string(characters_in(source.substr(0, begin)) + 1) + ": " + error.what() + "\n" +
         lead + excerpt + (last < source.size() ? "...\n" : "\n") +
         std::string(lead.size() + characters_in(source.substr(first, begin - first)), ' ') + "^" +
         std::string(std::max<std::size_t>(marked, 1) - 1, '~');
}

}  // namespace polyzeta
