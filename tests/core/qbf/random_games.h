#pragma once

#include "qbf/game.h"
#include "qbf_oracle.h"

namespace perebor::qbf {

// By turns a formula over any gates, clauses, negated clauses, and a conjunction of small formulas.
inline Instance randomQbf(uint64_t seed, unsigned mostVariables) {
  Random random(seed);
  Instance instance;
  Store& store = instance.store;
  const unsigned n = instance.variables = 1 + random.below(mostVariables);
  instance.prefix = oracle::randomPrefix(random, n);
  if (seed % 4 == 0) {
    instance.root =
        oracle::randomFormula(store, random, {n, 1 + random.below(5 * n), true, 4, true});
    return instance;
  }
  Formula all = kTrue;
  for (unsigned parts = 1 + random.below(2 * n); parts > 0; --parts) {
    Formula part = oracle::randomFormula(store, random, {n, seed % 4 == 3 ? 3U : 1U, true, 3});
    for (unsigned more = 1 + random.below(3); more > 0; --more) {
      part = store.disjunction(part, oracle::randomFormula(store, random, {n, 1}));
    }
    all = store.conjunction(all, part);
  }
  instance.root = all ^ (seed % 4 == 2);
  return instance;
}

// The plain evaluator's verdict after these moves, with the variables that they skip false.
inline bool valueAfter(const Instance& instance, Position moves) {
  uint64_t point = 0;
  for (const Lit move : moves) {
    if (move.positive()) point |= uint64_t{1} << (*instance.prefix)[move.var()].var;
  }
  return oracle::gameValue(instance.store, *instance.root, *instance.prefix,
                           moves.empty() ? 0 : moves.back().var() + 1, point);
}

}  // namespace perebor::qbf
