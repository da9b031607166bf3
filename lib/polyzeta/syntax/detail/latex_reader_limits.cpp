// The part of LatexParser for what stands below and above \sum, \prod and \int.

#include <array>

#include "polyzeta/syntax/detail/latex_parser.hpp"
#include "polyzeta/syntax/detail/trees.hpp"

namespace polyzeta::syntax {

void LatexParser::add_number_set(Nodes& parts) {
  const std::size_t begin = next().span.begin;
  std::string set;
  for (int depth = 0; next().kind != Token::Kind::end &&
                      (depth > 0 || !(next().is("}") || next().is("\\\\") || next().is(",")));) {
    const Token token = take();
    depth += token.is("{") ? 1 : token.is("}") ? -1 : 0;
    if (!token.is("{") && !token.is("}") && token.kind != Token::Kind::command) set += token.text;
  }
  const bool is_positive = is_word_of(set, "N^* N^+ N_+ N_>0 N_>=1 N_1 Z^+ Z_+ Z_>0 Z_>=1");
  if (!is_positive && !is_word_of(set, "N_0 N_>=0 Z_>=0"))
    make(Kind::list, begin).fail("it is not clear where this set starts; write the range, as in n \\ge 1");
  parts.push_back(make(Kind::relation, begin, {}, ">="));
  parts.push_back(make(Kind::number, begin, {}, is_positive ? "1" : "0"));
}

void LatexParser::add_conditions(Nodes& parts) {
  const Level level(*this);
  expect("{");
  if (next().is_command("substack")) {
    take();
    add_conditions(parts);
    return expect("}");
  }
  for (bool expects_term = true; !accept("}"); expects_term = !expects_term) {
    if (expects_term && !next().is("...")) {
      parts.push_back(sum());
    } else if (next().is_command("in")) {
      take();
      add_number_set(parts);
      expects_term = true;
    } else if (next().kind == Token::Kind::symbol && is_word_of(next().text, "= < > <= >= , \\\\ ...")) {
      const Token sign = take();
      parts.push_back(make(Kind::relation, sign.span.begin, {}, sign.text));
    } else {
      fail_expecting("'}'");
    }
  }
}

Node LatexParser::stacked_sum(std::size_t begin) {
  Nodes above = nodes_of(argument());
  expect("{");
  if (next().kind != Token::Kind::command || !next().text.ends_with("underset")) fail_expecting("\\underset");
  take();
  Nodes below;
  add_conditions(below);
  int open_braces = 1;
  while (accept("{")) ++open_braces;
  if (!next().is_command("sum")) fail_expecting("\\sum");
  take();
  while (open_braces-- > 0) expect("}");
  return with_summand(begin, std::move(below), std::move(above));
}

Node LatexParser::big_sum(std::size_t begin) {
  Nodes below;
  Nodes above;
  while ((next().is("_") && below.empty()) || (next().is("^") && above.empty())) {
    if (take().is("^")) {
      above = nodes_of(single_script());
    } else if (next().is("{")) {
      add_conditions(below);
    } else {
      below = script();
    }
  }
  return with_summand(begin, std::move(below), std::move(above));
}

Node LatexParser::big_product(std::size_t begin) {
  Node node = big_sum(begin);
  node.text = "product";
  return node;
}

Node LatexParser::with_summand(std::size_t begin, Nodes below, Nodes above) {
  Nodes parts = nodes_of(make(Kind::list, begin, std::move(below)), make(Kind::list, begin, std::move(above)));
  parts.push_back(product());
  return make(Kind::big_sum, begin, std::move(parts));
}

Node LatexParser::big_integral(std::size_t begin) {
  std::array<Nodes, 2> limits;
  std::string named;
  while ((next().is("_") && limits[0].empty()) || (next().is("^") && limits[1].empty())) {
    const bool is_lower = take().is("_");
    if (is_lower && next().is("{") && next(2).is("=")) {
      take();
      named = take().text;
      take();
      limits[0] = enclosed_list(Kind::list, begin, "}").children;
    } else {
      limits.at(is_lower ? 0 : 1) = script();
    }
  }
  if (limits[0].size() != limits[1].size() || limits[0].size() > 1)
    make(Kind::list, begin).fail("an integral needs a lower and an upper limit, or neither");
  std::ranges::move(limits[1], std::back_inserter(limits[0]));
  return integral(begin, std::move(limits[0]), named);
}

}  // namespace polyzeta::syntax
