#include "text/indices/pattern.h"

#include <algorithm>

#include "text/indices/expression_reader.h"
#include "text/indices/scripts.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

class PatternReader {
 public:
  PatternReader(const Scope& scope, Span span) : scope_(scope) { pattern_.span = span; }

  Pattern run(std::string_view name) {
    for (size_t at = 0; at < name.size();) {
      const bool lowered = at > 0 && name[at] == '_' && at + 1 < name.size();
      const size_t opening = lowered ? at + 1 : at;
      const bool square = name[at] == '[';
      const auto group = square || name[opening] == '{' ? groupAt(name, opening) : std::nullopt;
      if (group) {
        addList(name.substr(group->from, group->to - group->from), square);
        at = group->to + 1;
      } else if (lowered) {
        at = std::min(name.find_first_of("_[-.@$", opening), name.size());
        const size_t known = pattern_.subscripts.size();
        add("_", name.substr(opening, at - opening), false);
        if (pattern_.subscripts.size() > known && !pattern_.subscripts.back().isNumeral() &&
            name.substr(at, 1) == "-") {
          scope_.source().fail(pattern_.span, "Arithmetic in a subscript needs braces: x_{i-1}.");
        }
      } else if (isDigit(name[at])) {
        at = std::min(name.find_first_not_of("0123456789", at), name.size());
        const std::string_view digits = name.substr(opening, at - opening);
        isNumeral(digits) ? add("_", digits, false) : addText(digits);
      } else {
        addText(name.substr(at++, 1));
      }
    }
    return std::move(pattern_);
  }

 private:
  // With a leading zero, digits are part of the name: x01 is not x1.
  static bool isNumeral(std::string_view text) {
    constexpr size_t kMostDigits = 15;
    return !text.empty() && text.find_first_not_of("0123456789") == std::string_view::npos &&
           text.size() <= kMostDigits && (text[0] != '0' || text.size() == 1);
  }

  static bool isBare(std::string_view text) {
    for (Character c = characterAt(text, 0); c.code != 0; c = characterAt(text, c.end)) {
      if (!isLetter(c.code) && !isDigit(c.code) && c.code != '_') return false;
    }
    return true;
  }

  void addText(std::string_view text) { pattern_.texts.back() += text; }

  void addList(std::string_view list, bool square) {
    const char* separator = square ? "[" : "_";
    int depth = 0;
    for (size_t from = 0, at = 0; at <= list.size(); ++at) {
      const char c = at < list.size() ? list[at] : ',';
      depth += (c == '(' || c == '{' ? 1 : 0) - (c == ')' || c == '}' ? 1 : 0);
      const bool space = at > 0 && at < list.size() && list[at - 1] == '\\';
      if (at < list.size() && (c != ',' || depth > 0 || space)) continue;
      add(separator, list.substr(from, at - from), true);
      separator = square ? "," : "_";
      from = at + 1;
    }
    if (square) addText("]");
  }

  void addValue(const char* separator, Expression value) {
    addText(separator);
    pattern_.evaluated |= value.steps.size() > 1 || !value.isNumeral();
    pattern_.subscripts.push_back(std::move(value));
    pattern_.texts.emplace_back();
  }

  // p_{ij}, p_{i1} and p_{1j} have two subscripts, and x_{2i} has one. Without braces only indices
  // stand so, since a word such as x_min may be spelled in parameters.
  bool addSideBySide(const char* separator, std::string_view word, bool enclosed) {
    constexpr size_t kMostSideBySide = 4;
    std::vector<Expression> values;
    bool symbolic = false;
    for (Character c{0, 0}; c.end < word.size() && values.size() <= kMostSideBySide;) {
      const size_t from = c.end;
      c = characterAt(word, from);
      if (isDigit(c.code)) {
        if (from == 0 && c.code > '1') return false;
        if (from > 0 && isDigit(word[from - 1])) return false;
        values.push_back(Expression::number(c.code - '0', pattern_.span));
        continue;
      }
      std::optional<Expression> symbol =
          scope_.find(word.substr(from, c.end - from), pattern_.span);
      if (!symbol || (!enclosed && symbol->isFixed())) return false;
      symbolic = true;
      values.push_back(std::move(*symbol));
    }
    if (!symbolic || values.size() < 2 || values.size() > kMostSideBySide) return false;
    const char* between = *separator == '_' ? "_" : ",";
    for (Expression& value : values) addValue(std::exchange(separator, between), std::move(value));
    return pattern_.sideBySide = true;
  }

  // The in of \text{in}, which is a word whatever else it spells.
  static std::string_view wordInFont(std::string_view item) {
    const size_t open = item.find('{');
    if (!item.starts_with("\\text") && !item.starts_with("\\math")) return "";
    if (open == std::string_view::npos || !item.ends_with('}')) return "";
    const std::string_view word = item.substr(open + 1, item.size() - open - 2);
    return word.size() > 1 && isBare(word) && !isDigit(word[0]) ? word : "";
  }

  void addWord(const char* separator, std::string word) {
    addText(separator + word);
    pattern_.words.push_back(std::move(word));
  }

  // Papers write p_{i(j+1)} for two subscripts.
  void checkProduct(const Expression& value, std::string_view item) const {
    uint64_t slots = 0;
    for (const Expression::Step& step : value.steps) {
      if (step.op == Expression::Op::Index) slots |= uint64_t{1} << step.slot;
    }
    if (value.steps.back().op != Expression::Op::Multiply || (slots & (slots - 1)) == 0 ||
        item.find_first_of("*\\\xc2\xc3\xe2") != std::string_view::npos || isDigit(item[0])) {
      return;
    }
    scope_.source().warn(
        Source::Topic::Doubt, pattern_.span,
        {"{} is read as a product. For two subscripts, put a comma between them.", item});
  }

  void add(const char* separator, std::string_view item, bool enclosed) {
    const std::string_view inFont = wordInFont(item);
    if (!inFont.empty() && !scope_.knows(inFont)) return addWord(separator, std::string(inFont));
    IndexLexer in(scope_, item, 0, pattern_.span);
    std::string word;  // the item without spaces and fonts
    bool plain = true;
    bool symbolic = false;
    for (IndexLexer ahead = in; ahead.kind() != IndexLexer::Kind::End; ahead.advance()) {
      word += ahead.text();
      plain &=
          ahead.kind() != IndexLexer::Kind::Sign && ahead.text().find('\'') == std::string::npos;
      symbolic |= scope_.knows(ahead.text());
      if (listed("= < <= ", ahead.text())) scope_.source().fail(pattern_.span, kSumAdvice);
    }
    plain &= !enclosed || !word.empty();
    // A word such as `in` or `with` is no sign here.
    if (!symbolic && isBare(item) && !(enclosed && item.empty())) {
      word = item;
      plain = true;
    }
    if (plain && !scope_.knows(word) && addSideBySide(separator, word, enclosed)) return;
    if (plain && !symbolic && !isNumeral(word)) return addWord(separator, word);
    Expression value = ExpressionReader(scope_, in).integer();
    if (in.kind() != IndexLexer::Kind::End) in.reject("a comma or the end of the subscript");
    checkProduct(value, item);
    addValue(separator, std::move(value));
  }

  const Scope& scope_;
  Pattern pattern_;
};

}  // namespace

std::string Pattern::spelled(const Source& source, Evaluator& valueOf) const {
  std::string name = texts[0];
  for (size_t i = 0; i < subscripts.size(); ++i) {
    const int64_t value = valueOf(subscripts[i]);
    if (value < 0) {
      source.fail(span, {"A subscript cannot be negative, and {} has {}.", source.at(span),
                         std::to_string(value)});
    }
    name += std::to_string(value);
    name += texts[i + 1];
  }
  return name;
}

std::optional<Span> integersAt(const Scope& scope, size_t at) {
  const std::string_view text = scope.source().text();
  const std::optional<Span> inside = text.substr(at, 1) == "(" ? groupAt(text, at) : std::nullopt;
  if (!inside || inside->from == inside->to || text[inside->to] != ')') return std::nullopt;
  IndexLexer in(scope, scope.source().at(*inside), 0, inside);
  for (; in.kind() != IndexLexer::Kind::End; in.advance()) {
    const bool integer = in.kind() == IndexLexer::Kind::Number || scope.knows(in.text());
    if (!integer && !listed(", + - * / mod ( ) ", in.text())) return std::nullopt;
  }
  return inside;
}

Pattern readPattern(const Scope& scope, std::string_view name, Span span) {
  return PatternReader(scope, span).run(name);
}

}  // namespace perebor
