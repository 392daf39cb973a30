// The subscript and the superscript of a big operator.
#include <algorithm>

#include "text/indices/expression_reader.h"
#include "text/indices/range.h"
#include "text/indices/scripts.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

size_t afterSpaces(std::string_view text, size_t at) {
  while (true) {
    const Character next = plainAt(text, at);
    // Word's equation editor puts ▒ before the operand.
    if (next.code == ' ' || next.code == '\n' || next.code == U'▒') {
      at = next.end;
    } else if (text.substr(at).starts_with("\\limits") ||
               text.substr(at).starts_with("\\nolimits")) {
      at = text.find('s', at) + 1;
    } else {
      return at;
    }
  }
}

// What a _ or ^ applies to, from `at`, which moves past it. Without brackets, that is one number or
// letter above, and anything up to a space or the ^ below.
Span takeScript(const Scope& scope, size_t& at, bool above) {
  const std::string_view text = scope.source().text();
  at = afterSpaces(text, at);
  const Character first = plainAt(text, at);
  if (first.code == '{' || first.code == '(') {
    const std::optional<Span> inside = groupAt(text, at);
    if (!inside) scope.source().fail({at, first.end}, "This bracket is never closed.");
    at = plainAt(text, inside->to).end;
    return *inside;
  }
  const size_t from = at;
  if (above) {
    const IndexLexer in(scope, text, at);
    const bool whole =
        !isLetter(first.code) || scope.knows(in.text()) || plainAt(text, in.span().to).code == ' ';
    at = whole && in.text().find('_') == std::string::npos ? in.span().to : first.end;
  } else {
    at = std::min(text.find_first_of("^ \n", at), text.size());
  }
  return {from, at};
}

}  // namespace

bool atLimits(std::string_view text, size_t at) {
  const char32_t code = plainAt(text, afterSpaces(text, at)).code;
  return code == '_' || code == '^' || fromSubscript(code) != 0 || fromSuperscript(code) != 0;
}

Header readLimits(Scope& scope, Span sign) {
  const std::string_view text = scope.source().text();
  std::optional<IndexLexer> scripts[2];  // below and above
  std::string unicode[2];
  size_t at = sign.to;
  while (atLimits(text, at)) {
    const size_t from = afterSpaces(text, at);
    const Character mark = plainAt(text, from);
    const bool above = mark.code == '^' || fromSuperscript(mark.code) != 0;
    std::optional<IndexLexer>& script = scripts[above ? 1 : 0];
    if (script) break;
    if (mark.code == '_' || mark.code == '^') {
      at = mark.end;
      const Span inside = takeScript(scope, at, above);
      script.emplace(scope, text.substr(0, inside.to), inside.from);
    } else {
      at = from;
      std::string& plain = unicode[above ? 1 : 0];
      plain = takeScripts(text, at, above ? fromSuperscript : fromSubscript);
      script.emplace(scope, plain, 0, Span{from, at});
    }
  }
  if (!scripts[0]) scope.source().fail(sign, "A big operator needs its index, as in _{i=1}^{n}.");
  std::optional<Expression> top;
  if (scripts[1]) {
    top = ExpressionReader(scope, *scripts[1]).integer();
    if (scripts[1]->kind() != IndexLexer::Kind::End)
      scripts[1]->reject("the end of the superscript");
  }
  Header header = readSubscript(scope, *scripts[0], std::move(top));
  header.end = afterSpaces(text, at);
  return header;
}

}  // namespace perebor
