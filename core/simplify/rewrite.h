#pragma once

#include <span>

#include "formula/store.h"
#include "simplify/basis.h"

// The simplification rules of the four counting algorithms, one application at a time.
namespace perebor {

// Whose rules apply.
enum class Paper : uint8_t { Santhanam, Cks, Unate, FiniteBasis };

constexpr Basis::Family familyOf(Paper paper) {
  if (paper == Paper::FiniteBasis) return Basis::Family::Full;
  return paper == Paper::Unate ? Basis::Family::Unate : Basis::Family::DeMorgan;
}

// Each rule is stated for ∧, and holds dually for ∨. rule_names.h has the papers' labels.
enum class Rule : uint8_t {
  None,
  ConstantDecides,       // 0 ∧ G → 0
  ConstantDrops,         // 1 ∧ G → G
  ConstantInXor,         // 0 ⊕ G → G, 1 ⊕ G → ¬G
  ConstantInGate,        // g(c, …) → g′(…)
  SiblingLiteral,        // y ∧ G → y ∧ G|y=1
  DependedLiteral,       // G → y ∧ G|y=1, where G ∧-depends on y
  IdleInput,             // g(G, …) → g′(…)
  RepeatedInput,         // g(x, x, …) → g′(x, …)
  LinearRepresentation,  // g(G, …) → G ⊕ h(…)
  RepeatedInLinear,      // x ⊕ x → 0
  Merge,                 // u ⊕ (v ⊕ G) → (u ⊕ v) ⊕ G
};

// What the first rule that applies to a gate makes of it.
struct Rewrite {
  Rule rule = Rule::None;
  // The replacement, or the gate itself if no rule applies. For the two literal rules it is G, and
  // the replacement is `literal` ∧ G|literal=1: the caller knows best how to substitute.
  Formula result{};
  Formula literal{};
  bool literalOnLeft = true;

  bool substitutes() const { return rule == Rule::SiblingLiteral || rule == Rule::DependedLiteral; }
  // Whether `result` is simplified, given that the gate's inputs were.
  bool final() const { return rule <= Rule::ConstantInXor; }
};

// These take simplified inputs. SiblingLiteral may be reported for a G that lacks the variable, as
// the store cannot always tell; substituting then changes nothing.
Rewrite rewriteAnd(Store& store, Paper paper, Formula a, Formula b);
Rewrite rewriteXor(Store& store, Formula a, Formula b);
// Given `only`, it tries no other rule, and the inputs need not be simplified.
Rewrite rewriteTable(Store& store, Paper paper, uint64_t table, std::span<const Formula> inputs,
                     Rule only = Rule::None);

// The gate at the top of a plain formula, over the given inputs.
inline Rewrite rewriteGate(Store& store, Paper paper, Formula gate,
                           std::span<const Formula> inputs) {
  if (store.kind(gate) == Kind::And) return rewriteAnd(store, paper, inputs[0], inputs[1]);
  if (store.kind(gate) == Kind::Xor) return rewriteXor(store, inputs[0], inputs[1]);
  return rewriteTable(store, paper, store.table(gate), inputs);
}

}  // namespace perebor
