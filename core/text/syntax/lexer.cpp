#include "text/syntax/lexer.h"

#include "text/source/names.h"
#include "text/source/spellings.h"

namespace perebor::typed {
namespace {

constexpr bool isPunctuation(char c) { return c == '(' || c == ')' || c == ',' || c == ';'; }

bool atBar(const Characters& in) { return listed("\\bar \\overline ", in.command()); }

// Two or more dots in a row, or three with spaces between them.
bool scanDots(Characters& in, Token& token) {
  const char32_t dot = in.ahead().code;
  if (dot != '.' && dot != U'·') return false;
  Characters trial = in;
  int dots = 0;
  while (trial.take(dot)) ++dots;
  const bool touching = dots > 1;
  size_t end = trial.at;
  for (; !touching && trial.take(' ') && trial.take(dot); ++dots) end = trial.at;
  if (!touching && dots < 3) return false;
  token.symbol = Symbol::Dots;
  token.text = "…";
  in.at = end;
  return true;
}

// The longest run of signs that spells something.
void scanSign(Characters& in, Token& token, Mode mode) {
  if (in.text[in.at] == '^' &&
      (in.takeText("^\\prime") || in.takeText("^{\\prime}") || in.takeText("^{'}"))) {
    token.symbol = Symbol::Prime;
    return;
  }
  if (scanDots(in, token)) return;
  constexpr int kLongestSign = 4;
  constexpr std::u32string_view kContinuing = U"&|/\\-=>*";
  token.symbol = Symbol::Unknown;
  std::string run;
  size_t end = in.at;
  for (int length = 0; length < kLongestSign; ++length) {
    const Character next = plainAt(in.text, end);
    if (length > 0 && kContinuing.find(next.code) == std::u32string_view::npos) break;
    appendUtf8(run, next.code);
    end = next.end;
    const std::optional<Symbol> symbol = symbolSpelled(run, mode);
    // Among values, i<-1 has no arrow, and n/\ell no and.
    const bool apart = mode != Mode::Formula &&
                       (run == "<-" ? mode == Mode::Value && plainAt(in.text, end).code != ' '
                                    : run == "/\\" && !hasAt(in.text, end, " "));
    if (length > 0 && (!symbol || apart)) continue;
    token.symbol = symbol.value_or(Symbol::Unknown);
    token.text = run;
    in.at = end;
  }
  if (token.text == "=" && in.take(0x338)) token.symbol = *symbolSpelled("≠", mode);
}

void scanCommand(Characters& in, Token& token, Mode mode, NameStyle style) {
  const std::string_view spelling = in.command();
  in.at += spelling.size();
  in.sawLatex |= spelling != "\\/";
  const std::optional<Symbol> symbol =
      spelling == "\\ " ? Symbol::Difference : symbolSpelled(spelling, mode);
  if (const char32_t letter = symbol ? 0 : letterSpelled(spelling)) {
    token.symbol = Symbol::Name;
    appendUtf8(token.text, letter);
    if (mode != Mode::Value) scanSubscripts(in, token, style);
    return;
  }
  token.text = spelling;
  token.symbol = symbol.value_or(Symbol::Unknown);
  if (spelling != "\\not") return;
  in.skipSpace(mode);
  if (in.take('=') || in.takeText("\\equiv") || in.takeText("\\iff") ||
      in.takeText("\\leftrightarrow") || in.takeText("\\Leftrightarrow")) {
    token.symbol = *symbolSpelled("≠", mode);
  }
}

// The n, i' or red of a value. Few of a formula's words are operators here.
void scanValueWord(Characters& in, Token& token) {
  token.symbol = Symbol::If;
  if (in.takeText("such that") || in.takeText("s.t.")) return;
  for (Character c = in.ahead(); isNameCharacter(c.code) || c.code == '\''; c = in.ahead()) {
    if (token.text.ends_with('\'') && isLetter(c.code)) break;
    appendUtf8(token.text, c.code);
    in.at = c.end;
  }
  token.text = keyOf(token.text);
  const Symbol symbol = symbolSpelled(token.text, Mode::Value).value_or(Symbol::Name);
  const bool logical = symbol == Symbol::Not || symbol == Symbol::And || symbol == Symbol::Or;
  token.symbol = logical || symbol >= Symbol::Power ? symbol : Symbol::Name;
}

Token single(Characters& in, Mode mode, NameStyle style) {
  Token token;
  token.span.from = in.at;
  const char32_t code = in.ahead().code;
  if (mode != Mode::Formula && isDigit(code)) {
    token.symbol = Symbol::Number;
    for (; isDigit(in.ahead().code); in.at = in.ahead().end)
      appendUtf8(token.text, in.ahead().code);
  } else if (mode == Mode::Value && isLetter(code)) {
    scanValueWord(in, token);
  } else if (mode != Mode::Value &&
             (isNameCharacter(code) || (code == '\\' && in.command() == "\\_"))) {
    scanWord(in, token, style);
    if (mode == Mode::Sum && token.text == "mod") token.symbol = Symbol::Mod;
  } else if (!in.command().empty()) {
    scanCommand(in, token, mode, style);
  } else if (code != 0) {
    scanSign(in, token, mode);
  }
  if (token.symbol == Symbol::Number && !isDigit(token.text[0])) {
    token.text = spellsTrue(token.text) ? "1" : "0";
    if (mode == Mode::Value) token.symbol = Symbol::Unknown;
  }
  token.span.to = in.at;
  return token;
}

// Braces around a single token are LaTeX's own: \text{and}, {\sim}, and {\bar{x}}_1, where the
// subscript still belongs to the name.
bool scanDecorated(Characters& in, Token& token, Mode mode, NameStyle style) {
  const char32_t first = in.ahead().code;
  if (mode == Mode::Value || (first != '{' && (first != '\\' || !atBar(in)))) return false;
  constexpr int kMostLayers = 6;
  Characters trial = in;
  int braces = 0;
  int bars = 0;
  for (int layer = 0; layer < kMostLayers; ++layer, trial.skipSpace(mode)) {
    if (trial.take('{')) {
      ++braces;
    } else if (atBar(trial)) {
      trial.at += trial.command().size();
      trial.sawLatex = true;
      ++bars;
    } else {
      break;
    }
  }
  Token inner = single(trial, mode, style);
  if (inner.symbol == Symbol::Open || inner.symbol == Symbol::Close) return false;
  if (inner.symbol == Symbol::End || (bars > 0 && inner.symbol != Symbol::Name)) return false;
  for (; braces > 0; --braces) {
    trial.skipSpace(mode);
    if (!trial.take('}')) return false;
  }
  if (inner.symbol == Symbol::Name) scanSubscripts(trial, inner, style);
  inner.overlined ^= bars % 2 != 0;
  inner.span = {in.at, trial.at};
  token = std::move(inner);
  trial.atLineStart = in.atLineStart;
  in = trial;
  return true;
}

// Past x12, x_1 or x_{12}.
const char* pastCommonName(const char* at, const char* end) {
  while (at != end && (isAsciiLetter(*at) || isDigit(*at) || *at == '_')) ++at;
  if (at == end || *at != '{' || at[-1] != '_' || !isAsciiLetter(at[-2])) return at;
  const char* close = at + 1;
  while (close != end && isDigit(*close)) ++close;
  return close != end && *close == '}' && close > at + 1 ? close + 1 : at;
}

// A short cut for what long formulas are made of: a name in ASCII, a bracket or an operator, where
// the next byte shows that it has ended.
bool scanCommon(Characters& in, Token& token) {
  const char* const end = in.text.data() + in.text.size();
  const char* first = in.text.data() + in.at;
  for (; first != end && (*first == ' ' || *first == '\n'); ++first)
    in.atLineStart |= *first == '\n';
  in.at = first - in.text.data();
  if (end - first < 2 || (*first == '&' && in.aligning)) return false;
  const char* past = first + 1;
  Symbol symbol = Symbol::Name;
  const auto spelling = [&] { return std::string_view(first, past - first); };
  if (isAsciiLetter(*first)) {
    past = pastCommonName(past, end);
    if (past == end || (*past != ' ' && *past != '\n' && !isPunctuation(*past))) return false;
    if (isAsciiLetter(past[-1])) symbol = symbolSpelled(spelling()).value_or(Symbol::Name);
    if (symbol == Symbol::Number) return false;
  } else if (isPunctuation(*first)) {
    symbol = *first == '('   ? Symbol::Open
             : *first == ')' ? Symbol::Close
             : *first == ',' ? Symbol::Comma
                             : Symbol::Semicolon;
  } else if ((*first == '!' && isAsciiLetter(*past)) || (*first == "¬"[0] && *past == "¬"[1])) {
    symbol = Symbol::Not;
    past += *first == '!' ? 0 : 1;
  } else {
    constexpr ptrdiff_t kLongestOperator = 20;
    while (past != end && *past != ' ' && *past != '\n' && past - first < kLongestOperator) ++past;
    symbol = symbolSpelled(spelling()).value_or(Symbol::End);
    // A raised dot may be the first of three.
    if (isBinary(symbol) ? spelling() == "·" : !(spelling() == "\\neg")) return false;
    in.sawLatex |= *first == '\\' && first[1] != '/';
  }
  token.symbol = symbol;
  token.overlined = false;
  token.text.assign(first, past - first - (past[-1] == '}' ? 1 : 0));
  if (past[-1] == '}') token.text.erase(token.text.find('{') - 1, 2);
  token.span = {in.at, in.at + (past - first)};
  in.at = token.span.to;
  return true;
}

void scanToken(Characters& in, Token& token, Mode mode, NameStyle style) {
  in.skipSpace(mode);
  const bool startsLine = in.atLineStart;
  if (!scanDecorated(in, token, mode, style)) token = single(in, mode, style);
  in.atLineStart = startsLine;
}

}  // namespace

Token Lexer::next(Mode mode) {
  Token token;
  read(token, mode);
  return token;
}

void Lexer::read(Token& token, Mode mode) {
  if (mode != Mode::Formula || !scanCommon(in_, token)) {
    scanToken(in_, token, mode, {true, mode == Mode::Formula, false});
  }
  token.startsLine = in_.atLineStart;
  in_.atLineStart = false;
  in_.afterValue =
      mode == Mode::Value && (token.symbol <= Symbol::Number || token.symbol == Symbol::Close);
}

Token Lexer::again(const Token& name, NameStyle style) {
  Token token;
  in_.at = name.span.from;
  scanToken(in_, token, Mode::Formula, style);
  token.startsLine = name.startsLine;
  return token;
}

Token Lexer::withSubscripts(const Token& name, Mode mode) {
  return again(name, {contains(name.text, "."), mode == Mode::Formula, true});
}

bool hasDomain(std::string_view gap) {
  gap = gap.substr(0, gap.find_first_of("%#/"));
  return contains(gap, "∈") || contains(gap, "\\in");
}

char bracketOf(std::string_view spelling) {
  if (spelling[0] == '(' || spelling[0] == ')') return '(';
  if (listed("[ ] \\lbrack \\rbrack ", spelling)) return '[';
  if (listed("⌊ ⌋ \\lfloor \\rfloor ", spelling)) return 'f';
  if (listed("⌈ ⌉ \\lceil \\rceil ", spelling)) return 'c';
  return listed("⟨ ⟩ \\langle \\rangle ", spelling) ? '(' : '{';
}

}  // namespace perebor::typed
