#pragma once

#include "text/notations/translation.h"

// The precedence of the standard syntax, C, Python and Mathematica.
namespace perebor {

// How tightly an operator binds, tightest first.
enum Rank : uint8_t {
  kAtom,
  kShift,
  kComparisonInC,
  kBitAnd,
  kBitXor,
  kBitOr,
  kComparisonInPython,
  kWordNot,
  kAnd,
  kXor,
  kOr,
  kEquivalent,
  kImplies,
  kIff,
  kConditional,
  kBinder,
  kBracket,
};

struct Rules {
  bool program = false;
  bool python = false;
  bool mathematica = false;
  bool products = false;  // AB nand CD has two operands
  bool tightShift = true;
  bool wideGates = false;  // a nand b nand c is one gate
};

inline constexpr const char* kComparisons = "== != === !== ";

// Those of the language that the text may be in.
Rules rulesOf(Translation& out);
// Of the infix operator at `i`.
Rank standardRank(const Tokens& in, uint32_t i);
Rank rankOf(const Tokens& in, uint32_t i, Rules rules);

}  // namespace perebor
