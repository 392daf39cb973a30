#pragma once

#include <gtest/gtest.h>

#include "oracle.h"
#include "shrinkage/algorithms.h"

namespace perebor {

inline constexpr std::array kPapers = {Paper::Santhanam, Paper::Cks, Paper::Unate,
                                       Paper::FiniteBasis};

// A random formula over n variables with gates of up to six inputs, xors and constants, each in
// some of the draws.
inline Formula anyFormula(Store& store, Random& random, unsigned n, unsigned mostLeaves) {
  const unsigned leaves = 1 + random.below(mostLeaves);
  const bool xors = random.bit();
  const unsigned arity = random.bit() ? 2 : 3 + random.below(4);
  return oracle::randomFormula(store, random, {n, leaves, xors, arity, random.below(4) == 0});
}

inline RulePointer ruleOf(Paper paper, Store& store, unsigned n, unsigned cut) {
  if (paper == Paper::Santhanam) return santhanamRule(store, n);
  if (paper == Paper::Cks) return cksRule(store, n, cut);
  return paper == Paper::Unate ? unateRule(store, n, cut) : finiteBasisRule(store, n);
}

}  // namespace perebor
