#include "text/source/scanner.h"

#include <cstring>

#include "text/source/unicode.h"

namespace perebor {
namespace {

constexpr bool endsWord(char32_t c) { return c == ' ' || c == '\n' || c == 0; }

}  // namespace

char32_t Scanner::peek() {
  Character next = plainAt(text_, at_);
  for (; next.code == ' '; next = plainAt(text_, at_)) at_ = next.end;
  return next.code;
}

void Scanner::skipCharacter() { at_ = plainAt(text_, at_).end; }

bool Scanner::take(char32_t code) {
  if (peek() != code) return false;
  skipCharacter();
  return true;
}

void Scanner::skipLine() {
  // Beyond ASCII, only U+0085, U+2028 and U+2029 end a line.
  const auto mayEnd = [](uint8_t byte) { return byte < ' ' || byte == 0xc2 || byte == 0xe2; };
  const char* const bytes = text_.data();
  const size_t size = text_.size();
  Character next;
  do {
    while (at_ < size && !mayEnd(bytes[at_])) ++at_;
    next = plainAt(text_, at_);
    at_ = next.end;
  } while (next.code != '\n' && next.code != 0);
}

Span Scanner::word() {
  peek();
  const size_t start = at_;
  for (Character c = plainAt(text_, at_); !endsWord(c.code); c = plainAt(text_, at_)) at_ = c.end;
  return {start, at_};
}

bool Scanner::takeWord(std::string_view expected) {
  peek();
  size_t at = at_;
  for (const char letter : expected) {
    const Character next = plainAt(text_, at);
    if ((isCapital(next.code) ? next.code + 32 : next.code) != static_cast<char32_t>(letter)) {
      return false;
    }
    at = next.end;
  }
  if (!endsWord(plainAt(text_, at).code)) return false;
  at_ = at;
  return true;
}

Span Scanner::name() {
  peek();
  const size_t start = at_;
  for (Character c = plainAt(text_, at_); isLetter(c.code) || isDigit(c.code) || c.code == '_';
       c = plainAt(text_, at_)) {
    at_ = c.end;
  }
  return {start, at_};
}

std::optional<int64_t> Scanner::integer() {
  peek();
  Character next = plainAt(text_, at_);
  const bool negative = next.code == '-';
  if (negative || next.code == '+') next = plainAt(text_, next.end);
  if (!isDigit(next.code)) return std::nullopt;
  int64_t value = 0;
  size_t end = at_;
  for (; isDigit(next.code); next = plainAt(text_, end)) {
    if (value >> 40 == 0) value = 10 * value + (next.code - '0');
    end = next.end;
  }
  if (!endsWord(next.code)) return std::nullopt;
  at_ = end;
  return negative ? -value : value;
}

size_t endOfLetters(std::string_view text) {
  size_t end = text.size();
  for (uint64_t bytes = 0; end >= sizeof bytes; end -= sizeof bytes) {
    std::memcpy(&bytes, text.data() + end - sizeof bytes, sizeof bytes);
    if ((bytes & 0xc0c0c0c0c0c0c0c0) != 0) break;
  }
  return end;
}

}  // namespace perebor
