#pragma once

#include <array>

#include "text/source/name_table.h"
#include "text/source/scripts.h"
#include "text/source/token.h"
#include "text/source/unicode.h"

namespace perebor::typed {

// A place in a typed text, and what lies between its tokens: spaces, comments and LaTeX's layout.
struct Characters {
  Character ahead() const { return plainAt(text, at); }
  std::string_view command() const { return commandAt(text, at); }
  bool take(char32_t code);
  bool takeText(const char* expected);
  void skipSpace(Mode mode);

  const Source* source;
  std::string_view text;
  size_t at = 0;
  // The words that values have had so far. Before one, % is mod. Without it there are no comments.
  const NameTable* words = nullptr;
  std::array<uint32_t, 4> fontEnds{};  // past the closing braces of \text{…} among values
  bool atLineStart = true;
  bool afterValue = false;
  bool sawLatex = false;
  bool sawDollar = false;
  bool tildeIsSpace = false;
  bool aligning = false;  // in an environment where & lines up columns
};

}  // namespace perebor::typed
