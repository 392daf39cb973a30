#pragma once

#include "formula/traversal.h"

// Setting variables, with constants eliminated and nothing else simplified.
namespace perebor {

// a ∧ b, a ∨ b or a ⊕ b, without a constant input.
inline Formula folded(Store& store, Kind kind, Formula a, Formula b) {
  if (!a.isConstant() && !b.isConstant()) return store.binary(kind, a, b);
  if (!a.isConstant()) std::swap(a, b);
  if (kind == Kind::Xor) return b ^ (a == kTrue);
  return (a == kTrue) == (kind == Kind::And) ? b : a;
}

// A table gate without constant or idle inputs. With two inputs left it is an And, Or or Xor.
Formula foldedGate(Store& store, uint64_t table, std::span<const Formula> inputs);

// The gate at the top of f over other inputs, likewise.
inline Formula foldedLike(Store& store, Formula f, std::span<const Formula> children) {
  if (store.kind(f) == Kind::Table) return foldedGate(store, store.table(f), children);
  return folded(store, store.kind(f), children[0], children[1]);
}

// A constant, or a formula with no constant leaf and no table gate of fewer than three inputs.
Formula withoutConstants(Store& store, Formula f);

// f with `lit` made true.
Formula restricted(Store& store, Formula f, Lit lit, Rewriter& scratch);

// f with every occurrence of the subformula `part`, which has a variable, made `value`.
Formula assuming(Store& store, Formula f, Formula part, bool value, Rewriter& scratch);

// f with `lit` made true, and the constants left standing.
Formula substituted(Store& store, Formula f, Lit lit);

// A table gate written in And, Or and Xor.
Formula shannonExpansion(Store& store, uint64_t table, std::span<const Formula> inputs);

// f with each table gate written in And, Or and Xor, by Shannon expansion over its shared inputs.
Formula withoutTables(Store& store, Formula f);

}  // namespace perebor
