#include "simplify/rewrite.h"

namespace perebor {

// The six rules of Simplify in Santhanam, section III. They are rules 1(a)–(c) and 2(a)–(b) of
// Chen, Kabanets and Saurabh, section 3.1, who add 2(c)–(d); and rules 1(a) and 2(a) of Chen.
Rewrite rewriteAnd(Store& store, Paper paper, Formula a, Formula b) {
  if (a == kFalse || b == kFalse) return {Rule::ConstantDecides, kFalse};
  if (a == kTrue) return {Rule::ConstantDrops, b};
  if (b == kTrue) return {Rule::ConstantDrops, a};

  if (store.isLiteral(a)) {
    if (store.mayContain(b, store.lit(a).var())) return {Rule::SiblingLiteral, b, a, true};
  } else if (store.isLiteral(b)) {
    if (store.mayContain(a, store.lit(b).var())) return {Rule::SiblingLiteral, a, b, false};
  } else if (paper == Paper::Cks) {
    // A simplified formula that ∧-depends on any literal has one of them right below its top.
    for (const Formula side : {a, b}) {
      if (store.kind(side) != Kind::And) continue;
      for (const Formula y : {store.left(side), store.right(side)}) {
        if (store.isLiteral(y)) return {Rule::DependedLiteral, store.conjunction(a, b), y, true};
      }
    }
  }
  return {Rule::None, store.conjunction(a, b)};
}

}  // namespace perebor
