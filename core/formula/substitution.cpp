#include "formula/substitution.h"

#include "support/invariant.h"

namespace perebor {

// Unlike a Rewriter, this remembers results from one formula to the next, and leaves a gate's left
// input alone when its right one decides it.
Formula Substitution::of(Formula f, Var first) {
  // Without a result, the node goes on the stack.
  const auto resultOf = [&](Formula g) -> std::optional<Formula> {
    if (results_.contains(g)) return results_.at(g) ^ g.negated();
    if (store_.isTrivial(g) || store_.highestVariable(g) < first) return g;
    stack_.push_back(g.plain());
    return std::nullopt;
  };
  if (const std::optional<Formula> known = resultOf(f)) return *known;
  while (!stack_.empty()) {
    const Formula gate = stack_.back();
    const Kind kind = store_.kind(gate);
    PEREBOR_ASSERT(kind == Kind::And || kind == Kind::Xor);
    const std::optional<Formula> b = resultOf(store_.right(gate));
    if (!b) continue;
    const std::optional<Formula> a =
        kind == Kind::And && b == kFalse ? kFalse : resultOf(store_.left(gate));
    if (!a) continue;
    const bool same = a == store_.left(gate) && b == store_.right(gate);
    results_.set(gate, same ? gate : foldedWithTwins(store_, kind, *a, *b));
    stack_.pop_back();
    ++work_;
  }
  return results_.at(f) ^ f.negated();
}

}  // namespace perebor
