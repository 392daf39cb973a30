#include "text/syntax/characters.h"

#include <algorithm>

#include "text/source/names.h"
#include "text/source/spellings.h"

namespace perebor::typed {
namespace {

constexpr const char* kLatexSpaces =
    ", ; : ! > ( ) [ ] left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr "
    "quad qquad enspace thinspace space displaystyle textstyle scriptstyle nonumber notag rm it "
    "bf ";
constexpr const char* kLatexSpacesWithArgument = "begin end hspace phantom label tag mspace ";
constexpr const char* kLatexFonts =
    "text textit textbf textrm textsf texttt textsc mbox mathit mathrm mathbf mathsf mathtt "
    "mathcal boldsymbol operatorname mathbin mathrel mathop mathord ensuremath ";

// Between two values, % and // are mod and division, as programmers write them.
bool standsBetweenValues(Characters in) {
  if (!in.afterValue || in.atLineStart || (!in.take('%') && !in.takeText("//"))) return false;
  while (in.take(' ')) {
  }
  if (isDigit(in.ahead().code) || in.ahead().code == '(') return true;
  std::string word;
  for (; isNameCharacter(in.ahead().code); in.at = in.ahead().end)
    appendUtf8(word, in.ahead().code);
  return in.words->find(keyOf(word)).has_value();
}

bool skipComment(Characters& in, Mode mode) {
  const Character first = in.ahead();
  if (first.code != '%' && first.code != '/' && first.code != '#' && first.code != '-')
    return false;
  if (mode == Mode::Value && (in.words == nullptr || standsBetweenValues(in))) return false;
  const Character second = plainAt(in.text, first.end);
  if (first.code == '/' && second.code == '*') {
    const size_t end = in.text.find("*/", second.end);
    if (end == std::string_view::npos) {
      in.source->fail({in.at, second.end}, "This comment is never closed with */.");
    }
    in.at = end + 2;
    return true;
  }
  const char32_t third = plainAt(in.text, second.end).code;
  const bool comment = first.code == '%' || (first.code == '/' && second.code == '/') ||
                       (first.code == '#' && (second.code <= ' ' || second.code == '#')) ||
                       (first.code == '-' && second.code == '-' && third <= ' ' && in.atLineStart);
  while (comment && in.ahead().code != '\n' && in.ahead().code != 0) in.at = in.ahead().end;
  return comment;
}

// The ∈ {0, 1} after a bound variable, which says nothing new.
bool skipDomain(Characters& in) {
  Characters trial = in;
  if (!trial.take(U'∈') && !trial.takeText("\\in")) return false;
  for (const char part : {'{', '0', ',', '1', '}'}) {
    while (trial.take(' ') || trial.take('\\')) {
    }
    if (!trial.take(part)) return false;
  }
  in.at = trial.at;
  return true;
}

// Before an operator, ~ can only be LaTeX's space, and then so are the later ones.
bool skipTilde(Characters& in) {
  Characters after = in;
  after.take('~');
  while (after.take(' ')) {
  }
  const Symbol symbol = symbolSpelled(after.command()).value_or(Symbol::End);
  in.tildeIsSpace |= isBinary(symbol) || isQuantifier(symbol);
  return in.tildeIsSpace && in.take('~');
}

void skipArgument(Characters& in, bool begins) {
  in.take('*');
  in.take(' ');
  const size_t brace = in.at;
  if (!in.take('{')) return;
  const size_t start = in.at;
  for (; !in.take('}'); in.at = in.ahead().end) {
    if (in.ahead().code == 0) in.source->fail({brace, start}, "This bracket is never closed.");
  }
  in.aligning |= begins && listed("align split eqnar ", in.text.substr(start, 5));
}

// Among values a font's braces are no brackets, so that \text{ for all } is two words.
void enterFont(Characters& in) {
  in.take(' ');
  const auto inside = in.ahead().code == '{' ? groupAt(in.text, in.at) : std::nullopt;
  for (uint32_t& end : in.fontEnds) {
    if (!inside || end > in.at) continue;
    end = static_cast<uint32_t>(plainAt(in.text, inside->to).end);
    in.at = inside->from;
    return;
  }
}

bool skipCommand(Characters& in, Mode mode) {
  if (in.command().empty() ||
      symbolSpelled(in.command(), mode == Mode::Value ? mode : Mode::Formula))
    return false;
  const std::string_view name = in.command().substr(1);
  const char32_t first = plainAt(name, 0).code;
  if (first == ' ' || first == '\n') {  // also how C and Python continue a line
    const char32_t next = plainAt(in.text, in.at + 2).code;
    const bool set = next == '{' || isCapital(next) || commandAt(in.text, in.at + 2) == "\\{";
    return !(mode == Mode::Value && in.afterValue && set) && in.take('\\');
  }
  const bool argument = listed(kLatexSpacesWithArgument, name);
  const bool lineBreak = name == "\\" || name == "newline";
  const bool font = listed(kLatexFonts, name) || (mode == Mode::Value && name == "substack");
  if (!argument && !lineBreak && !font && !listed(kLatexSpaces, name)) return false;
  in.at += 1 + name.size();
  in.sawLatex = true;
  in.atLineStart |= lineBreak;
  if (name == "left" || name == "right") in.take('.');
  if (argument) skipArgument(in, name == "begin");
  if (font && mode == Mode::Value) enterFont(in);
  return true;
}

bool skipLayout(Characters& in, Mode mode) {
  const Character next = in.ahead();
  const bool value = mode == Mode::Value;
  switch (next.code) {
    case '$':
      return in.sawDollar = in.take('$');
    case '&':
      return in.aligning && in.take('&');
    case '{':
      return !value && in.takeText("{}");
    case '}':
      return std::find(in.fontEnds.begin(), in.fontEnds.end(), next.end) != in.fontEnds.end() &&
             in.take('}');
    case '~':
      return value ? in.take('~') : skipTilde(in);
    case U'∈':
    case '\\':
      return (!value && skipDomain(in)) || skipCommand(in, mode);
    default:
      return false;
  }
}

}  // namespace

bool Characters::take(char32_t code) {
  const Character next = ahead();
  if (next.code == code) at = next.end;
  return next.code == code;
}

bool Characters::takeText(const char* expected) {
  if (!hasAt(text, at, expected)) return false;
  at += std::string_view(expected).size();
  return true;
}

void Characters::skipSpace(Mode mode) {
  while (true) {
    const Character next = ahead();
    if (next.code == ' ' || next.code == '\n') {
      atLineStart |= next.code == '\n';
      at = next.end;
    } else if (next.end > at + 1 && characterAt(text, at).end != next.end) {
      at = characterAt(text, at).end;  // an invisible character
    } else if (isLetter(next.code) || (!skipComment(*this, mode) && !skipLayout(*this, mode))) {
      return;
    }
  }
}

}  // namespace perebor::typed
