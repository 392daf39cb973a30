#pragma once

#include <memory>

#include "shrinkage/branching.h"
#include "simplify/rewrite.h"

// The branching rules. Each has a file of its own, under its name.
namespace perebor {

using RulePointer = std::unique_ptr<BranchingRule>;

RulePointer santhanamRule(Store& store, uint32_t n);
// Branches until k variables are free.
RulePointer cksRule(Store& store, uint32_t n, uint32_t k);
// Stops at formulas of at most `small` leaves.
RulePointer unateRule(Store& store, uint32_t n, uint32_t small);
RulePointer finiteBasisRule(Store& store, uint32_t n);
// The full tree of depth n, to draw beside the others. Counting by brute force uses the kernel.
RulePointer bruteRule(Store& store, uint32_t n);

// The papers take k = n^α and `small` = n^δ, for constants that they leave open. This is ⌊√n⌋,
// but 0 up to 12 variables, so that a small example shows its whole tree.
uint32_t defaultCut(uint32_t n);

}  // namespace perebor
