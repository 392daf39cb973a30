#pragma once

#include "text/syntax/words.h"

namespace perebor::typed {

// The tokens of a typed text. What it does not know is an Unknown token. Copy one to look ahead.
class Lexer {
 public:
  explicit Lexer(const Source& source, const NameTable* words = nullptr)
      : in_{&source, source.text(), 0, words} {}
  // Reads `text` from `at`.
  Lexer(const Source& source, std::string_view text, size_t at, const NameTable* words = nullptr)
      : in_{&source, text, at, words} {}

  Token next(Mode mode = Mode::Formula);
  void read(Token& token, Mode mode);  // the next one, in place
  Token peek(Mode mode = Mode::Formula) const { return Lexer(*this).next(mode); }
  // Reads `name` again as far as its first dot, for ∃y.x ∨ y.
  Token cutAtDot(const Token& name) { return again(name, {false, true, false}); }
  // Reads `name` again, with its subscripts as written.
  Token withSubscripts(const Token& name, Mode mode = Mode::Formula);
  void seek(size_t offset) { in_.at = offset; }

  std::string_view text() const { return in_.text; }
  bool sawLatex() const { return in_.sawLatex; }

 private:
  Token again(const Token& name, NameStyle style);

  Characters in_;
};

// Whether the space between two tokens has an ∈ {0, 1}, which the lexer skips.
bool hasDomain(std::string_view gap);

// The opening bracket of a pair, from either one's spelling: ( [ { or, for ⌊ and ⌈, f and c.
char bracketOf(std::string_view spelling);

}  // namespace perebor::typed
