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
  Unknown,
  Forall,
  Exists,
  // Only among values.
  Power,
  Times,
  Over,
  Mod,
  Plus,
  Minus,
  Remainder,  // \pmod
  Intersection,
  Union,
  Difference,
  Less,
  AtMost,
  Greater,
  AtLeast,
  Equal,
  Unequal,
  In,
  NotIn,
  If,
  Bar,
  Break,
};

// What is being read. In a formula n-1 is a name and + is or. A sum has the names of a formula and
// the signs of a value.
enum class Mode : uint8_t { Formula, Value, Sum };

// The precedence of the standard syntax, tightest first.
enum class Level : uint8_t {
  Operand,
  Product,
  Sum,
  Remainder,
  Interval,
  Intersection,
  Union,
  Comparison,
  Not,
  And,
  Xor,
  Or,
  Implies,
  Iff,
  Scope,  // of what reaches to the end of its bracket or argument
  None,
};

// >= for <=, and the like.
constexpr Symbol mirrored(Symbol sign) {
  if (sign >= Symbol::Equal) return sign;
  return static_cast<Symbol>(static_cast<int>(sign) + (sign < Symbol::Greater ? 2 : -2));
}

// Of an infix operator.
Level levelOf(Symbol symbol);

constexpr bool isBinary(Symbol symbol) { return symbol >= Symbol::And && symbol <= Symbol::NotIff; }
constexpr bool isQuantifier(Symbol symbol) {
  return symbol == Symbol::Forall || symbol == Symbol::Exists;
}
// By how much it changes the depth of brackets.
constexpr int stepOf(Symbol symbol) {
  return symbol == Symbol::Open ? 1 : symbol == Symbol::Close ? -1 : 0;
}
constexpr bool isComparison(Symbol symbol) {
  return symbol >= Symbol::Less && symbol <= Symbol::Unequal;
}

struct Token {
  Symbol symbol = Symbol::End;
  Span span;
  // The spelling in plain characters, with x₁ and x_{1} as x1, and each constant as 0 or 1.
  std::string text;
  bool overlined = false;  // of a name
  bool startsLine = false;
};

}  // namespace perebor
