#include "simplify/basis.h"

#include <algorithm>
#include <cmath>
#include <queue>

#include "formula/restriction.h"
#include "formula/truth_table.h"
#include "support/limits.h"

namespace perebor {
namespace {

// a ⊕ b = (a ∧ ¬b) ∨ (¬a ∧ b) doubles both sides, so a chain is regrouped with the smallest
// operands deepest: n literals then take about n² leaves, and not 2^n.
Formula xorInDeMorgan(Store& store, Formula f) {
  if (store.kind(f) != Kind::Xor || store.size(f) > limits::kLeaves) return f;
  std::vector<Formula> operands = operandsOf(store, f, Kind::Xor);
  std::priority_queue<uint64_t, std::vector<uint64_t>, std::greater<>> smallest;
  const auto enqueue = [&](size_t i) {
    smallest.push(uint64_t{store.size(operands[i])} << 32 | i);
  };
  const auto take = [&] {
    const auto i = static_cast<uint32_t>(smallest.top());
    smallest.pop();
    return operands[i];
  };
  for (size_t i = 0; i < operands.size(); ++i) enqueue(i);
  while (smallest.size() > 1) {
    const Formula a = take();
    const Formula b = take();
    const Formula onlyA = store.conjunction(a, ~b);
    operands.push_back(store.disjunction(onlyA, store.conjunction(~a, b)));
    enqueue(operands.size() - 1);
  }
  return take();
}

Formula withoutXors(Store& store, Formula f) {
  // A chain is kept whole until the gate above it is reached.
  const auto combine = [&](Formula g, std::span<const Formula> inputs) {
    std::array<Formula, kMaxArity> children;
    for (size_t i = 0; i < inputs.size(); ++i) {
      children[i] = store.kind(g) == Kind::Xor ? inputs[i] : xorInDeMorgan(store, inputs[i]);
    }
    return store.withChildren(g, {children.data(), inputs.size()});
  };
  return xorInDeMorgan(store, Rewriter().run(store, f, keepLeaves(store), combine));
}

}  // namespace

double Basis::exponent() const {
  if (family == Family::DeMorgan) return (5 - std::sqrt(3.0)) / 2;
  return family == Family::Unate ? 1 + 1.0 / (3 * k - 4) : 1;
}

Basis basisOf(const Store& store, Formula f) {
  Basis basis;
  Postorder postorder;
  for (const Formula g : postorder.of(store, f)) {
    const unsigned arity = store.arity(g);
    if (arity < 2) continue;
    basis.k = std::max(basis.k, arity);
    if (!truth::isUnate(store.table(g), arity)) basis.family = Basis::Family::Full;
  }
  if (basis.k > 2 && basis.family == Basis::Family::DeMorgan) basis.family = Basis::Family::Unate;
  return basis;
}

Formula rewrittenInto(Store& store, Formula f, Basis::Family family) {
  const auto combine = [&](Formula g, std::span<const Formula> inputs) {
    if (store.kind(g) != Kind::Table) return store.withChildren(g, inputs);
    const uint64_t table = store.table(g);
    if (inputs.size() < 3) return foldedGate(store, table, inputs);
    const bool fits = family == Basis::Family::Full ||
                      (family == Basis::Family::Unate && truth::isUnate(table, inputs.size()));
    return fits ? store.gate(table, inputs) : shannonExpansion(store, table, inputs);
  };
  f = Rewriter().run(store, f, keepLeaves(store), combine);
  return family == Basis::Family::Full ? f : withoutXors(store, f);
}

}  // namespace perebor
