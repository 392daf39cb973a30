#include "text/notations/ranks.h"

namespace perebor {

Rules rulesOf(Translation& out) {
  const Tokens& in = out.tokens();
  Rules rules;
  rules.mathematica = out.uses(Notation::Mathematica);
  rules.products = out.uses(Notation::Products);
  rules.python = in.has("and or not >> << ") || out.uses(Notation::Python) ||
                 out.uses(Notation::Z3) || (in.has("And Or Not ") && !rules.mathematica);
  rules.python &= !in.has("&& || ");
  rules.program =
      !rules.mathematica && (in.has(kComparisons) || (in.has("&& and not ") && in.has("& | ^ ")));
  return rules;
}

Rank standardRank(const Tokens& in, uint32_t i) {
  const Symbol symbol = in.symbol(i);
  const Level level = levelOf(symbol == Symbol::Nand  ? Symbol::And
                              : symbol == Symbol::Nor ? Symbol::Or
                              : in.is(i, "xnor ~^ ")  ? Symbol::Xor
                              : in.is(i, ">> << ")    ? Symbol::Implies
                                                      : symbol);
  if (level >= Level::Implies) return level == Level::Implies ? kImplies : kIff;
  return static_cast<Rank>(kAnd + static_cast<int>(level) - static_cast<int>(Level::And));
}

Rank rankOf(const Tokens& in, uint32_t i, Rules rules) {
  const Rank rank = standardRank(in, i);
  if (rules.tightShift && in.is(i, ">> << ")) return kShift;
  if (rules.mathematica && in.symbol(i) == Symbol::Iff) return kEquivalent;
  if (rules.products && in.symbol(i) == Symbol::Nand) return kXor;
  if (!rules.program) return rank;
  if (in.is(i, kComparisons)) return rules.python ? kComparisonInPython : kComparisonInC;
  const bool logical = listedInAnyCase("&& || and or xor nand nor xnor ", in.text(i));
  return rank > kOr || logical ? rank : static_cast<Rank>(rank - kAnd + kBitAnd);
}

}  // namespace perebor
