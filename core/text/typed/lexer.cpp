#include "text/typed/lexer.h"

#include "text/indices/pattern.h"
#include "text/indices/scripts.h"
#include "text/source/spellings.h"

namespace perebor {
namespace {

constexpr std::string_view kLatexSpaces =
    ", ; : ! > ( ) [ ] left right big Big bigg Bigg bigl bigr Bigl Bigr biggl biggr Biggl Biggr "
    "quad qquad enspace thinspace space displaystyle textstyle scriptstyle nonumber notag rm it "
    "bf ";
constexpr std::string_view kLatexSpacesWithArgument = "begin end hspace phantom label tag mspace ";
constexpr std::string_view kLatexFonts =
    "text textit textbf textrm textsf texttt textsc mbox mathit mathrm mathbf mathsf mathtt "
    "mathcal boldsymbol operatorname mathbin mathrel mathop mathord ensuremath ";

constexpr bool isAsciiLetter(char c) { return (c | 32) >= 'a' && (c | 32) <= 'z'; }
constexpr bool isPunctuation(char c) { return c == '(' || c == ')' || c == ',' || c == ';'; }

}  // namespace

bool Lexer::take(char32_t code) {
  const Character next = ahead();
  if (next.code == code) at_ = next.end;
  return next.code == code;
}

bool Lexer::takeText(std::string_view text) {
  if (!text_.substr(at_).starts_with(text)) return false;
  at_ += text.size();
  return true;
}

std::string_view Lexer::command() const {
  if (at_ >= text_.size() || text_[at_] != '\\') return "";
  size_t end = at_ + 1;
  while (end < text_.size() && isAsciiLetter(text_[end])) ++end;
  if (end == at_ + 1) end = characterAt(text_, end).end;
  return text_.substr(at_, end - at_);
}

bool Lexer::atBar() const { return listed("\\bar \\overline ", command()); }

bool Lexer::skipComment() {
  const Character first = ahead();
  if (first.code != '%' && first.code != '/' && first.code != '#' && first.code != '-')
    return false;
  const Character second = plainAt(text_, first.end);
  if (first.code == '/' && second.code == '*') {
    const size_t end = text_.find("*/", second.end);
    if (end == std::string_view::npos) {
      source_->fail({at_, second.end}, "This comment is never closed with */.");
    }
    at_ = end + 2;
    return true;
  }
  const char32_t third = plainAt(text_, second.end).code;
  const bool comment = first.code == '%' || (first.code == '/' && second.code == '/') ||
                       (first.code == '#' && (second.code <= ' ' || second.code == '#')) ||
                       (first.code == '-' && second.code == '-' && third <= ' ' && atLineStart_);
  while (comment && ahead().code != '\n' && ahead().code != 0) at_ = ahead().end;
  return comment;
}

// The ∈ {0, 1} after a bound variable, which says nothing new.
bool Lexer::skipDomain() {
  Lexer trial = *this;
  if (!trial.take(U'∈') && !trial.takeText("\\in")) return false;
  for (const char part : {'{', '0', ',', '1', '}'}) {
    while (trial.take(' ') || trial.take('\\')) {
    }
    if (!trial.take(part)) return false;
  }
  at_ = trial.at_;
  return true;
}

bool Lexer::skipLatexSpace() {
  const char32_t code = ahead().code;
  if ((code == U'∈' || code == '\\') && skipDomain()) return true;
  if (code == '$') return sawDollar_ = take('$');
  if (code == '&') return aligning_ && take('&');
  if (code == '{') return takeText("{}");
  if (code == '~') {
    // Before an operator, ~ can only be LaTeX's space, and then so are the later ones.
    Lexer after = *this;
    after.take('~');
    while (after.take(' ')) {
    }
    const Symbol symbol = symbolSpelled(after.command()).value_or(Symbol::End);
    tildeIsSpace_ |= isBinary(symbol) || isQuantifier(symbol);
    return tildeIsSpace_ && take('~');
  }
  if (code != '\\' || command().empty() || symbolSpelled(command())) return false;
  const std::string_view name = command().substr(1);
  const char32_t first = plainAt(name, 0).code;
  if (first == ' ' || first == '\n') {  // also how C and Python continue a line
    ++at_;
    return true;
  }
  const bool argument = listed(kLatexSpacesWithArgument, name);
  const bool lineBreak = name == "\\" || name == "newline";
  if (!argument && !lineBreak && !listed(kLatexSpaces, name) && !listed(kLatexFonts, name)) {
    return false;
  }
  at_ += 1 + name.size();
  sawLatex_ = true;
  atLineStart_ |= lineBreak;
  if (name == "left" || name == "right") take('.');
  if (!argument) return true;
  take('*');
  take(' ');
  const size_t brace = at_;
  if (take('{')) {
    const size_t start = at_;
    for (; !take('}'); at_ = ahead().end) {
      if (ahead().code == 0) source_->fail({brace, start}, "This bracket is never closed.");
    }
    const std::string_view inside = text_.substr(start, at_ - start);
    aligning_ |= name == "begin" && listed("align split eqnar ", inside.substr(0, 5));
  }
  return true;
}

void Lexer::skipSpace() {
  while (true) {
    const Character next = ahead();
    if (next.code == ' ' || next.code == '\n') {
      atLineStart_ |= next.code == '\n';
      at_ = next.end;
    } else if (next.end > at_ + 1 && characterAt(text_, at_).end != next.end) {
      at_ = characterAt(text_, at_).end;  // an invisible character
    } else if (isLetter(next.code) || (!skipComment() && !skipLatexSpace())) {
      return;
    }
  }
}

// The longest run of signs that spells something.
void Lexer::scanSign(Token& token) {
  if (text_[at_] == '^' && (takeText("^\\prime") || takeText("^{\\prime}") || takeText("^{'}"))) {
    token.symbol = Symbol::Prime;
    return;
  }
  if (scanDots(token)) return;
  constexpr int kLongestSign = 4;
  std::string run;
  size_t end = at_;
  for (int length = 0; length < kLongestSign; ++length) {
    const Character next = plainAt(text_, end);
    constexpr std::u32string_view kContinuing = U"&|/\\-=>";
    if (length > 0 && kContinuing.find(next.code) == std::u32string_view::npos) break;
    appendUtf8(run, next.code);
    end = next.end;
    const std::optional<Symbol> symbol = symbolSpelled(run);
    if (!symbol) continue;
    token.symbol = *symbol;
    token.text = run;
    token.span.to = end;
  }
  if (token.symbol == Symbol::End) {
    if (!lenient_) rejectSign();
    token.symbol = Symbol::Unknown;
    appendUtf8(token.text, ahead().code);
    token.span.to = ahead().end;
  }
  at_ = token.span.to;
  if (token.text == "=" && take(0x338)) token.symbol = Symbol::NotIff;
}

void Lexer::scanCommand(Token& token) {
  const std::string_view spelling = command();
  at_ += spelling.size();
  sawLatex_ |= spelling != "\\/";
  const std::optional<Symbol> symbol = symbolSpelled(spelling);
  if (const char32_t letter = symbol ? 0 : letterSpelled(spelling)) {
    token.symbol = Symbol::Name;
    appendUtf8(token.text, letter);
    if (atSubscript()) scanNameTail(token);
    return;
  }
  token.text = spelling;
  if (!symbol && !lenient_) {
    if (listed(R"(\vdash \models \vDash \therefore )", spelling))
      rejectConclusion({token.span.from, at_});
    if (listed(R"(\sum \prod )", spelling)) source_->fail({token.span.from, at_}, kSumAdvice);
    source_->fail({token.span.from, at_}, {"{} is not a known operator or letter.", spelling});
  }
  token.symbol = symbol.value_or(Symbol::Unknown);
  if (spelling != "\\not") return;
  skipSpace();
  if (take('=') || takeText("\\equiv") || takeText("\\iff") || takeText("\\leftrightarrow") ||
      takeText("\\Leftrightarrow")) {
    token.symbol = Symbol::NotIff;
  }
}

Token Lexer::single() {
  Token token;
  token.span.from = at_;
  const char32_t code = ahead().code;
  if (isLetter(code) || isDigit(code) || code == '_' || (code == '\\' && command() == "\\_")) {
    scanWord(token);
  } else if (!command().empty()) {
    scanCommand(token);
  } else if (code != 0) {
    scanSign(token);
  }
  if (token.symbol == Symbol::Number && !isDigit(token.text[0])) {
    token.text = spellsTrue(token.text) ? "1" : "0";
  }
  token.span.to = at_;
  return token;
}

// Braces around a single token are LaTeX's own: \text{and}, {\sim}, and {\bar{x}}_1, where the
// subscript still belongs to the name.
bool Lexer::scanDecorated(Token& token) {
  const char32_t first = ahead().code;
  if (first != '{' && (first != '\\' || !atBar())) return false;
  constexpr int kMostLayers = 6;
  Lexer trial = *this;
  int braces = 0;
  int bars = 0;
  for (int layer = 0; layer < kMostLayers; ++layer, trial.skipSpace()) {
    if (trial.take('{')) {
      ++braces;
    } else if (trial.atBar()) {
      trial.at_ += trial.command().size();
      trial.sawLatex_ = true;
      ++bars;
    } else {
      break;
    }
  }
  Token inner = trial.single();
  if (inner.symbol == Symbol::Open || inner.symbol == Symbol::Close) return false;
  if (inner.symbol == Symbol::End || (bars > 0 && inner.symbol != Symbol::Name)) return false;
  for (; braces > 0; --braces) {
    trial.skipSpace();
    if (!trial.take('}')) return false;
  }
  if (inner.symbol == Symbol::Name && trial.atSubscript()) trial.scanNameTail(inner);
  inner.overlined ^= bars % 2 != 0;
  inner.span = {at_, trial.at_};
  token = std::move(inner);
  *this = trial;
  return true;
}

// A short cut for what long texts are made of: a name in ASCII or a sign of one character, where
// the next byte shows that it has ended.
bool Lexer::scanCommon(Token& token) {
  const char* const end = text_.data() + text_.size();
  const char* first = text_.data() + at_;
  for (; first != end && (*first == ' ' || *first == '\n'); ++first) atLineStart_ |= *first == '\n';
  at_ = first - text_.data();
  if (first == end) return false;
  const bool word = isAsciiLetter(*first);
  const char* past = first + 1;
  while (word && past != end && (isAsciiLetter(*past) || isDigit(*past) || *past == '_')) ++past;
  if (past == end) return false;
  const bool ended = *past == ' ' || *past == '\n' || (isPunctuation(*past) && !verbatim_);
  const bool sign =
      *first == '!' || *first == '|' || *first == '^' || (*first == '&' && !aligning_);
  if (word ? !ended : !isPunctuation(*first) && !(sign && (ended || isAsciiLetter(*past)))) {
    return false;
  }
  const std::string_view spelling(first, past - first);
  const Symbol symbol =
      word && isDigit(past[-1]) ? Symbol::Name : symbolSpelled(spelling).value_or(Symbol::Name);
  if (symbol == Symbol::Number) return false;
  token.symbol = symbol;
  token.text.assign(first, past - first);
  token.span = {at_, at_ + (past - first)};
  at_ = token.span.to;
  return true;
}

Token Lexer::next() {
  Token token;
  if (!scanCommon(token)) {
    skipSpace();
    const bool startsLine = atLineStart_;
    if (!scanDecorated(token)) token = single();
    atLineStart_ = startsLine;
  }
  token.startsLine = atLineStart_;
  atLineStart_ = false;
  return token;
}

Token Lexer::cutAtDot(const Token& name) {
  at_ = name.span.from;
  dotsJoin_ = false;
  Token token = next();
  dotsJoin_ = true;
  return token;
}

}  // namespace perebor
