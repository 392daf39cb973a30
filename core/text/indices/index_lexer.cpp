#include "text/indices/index_lexer.h"

#include <algorithm>

#include "text/indices/scripts.h"
#include "text/source/names.h"
#include "text/source/spellings.h"
#include "text/source/unicode.h"

namespace perebor {
namespace {

// Each entry lists a sign's one spelling, and then its others.
constexpr std::string_view kIndexSigns[] = {
    R"(<= ≤ ⩽ ≦ \le \leq \leqslant \leqq )",
    R"(>= ≥ ⩾ ≧ \ge \geq \geqslant \geqq )",
    R"(< \lt )",
    R"(> \gt )",
    R"(= == := )",
    R"(!= <> /= ≠ \ne \neq )",
    R"(* · × \cdot \times \ast )",
    R"(/ // ÷ \div )",
    R"(^ ** )",
    R"(mod % \% \bmod \mod )",
    R"(and && & ∧ \land \wedge )",
    R"(or || ∨ \lor \vee )",
    R"(not ! ¬ \neg \lnot \not )",
    R"(in ∈ \in )",
    R"(if where with )",
    R"(.. ... … ⋯ \dots \ldots \cdots \dotsc )",
    R"(| \mid \vert \lvert \rvert )",
    R"(: \colon )",
    R"({ \{ \lbrace )",
    R"(} \} \rbrace )",
    R"(⌊ \lfloor )",
    R"(⌋ \rfloor )",
    R"(⌈ \lceil )",
    R"(⌉ \rceil )",
    R"(\frac \tfrac \dfrac )",
    R"(\\ \atop )",
};
constexpr std::string_view kIndexSpaces =
    R"(\, \; \: \! \left \right \big \bigl \bigr \quad \qquad \scriptstyle \rm )";
constexpr std::string_view kIndexFonts =
    R"(\text \textrm \mbox \mathrm \mathit \operatorname \substack )";

std::optional<std::string_view> indexSignSpelled(std::string_view spelling) {
  for (const std::string_view list : kIndexSigns) {
    if (listed(list, spelling)) return list.substr(0, list.find(' '));
  }
  return std::nullopt;
}

std::string_view commandAt(std::string_view text, size_t at) {
  if (at >= text.size() || text[at] != '\\') return "";
  size_t end = at + 1;
  while (end < text.size() && (text[end] | 32) >= 'a' && (text[end] | 32) <= 'z') ++end;
  return text.substr(at, (end == at + 1 ? characterAt(text, end).end : end) - at);
}

}  // namespace

IndexLexer::IndexLexer(const Scope& scope, std::string_view text, size_t at,
                       std::optional<Span> place)
    : scope_(&scope), text_(text), at_(at), place_(place), span_{at, at} {
  advance();
}

bool IndexLexer::take(std::string_view text) {
  if (!text_.substr(at_).starts_with(text)) return false;
  at_ += text.size();
  return true;
}

bool IndexLexer::operandFollows(size_t at) const {
  while (plainAt(text_, at).code == ' ') at = plainAt(text_, at).end;
  std::string word;
  Character next = plainAt(text_, at);
  if (isDigit(next.code) || next.code == '(') return true;
  for (; isLetter(next.code) || isDigit(next.code) || next.code == '_';
       next = plainAt(text_, next.end)) {
    appendUtf8(word, next.code);
  }
  return scope_->knows(keyOf(word));
}

// Between two operands, % and // are mod and division, as programmers write them.
bool IndexLexer::skipComment() {
  const size_t start = at_;
  if (take("/*")) {
    at_ = std::min(text_.find("*/", at_), text_.size() - 2) + 2;
    return true;
  }
  if (!take("%") && !take("//") && !take("# ")) return false;
  const bool afterOperand = kind_ == Kind::Number || kind_ == Kind::Word || at(")");
  if (afterOperand && text_[start] != '#' && operandFollows(at_) &&
      text_.substr(previousEnd_, start - previousEnd_).find('\n') == std::string_view::npos) {
    at_ = start;
    return false;
  }
  at_ = std::min(text_.find_first_of("\r\n", at_), text_.size());
  return true;
}

bool IndexLexer::skipSpace() {
  const Character next = plainAt(text_, at_);
  const std::string_view command = commandAt(text_, at_);
  const bool fontEnds = !fontEnds_.empty() && fontEnds_.back() == at_;
  if (fontEnds) fontEnds_.pop_back();
  if (fontEnds || next.code == ' ' || next.code == '\n' || next.code == '~') {
    at_ = next.end;
  } else if (command.empty()) {
    return !place_ && skipComment();
  } else if (command == "\\ " || listed(kIndexSpaces, command)) {
    at_ += command.size();
  } else if (listed(kIndexFonts, command)) {
    at_ += command.size();
    take(" ");
    const auto inside = plainAt(text_, at_).code == '{' ? groupAt(text_, at_) : std::nullopt;
    if (inside) {
      at_ = inside->from;
      fontEnds_.push_back(inside->to);
    }
  } else {
    return false;
  }
  return true;
}

void IndexLexer::scanWord() {
  for (Character c = plainAt(text_, at_);
       isLetter(c.code) || isDigit(c.code) || c.code == '_' || c.code == '\'';
       c = plainAt(text_, at_)) {
    if (token_.ends_with('\'') && isLetter(c.code)) break;
    appendUtf8(token_, c.code);
    at_ = c.end;
  }
  token_ = keyOf(token_);
  kind_ = Kind::Word;
  if (token_.size() < 2) return;
  if (const auto sign = indexSignSpelled(lookOf(token_))) {
    kind_ = Kind::Sign;
    token_ = *sign;
  }
}

// The longest run of characters that spells a sign, or else one character.
void IndexLexer::scanSign() {
  kind_ = Kind::Sign;
  const std::string_view command = commandAt(text_, at_);
  if (!command.empty()) {
    at_ += command.size();
    if (const char32_t letter = letterSpelled(command)) {
      appendUtf8(token_, letter);
      kind_ = Kind::Word;
    } else {
      token_ = command == "\\not" && take("=") ? "!=" : indexSignSpelled(command).value_or(command);
    }
    return;
  }
  constexpr int kLongestSign = 3;
  std::string run;
  size_t end = at_;
  for (int length = 0; length < kLongestSign; ++length) {
    const Character next = plainAt(text_, end);
    if (length > 0 &&
        std::u32string_view(U"=>./*&|").find(next.code) == std::u32string_view::npos) {
      break;
    }
    appendUtf8(run, next.code);
    end = next.end;
    const std::optional<std::string_view> sign = indexSignSpelled(run);
    if (!sign && length > 0) continue;
    token_ = sign.value_or(run);
    at_ = end;
  }
}

void IndexLexer::advance() {
  previousEnd_ = span_.to;
  while (skipSpace()) {
  }
  span_.from = at_;
  token_.clear();
  const char32_t first = plainAt(text_, at_).code;
  if (first == 0) {
    kind_ = Kind::End;
  } else if (isDigit(first)) {
    kind_ = Kind::Number;
    for (Character c = plainAt(text_, at_); isDigit(c.code); c = plainAt(text_, at_)) {
      token_ += static_cast<char>(c.code);
      at_ = c.end;
    }
  } else if (isLetter(first)) {
    scanWord();
  } else {
    scanSign();
  }
  span_.to = at_;
}

bool IndexLexer::accept(std::string_view sign) {
  if (!at(sign)) return false;
  advance();
  return true;
}

void IndexLexer::expect(const char* sign) {
  if (!accept(sign)) reject(sign);
}

void IndexLexer::reject(const char* wanted) const {
  const Source& source = scope_->source();
  if (kind_ == Kind::End) source.fail(span(), {"This ends where {} should follow.", wanted});
  source.fail(span(), {"Here should be {}, not {}.", wanted,
                       text_.substr(span_.from, span_.to - span_.from)});
}

}  // namespace perebor
