#include <algorithm>
#include <array>

#include "formula/restriction.h"
#include "formula/truth_table.h"
#include "simplify/rewrite.h"

namespace perebor {
namespace {

// The gate `table` over all the inputs but one.
Formula gateWithout(Store& store, uint64_t table, std::span<const Formula> inputs, unsigned gone) {
  std::array<Formula, kMaxArity> buffer;
  std::copy(inputs.begin(), inputs.end(), buffer.begin());
  std::copy(inputs.begin() + gone + 1, inputs.end(), buffer.begin() + gone);
  const std::span<const Formula> rest(buffer.data(), inputs.size() - 1);
  return rest.size() < 3 ? foldedGate(store, table, rest) : store.gate(table, rest);
}

// Rule 2(c′) of section 6.1. Above three inputs, only two literals that push the gate the same way
// can be identified without losing unateness; among three of one variable, two always do.
bool staysUnate(uint64_t table, std::span<const Formula> inputs, unsigned i, unsigned j) {
  const auto arity = static_cast<unsigned>(inputs.size());
  if (arity == 3) return true;
  const auto pushesUp = [&](unsigned input) {
    const bool increasing = (truth::cofactor(table, arity, input, false) &
                             ~truth::cofactor(table, arity, input, true)) == 0;
    return increasing != inputs[input].negated();
  };
  const auto repeats = std::count_if(inputs.begin(), inputs.end(),
                                     [&](Formula f) { return f.plain() == inputs[i].plain(); });
  return repeats > 2 && pushesUp(i) == pushesUp(j);
}

}  // namespace

// Rules 1(b), 2(b), 2(c) and 3(a) of Chen, section 3.1, for a gate of three inputs or more.
Rewrite rewriteTable(Store& store, Paper paper, uint64_t table, std::span<const Formula> inputs,
                     Rule only) {
  const auto arity = static_cast<unsigned>(inputs.size());
  const auto tries = [&](Rule rule) { return only == Rule::None || only == rule; };
  const auto fixed = [&](unsigned i, bool value = false) {
    return gateWithout(store, truth::cofactor(table, arity, i, value), inputs, i);
  };
  for (unsigned i = 0; i < arity && tries(Rule::ConstantInGate); ++i) {
    if (inputs[i].isConstant()) return {Rule::ConstantInGate, fixed(i, inputs[i] == kTrue)};
  }
  for (unsigned i = 0; i < arity && tries(Rule::IdleInput); ++i) {
    if (!truth::dependsOn(table, arity, i)) return {Rule::IdleInput, fixed(i)};
  }
  for (unsigned j = 1; j < arity && tries(Rule::RepeatedInput); ++j) {
    for (unsigned i = 0; i < j; ++i) {
      if (inputs[i].plain() != inputs[j].plain() || !store.isLiteral(inputs[i])) continue;
      if (paper == Paper::Unate && !staysUnate(table, inputs, i, j)) continue;
      const uint64_t smaller = truth::identify(table, arity, i, j, inputs[i] != inputs[j]);
      return {Rule::RepeatedInput, gateWithout(store, smaller, inputs, j)};
    }
  }
  for (unsigned i = 0; i < arity && tries(Rule::LinearRepresentation); ++i) {
    if (truth::linearIn(table, arity, i)) {
      return {Rule::LinearRepresentation, store.exclusiveOr(inputs[i], fixed(i))};
    }
  }
  return {Rule::None, store.gate(table, inputs)};
}

}  // namespace perebor
