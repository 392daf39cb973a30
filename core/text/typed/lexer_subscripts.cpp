// The Lexer's part in indexed formulas: subscripts and dots.
#include "text/indices/scripts.h"
#include "text/source/spellings.h"
#include "text/typed/lexer.h"

namespace perebor {

bool Lexer::atSubscript() const {
  return ahead().code == '_' || (verbatim_ && fromSubscript(ahead().code) != 0);
}

// x_{12} is x12, x_{i} is x_i, and x_{1,2} is x1_2. Arithmetic stays in its braces.
void Lexer::scanSubscript(Token& token) {
  const size_t start = at_;
  const size_t stem = token.text.size();
  takeText("_{");
  bool separate = true;
  for (bool first = true; !take('}');) {
    const Character next = ahead();
    if (next.code == ',') {
      separate = true;
    } else if (isLetter(next.code) || isDigit(next.code) || next.code == '_') {
      if (separate && (!first || !isDigit(next.code) || isDigit(token.text.back()))) {
        token.text += '_';
      }
      appendUtf8(token.text, next.code);
      separate = first = false;
    } else if (next.code != ' ') {
      token.text.resize(stem);
      if (keepGroup(token, start + 1)) return;
      source_->fail({start, start + 2}, "This subscript is never closed with }.");
    }
    at_ = next.end;
  }
  // An empty one must not leave a name that ends in a joiner, which would not read back.
  if (std::string_view("-@.$").find(token.text.back()) != std::string_view::npos) token.text += '_';
}

bool Lexer::keepGroup(Token& token, size_t opening) {
  const std::optional<Span> inside = groupAt(text_, opening);
  if (!inside) return false;
  const bool square = plainAt(text_, opening).code == '[';
  token.text += square ? "[" : "_{";
  token.text += source_->at(*inside);
  token.text += square ? ']' : '}';
  at_ = plainAt(text_, inside->to).end;
  return true;
}

// _{i+1}, _(i+1), [i+1], _\ell or ᵢ₊₁.
bool Lexer::keepSubscript(Token& token) {
  const Character next = ahead();
  if (next.code == '[') return !symbolSpelled(token.text) && keepGroup(token, at_);
  if (next.code == '_') {
    Lexer after = *this;
    after.at_ = next.end;
    const char32_t opener = after.ahead().code;
    if (opener == '{' || opener == '(') return keepGroup(token, next.end);
    const std::string_view letter = after.command();
    if (letter.empty() || letterSpelled(letter) == 0) return false;
    token.text += "_{" + std::string(letter) + "}";
    at_ = next.end + letter.size();
    return true;
  }
  const std::string lowered = takeScripts(text_, at_, fromSubscript);
  if (!lowered.empty()) token.text += "_{" + lowered + "}";
  return !lowered.empty();
}

Token Lexer::withSubscripts(const Token& name) {
  at_ = name.span.from;
  verbatim_ = true;
  dotsJoin_ = name.text.find('.') != std::string::npos;
  Token token = next();
  verbatim_ = false;
  dotsJoin_ = true;
  token.startsLine = name.startsLine;
  return token;
}

// Two or more dots in a row, or three with spaces between them.
bool Lexer::scanDots(Token& token) {
  const char32_t dot = ahead().code;
  if (dot != '.' && dot != U'·') return false;
  Lexer trial = *this;
  int dots = 0;
  while (trial.take(dot)) ++dots;
  const bool touching = dots > 1;
  size_t end = trial.at_;
  for (; !touching && trial.take(' ') && trial.take(dot); ++dots) end = trial.at_;
  if (!touching && dots < 3) return false;
  token.symbol = Symbol::Dots;
  token.text = "…";
  at_ = end;
  return true;
}

}  // namespace perebor
