#include "text/indices/pattern.h"

#include <algorithm>

#include "text/indices/compile.h"
#include "text/source/scripts.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"
#include "text/syntax/grammar.h"

namespace perebor::typed {
namespace {

class PatternReader {
 public:
  PatternReader(Scope& scope, Span span, bool literal) : scope_(scope), literal_(literal) {
    pattern_.span = span;
  }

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
            hasAt(name, at, "-")) {
          scope_.source.fail(pattern_.span, "Arithmetic in a subscript needs braces: x_{i-1}.");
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
    return isDigits(text) && text.size() <= kMostDigits && (text[0] != '0' || text.size() == 1);
  }

  static bool isBare(std::string_view text) {
    for (Character c = characterAt(text, 0); c.code != 0; c = characterAt(text, c.end)) {
      if (!isNameCharacter(c.code)) return false;
    }
    return true;
  }

  void addText(std::string_view text) {
    pattern_.texts.back() += text;
    (pattern_.items.empty() ? pattern_.stem : pattern_.shape) += text;
  }

  void addItem(const char* separator, std::string_view item) {
    pattern_.items.emplace_back(item);
    addText(separator);
  }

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

  void addValue(const char* separator, std::string_view item, Expression value) {
    addItem(separator, item);
    pattern_.evaluated |= value.steps.size() > 1 || !value.isNumeral();
    pattern_.subscripts.push_back(std::move(value));
    pattern_.texts.emplace_back();
  }

  // p_{ij}, p_{i1} and p_{1j} have two subscripts, and x_{2i} has one. Without braces only indices
  // stand so, since a word such as x_min may be spelled in parameters.
  bool addSideBySide(const char* separator, std::string_view word, bool enclosed) {
    constexpr size_t kMostSideBySide = 4;
    std::vector<std::string_view> letters;
    for (Character c{0, 0}; c.end < word.size() && letters.size() <= kMostSideBySide;) {
      const size_t from = c.end;
      c = characterAt(word, from);
      letters.push_back(word.substr(from, c.end - from));
      const Binding& binding = scope_.bindings[scope_.lookUp(letters.back(), scope_.innermost)];
      const bool fits = isDigit(c.code)
                            ? (from == 0 ? c.code <= '1' : !isDigit(word[from - 1]))
                            : binding.step.op == Expression::Op::Index ||
                                  (enclosed && binding.step.op == Expression::Op::Parameter);
      if (!fits) return false;
    }
    if (letters.size() < 2 || letters.size() > kMostSideBySide) return false;
    const char* between = *separator == '_' ? "_" : ",";
    for (const std::string_view letter : letters) {
      addValue(std::exchange(separator, between), letter,
               isDigits(letter) ? Expression::number(letter[0] - '0', pattern_.span)
                                : scope_.use(letter, pattern_.span));
    }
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
    addItem(separator, word);
    pattern_.texts.back() += word;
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
    scope_.source.warn(
        Source::Topic::Doubt, pattern_.span,
        {"{} is read as a product. For two subscripts, put a comma between them.", item});
  }

  void add(const char* separator, std::string_view item, bool enclosed) {
    if (isNumeral(item))
      return addValue(separator, item,
                      Expression::number(std::stoll(std::string(item)), pattern_.span));
    if (literal_) return addWord(separator, std::string(item));
    const std::string_view inFont = wordInFont(item);
    if (!inFont.empty() && !scope_.knows(inFont)) return addWord(separator, std::string(inFont));
    const Lexer lexer(scope_.source, item, 0);
    std::string word;  // the item without spaces and fonts
    bool plain = true;
    bool symbolic = false;
    Lexer ahead = lexer;
    for (Token token; (token = ahead.next(Mode::Value)).symbol != Symbol::End;) {
      word += token.text;
      plain &= token.symbol <= Symbol::Number && !contains(token.text, "'");
      symbolic |= token.symbol == Symbol::Name && scope_.knows(token.text);
    }
    plain &= !enclosed || !word.empty();
    // A word such as `in` or `with` is no sign here.
    if (!symbolic && isBare(item) && !(enclosed && item.empty())) {
      word = item;
      plain = true;
    }
    if (plain && !scope_.knows(word) && addSideBySide(separator, word, enclosed)) return;
    if (plain && !symbolic && !isNumeral(word)) return addWord(separator, word);
    Context context(scope_.source, scope_.tree);
    Cursor in(context, lexer, Mode::Value, pattern_.span);
    const NodeId node = readValue(in, Level::Remainder);
    if (!in.at(Symbol::End)) in.reject("a comma or the end of the subscript");
    const Node& top = scope_.tree[node];
    const bool whole = top.form == Form::Word || (top.form == Form::List && top.value == '(');
    Expression value =
        compile(scope_, node, whole && maySet(scope_, node) ? Want::Value : Want::Integer);
    checkProduct(value, item);
    addValue(separator, item, std::move(value));
  }

  Scope& scope_;
  bool literal_;
  Pattern pattern_;
};

}  // namespace

std::string Pattern::spelled(const Source& source, Evaluator& valueOf) const {
  std::string name = texts[0];
  if (head) {
    const int64_t value = valueOf(*head);
    if (valueOf.objects.sortOf(value) == Objects::Sort::Word) {
      name.replace(0, stem.size(), valueOf.objects.spelled(value, ""));
    } else if (items.empty()) {
      source.fail(span, {kNumberAsVariable, stem, stem});
    }
  }
  for (size_t i = 0; i < subscripts.size(); ++i) {
    const int64_t code = valueOf(subscripts[i]);
    const bool natural = code >= 0 && isInteger(code);
    const std::string value = natural
                                  ? std::to_string(code)
                                  : valueOf.objects.spelled(code, name.ends_with('_') ? "_" : ",");
    if (!natural && contains(value, "-")) {
      source.fail(span, {"A subscript cannot be negative, and {} has {}.", source.at(span), value});
    }
    if (!natural && (value.empty() || value.ends_with("…")))
      source.fail(span, "A subscript is an empty or a large set.");
    name += value;
    name += texts[i + 1];
  }
  return name;
}

Pattern readPattern(Scope& scope, std::string_view name, Span span) {
  return PatternReader(scope, span, false).run(name);
}

Pattern splitName(Scope& scope, std::string_view name, Span span) {
  return PatternReader(scope, span, true).run(name);
}

}  // namespace perebor::typed
