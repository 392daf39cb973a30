#include "text/syntax/words.h"

#include "text/source/spellings.h"

namespace perebor::typed {
namespace {

// LaTeX writes \_ and \$ for these two.
Character unescapedAt(std::string_view text, size_t at) {
  const Character next = plainAt(text, at);
  if (next.code != '\\') return next;
  const Character escaped = plainAt(text, next.end);
  return escaped.code == '_' || escaped.code == '$' ? escaped : next;
}

// Whether a name is one letter, with at most an index.
bool hasOneLetter(std::string_view name) {
  const std::string_view index = name.substr(characterAt(name, 0).end);
  return index.empty() || index.starts_with('_') || isDigits(index);
}

// The [0] of in[0].
bool scanIndex(Characters& in, Token& token) {
  if (symbolSpelled(token.text)) return false;
  std::string index;
  Character next = in.ahead();
  do {
    appendUtf8(index, next.code);
    next = unescapedAt(in.text, next.end);
  } while (isNameCharacter(next.code) || next.code == ',');
  if (next.code != ']' || index.size() == 1) return false;
  token.text += index + "]";
  in.at = next.end;
  return true;
}

bool keepGroup(Characters& in, Token& token, size_t opening) {
  const std::optional<Span> inside = groupAt(in.text, opening);
  if (!inside) return false;
  const bool square = plainAt(in.text, opening).code == '[';
  token.text += square ? "[" : "_{";
  token.text += in.source->at(*inside);
  token.text += square ? ']' : '}';
  in.at = plainAt(in.text, inside->to).end;
  return true;
}

// x_{12} is x12, x_{i} is x_i, and x_{1,2} is x1_2. Arithmetic stays in its braces.
void scanBraces(Characters& in, Token& token) {
  const size_t start = in.at;
  const size_t stem = token.text.size();
  in.takeText("_{");
  bool separate = true;
  for (bool first = true; !in.take('}');) {
    const Character next = in.ahead();
    if (next.code == ',') {
      separate = true;
    } else if (isNameCharacter(next.code)) {
      if (separate && (!first || !isDigit(next.code) || isDigit(token.text.back()))) {
        token.text += '_';
      }
      appendUtf8(token.text, next.code);
      separate = first = false;
    } else if (next.code != ' ') {
      token.text.resize(stem);
      if (keepGroup(in, token, start + 1)) return;
      in.source->fail({start, start + 2}, "This subscript is never closed with }.");
    }
    in.at = next.end;
  }
  // An empty one must not leave a name that ends in a joiner, which would not read back.
  if (std::string_view("-@.$").find(token.text.back()) != std::string_view::npos) token.text += '_';
}

// _{i+1}, _(i+1), [i+1], _\ell or ᵢ₊₁.
bool keepSubscript(Characters& in, Token& token) {
  const Character next = in.ahead();
  if (next.code == '[') return !symbolSpelled(token.text) && keepGroup(in, token, in.at);
  if (next.code == '_') {
    const char32_t opener = plainAt(in.text, next.end).code;
    if (opener == '{' || opener == '(') return keepGroup(in, token, next.end);
    const std::string_view letter = commandAt(in.text, next.end);
    if (letter.empty() || letterSpelled(letter) == 0) return false;
    token.text += "_{" + std::string(letter) + "}";
    in.at = next.end + letter.size();
    return true;
  }
  const std::string lowered = takeScripts(in.text, in.at, fromSubscript);
  if (!lowered.empty()) token.text += "_{" + lowered + "}";
  return !lowered.empty();
}

void scanTail(Characters& in, Token& token, NameStyle style) {
  while (true) {
    if (style.verbatim && !token.text.empty() && keepSubscript(in, token)) continue;
    const Character next = unescapedAt(in.text, in.at);
    const bool joins = (next.code == '-' && style.hyphensJoin) || next.code == '@' ||
                       (next.code == '.' && style.dotsJoin) || (next.code == '$' && !in.sawDollar);
    if (next.code == '_' && !token.text.empty() && hasAt(in.text, in.at, "_{")) {
      scanBraces(in, token);
      continue;
    }
    if (next.code == '[' && scanIndex(in, token)) continue;
    if (isNameCharacter(next.code) ||
        (joins && isNameCharacter(unescapedAt(in.text, next.end).code) &&
         !symbolSpelled(token.text))) {
      appendUtf8(token.text, next.code);
    } else if (isOverline(next.code)) {
      // A second overline cancels the first, unless it is over another letter.
      token.overlined = !token.overlined || !hasOneLetter(token.text);
    } else if (isSubscriptDigit(next.code)) {
      token.text += static_cast<char>('0' + next.code - U'₀');
    } else {
      return;
    }
    in.at = next.end;
  }
}

}  // namespace

void scanSubscripts(Characters& in, Token& token, NameStyle style) {
  const char32_t next = in.ahead().code;
  if (next == '_' || (style.verbatim && fromSubscript(next) != 0)) scanTail(in, token, style);
}

void scanWord(Characters& in, Token& token, NameStyle style) {
  if (isDigit(in.ahead().code)) {
    token.symbol = Symbol::Number;
    for (; isNameCharacter(in.ahead().code); in.at = in.ahead().end)
      appendUtf8(token.text, in.ahead().code);
    return;
  }
  scanTail(in, token, style);
  token.symbol = symbolSpelled(token.text).value_or(Symbol::Name);
  if (!token.overlined && (token.text[0] & 0x80) == 0) return;
  if (!hasOneLetter(token.text)) {
    if (token.overlined) token.symbol = Symbol::Unknown;
    return;
  }
  const Character first = characterAt(token.text, 0);
  if (const char32_t letter = withoutMacron(first.code)) {
    std::string name;
    appendUtf8(name, letter);
    token.text.replace(0, first.end, name);
    token.overlined = !token.overlined;
  }
}

}  // namespace perebor::typed
