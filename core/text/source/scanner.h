#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "text/source/source.h"

namespace perebor {

// Walks the lines and words of a DIMACS or QCIR file. Copy a Scanner to look ahead.
class Scanner {
 public:
  explicit Scanner(std::string_view text) : text_(text) {}

  // Skips spaces, and gives the plain form of the next character: '\n' at the end of a line, and 0
  // at the end of the text.
  char32_t peek();
  bool atLineEnd() { return peek() == '\n' || peek() == 0; }
  size_t position() const { return at_; }
  // For a caller that reads plain bytes itself.
  std::string_view rest() const { return {text_.data() + at_, text_.size() - at_}; }
  void skipBytes(size_t count) { at_ += count; }
  void skipCharacter();
  bool take(char32_t code);
  // Stops at the start of the next line.
  void skipLine();

  // Everything up to the next space.
  Span word();
  // The next word if it is `expected` in any letter case.
  bool takeWord(std::string_view expected);
  // Letters, digits and underscores.
  Span name();

  // The next word if it is a whole number. Magnitudes stop growing at 2^40.
  std::optional<int64_t> integer();

 private:
  std::string_view text_;
  size_t at_ = 0;
};

// From here on the text is ASCII without letters, as the bulk of a DIMACS file is.
size_t endOfLetters(std::string_view text);

}  // namespace perebor
