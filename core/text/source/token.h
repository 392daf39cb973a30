#pragma once

#include <string>

#include "text/source/source.h"

namespace perebor {

// The binary operators are listed tightest first.
enum class Symbol : uint8_t {
  End,
  Name,
  Number,
  Not,
  And,
  Xor,
  Or,
  Implies,
  ImpliedBy,
  Iff,
  NotIff,
  Nand,
  Nor,
  Prime,
  Open,
  Close,
  Comma,
  Semicolon,
  Colon,
  Dot,
  Dots,
  Unknown,  // only from a lenient Lexer
  Forall,
  Exists,
};

constexpr bool isBinary(Symbol symbol) { return symbol >= Symbol::And && symbol <= Symbol::NotIff; }
constexpr bool isQuantifier(Symbol symbol) { return symbol >= Symbol::Forall; }

struct Token {
  Symbol symbol = Symbol::End;
  Span span;
  // The spelling in plain characters, with x₁ and x_{1} as x1, and each constant as 0 or 1.
  std::string text;
  bool overlined = false;  // of a name
  bool startsLine = false;
};

}  // namespace perebor
