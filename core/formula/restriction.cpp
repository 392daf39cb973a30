#include "formula/restriction.h"

#include <algorithm>
#include <bit>

#include "formula/truth_table.h"

namespace perebor {
namespace {

Formula binaryGate(Store& store, uint64_t table, Formula a, Formula b) {
  if (table == 0x6 || table == 0x9) return store.exclusiveOr(a, b) ^ (table == 0x9);
  const bool oneRowIsFalse = std::popcount(table) == 3;
  const int row = std::countr_zero(oneRowIsFalse ? ~table : table);
  return store.conjunction(a ^ ((row & 1) == 0), b ^ ((row & 2) == 0)) ^ oneRowIsFalse;
}

auto replacing(const Store& store, Formula part, bool value) {
  return [&store, part, value](Formula g) -> std::optional<Formula> {
    if (g == part.plain()) return Formula::constant(value) ^ part.negated();
    const bool absent = store.isTrivial(g) || !store.mayContain(g, store.lowestVariable(part));
    return absent ? std::optional(g) : std::nullopt;
  };
}

}  // namespace

Formula foldedGate(Store& store, uint64_t table, std::span<const Formula> inputs) {
  std::array<Formula, kMaxArity> kept;
  std::copy(inputs.begin(), inputs.end(), kept.begin());
  auto arity = static_cast<unsigned>(inputs.size());
  const auto drop = [&](unsigned i) {
    table = truth::cofactor(table, arity, i, kept[i] == kTrue);
    for (--arity; i < arity; ++i) kept[i] = kept[i + 1];
  };
  for (unsigned i = arity; i-- > 0;) {
    if (kept[i].isConstant()) drop(i);
  }
  for (unsigned i = arity; i-- > 0;) {
    if (!truth::dependsOn(table, arity, i)) drop(i);
  }
  if (arity == 0) return Formula::constant((table & 1) != 0);
  if (arity == 1) return kept[0] ^ ((table & 1) != 0);
  if (arity == 2) return binaryGate(store, table & 0xf, kept[0], kept[1]);
  return store.gate(table, {kept.data(), arity});
}

Formula withoutConstants(Store& store, Formula f) {
  return Rewriter().run(store, f, keepLeaves(store), [&](Formula g, std::span<const Formula> in) {
    return foldedLike(store, g, in);
  });
}

Formula restricted(Store& store, Formula f, Lit lit, Rewriter& scratch) {
  return assuming(store, f, store.literal(lit), true, scratch);
}

Formula assuming(Store& store, Formula f, Formula part, bool value, Rewriter& scratch) {
  return scratch.run(
      store, f, replacing(store, part, value),
      [&](Formula g, std::span<const Formula> in) { return foldedLike(store, g, in); });
}

Formula substituted(Store& store, Formula f, Lit lit) {
  return Rewriter().run(
      store, f, replacing(store, store.literal(lit), true),
      [&](Formula g, std::span<const Formula> in) { return store.withChildren(g, in); });
}

// Recurses on the arity, which is at most six.
Formula shannonExpansion(Store& store, uint64_t table, std::span<const Formula> inputs) {
  if (inputs.empty()) return Formula::constant((table & 1) != 0);
  const auto arity = static_cast<unsigned>(inputs.size());
  const Formula x = inputs[0];
  const uint64_t low = truth::cofactor(table, arity, 0, false);
  const uint64_t high = truth::cofactor(table, arity, 0, true);
  const Formula f0 = shannonExpansion(store, low, inputs.subspan(1));
  if (low == high) return f0;
  if (truth::linearIn(table, arity, 0)) return folded(store, Kind::Xor, x, f0);
  const Formula f1 = shannonExpansion(store, high, inputs.subspan(1));
  if (f1 == kTrue) return folded(store, Kind::Or, x, f0);
  if (f0 == kTrue) return folded(store, Kind::Or, ~x, f1);
  // A unate input is needed once.
  const Formula when1 = (high & ~low) == 0 ? f1 : folded(store, Kind::And, x, f1);
  const Formula when0 = (low & ~high) == 0 ? f0 : folded(store, Kind::And, ~x, f0);
  return folded(store, Kind::Or, when1, when0);
}

Formula withoutTables(Store& store, Formula f) {
  return Rewriter().run(store, f, keepLeaves(store), [&](Formula g, std::span<const Formula> in) {
    return store.kind(g) == Kind::Table ? shannonExpansion(store, store.table(g), in)
                                        : store.withChildren(g, in);
  });
}

}  // namespace perebor
