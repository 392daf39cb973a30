// The Lexer's names, and its advice on what it cannot read.
#include "text/indices/pattern.h"
#include "text/source/spellings.h"
#include "text/typed/lexer.h"

namespace perebor {
namespace {

bool isNameCharacter(char32_t c) { return isLetter(c) || isDigit(c) || c == '_'; }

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
  return index.starts_with('_') || index.find_first_not_of("0123456789") == std::string_view::npos;
}

}  // namespace

// The [0] of in[0].
bool Lexer::scanIndex(Token& token) {
  if (symbolSpelled(token.text)) return false;
  std::string index;
  Character next = ahead();
  do {
    appendUtf8(index, next.code);
    next = unescapedAt(text_, next.end);
  } while (isNameCharacter(next.code) || next.code == ',');
  if (next.code != ']' || index.size() == 1) return false;
  token.text += index + "]";
  at_ = next.end;
  return true;
}

void Lexer::scanNameTail(Token& token) {
  while (true) {
    if (verbatim_ && !token.text.empty() && keepSubscript(token)) continue;
    const Character next = unescapedAt(text_, at_);
    if (next.code != '_' && isNameCharacter(next.code)) {
      appendUtf8(token.text, next.code);
      at_ = next.end;
      continue;
    }
    if (next.code == ' ') return;
    const char32_t after = unescapedAt(text_, next.end).code;
    const bool joins = next.code == '-' || next.code == '@' || (next.code == '.' && dotsJoin_) ||
                       (next.code == '$' && !sawDollar_);
    if (next.code == '_' && !token.text.empty() && text_.substr(at_).starts_with("_{")) {
      scanSubscript(token);
    } else if (next.code == '[') {
      if (!scanIndex(token)) return;
    } else if (isOverline(next.code)) {
      // A second overline cancels the first, unless it is over another letter.
      token.overlined = !token.overlined || !hasOneLetter(token.text);
      at_ = next.end;
    } else if (isSubscriptDigit(next.code)) {
      token.text += static_cast<char>('0' + next.code - U'₀');
      at_ = next.end;
    } else if (next.code == '_' ||
               (joins && isNameCharacter(after) && !symbolSpelled(token.text))) {
      appendUtf8(token.text, next.code);
      at_ = next.end;

    } else {
      return;
    }
  }
}

void Lexer::scanWord(Token& token) {
  if (isDigit(ahead().code)) {
    token.symbol = Symbol::Number;
    for (; isNameCharacter(ahead().code); at_ = ahead().end) appendUtf8(token.text, ahead().code);
    return;
  }
  scanNameTail(token);
  token.symbol = symbolSpelled(token.text).value_or(Symbol::Name);
  if (!token.overlined && (token.text[0] & 0x80) == 0) return;
  if (!hasOneLetter(token.text)) {
    if (token.overlined) token.symbol = Symbol::Unknown;
    if (!token.overlined || lenient_) return;
    source_->fail({token.span.from, at_},
                  "An overline negates only a one-letter name. Put ! before a longer one.");
  }
  const Character first = characterAt(token.text, 0);
  if (const char32_t letter = withoutMacron(first.code)) {
    std::string name;
    appendUtf8(name, letter);
    token.text.replace(0, first.end, name);
    token.overlined = !token.overlined;
  }
}

void Lexer::rejectConclusion(Span sign) const {
  source_->fail(sign,
                {"{} makes a claim about formulas. To test it, write (premises) -> (conclusion), "
                 "which is true on every row if the claim holds.",
                 source_->at(sign)});
}

void Lexer::rejectSign() const {
  struct Slip {
    std::string_view written;
    std::string_view meant;
  };
  // What a word processor makes of a letter in brackets.
  static constexpr Slip kSlips[] = {{"©", "(c)"}, {"®", "(r)"}};
  for (const Slip& slip : kSlips) {
    if (!text_.substr(at_).starts_with(slip.written)) continue;
    const Span span{at_, at_ + slip.written.size()};
    source_->fail(span, {"{} has no meaning here. Did you mean {}?", slip.written, slip.meant},
                  {"Write {}", span, slip.meant});
  }
  const Character next = ahead();
  const Span span{at_, next.end};
  if (text_.substr(at_).starts_with("<>")) {
    source_->fail({at_, at_ + 2}, "<> can mean iff or its opposite. Write <-> or !=.");
  }
  if (std::u32string_view(U"<>≤≥").find(next.code) != std::u32string_view::npos) {
    source_->fail(span,
                  "Formulas are not compared by size. For an arrow write -> or <-, and to "
                  "bound a sum, atmost(1; a, b, c) or atleast.");
  }
  if (std::u32string_view(U"⊢⊨∴").find(next.code) != std::u32string_view::npos)
    rejectConclusion(span);
  if (next.code == U'∑' || next.code == U'∏') source_->fail(span, kSumAdvice);
  if (isOverline(next.code) || next.code == U'¯' || next.code == U'‾') {
    source_->fail(span, "An overline negates only a one-letter name. Write ! before the rest.");
  }
  if (std::u32string_view(U"\"`“”„«»").find(next.code) != std::u32string_view::npos) {
    source_->fail(span, "Quotation marks are not part of a formula.");
  }
  if (next.code == 0xfffd) {
    source_->fail(span, "A character was lost here when the text was saved. Type it again.");
  }
  if (next.code < ' ' || (next.code >= 0x7f && next.code < 0xa0)) {
    source_->fail(span, "An invisible control character stands here.", {"Remove it", span, ""});
  }
  source_->fail(span, {"{} has no meaning in a formula. The operators are ! & ^ | -> and <->.",
                       source_->at(span)});
}

}  // namespace perebor
