#pragma once

#include <optional>
#include <vector>

#include "formula/traversal.h"

// Two ways to remove parities from a formula without branching.
namespace perebor {

// x ⊕ G is a fair coin, independent of all else, if x occurs nowhere else: x can stand for it. The
// result has the same share of models. `nodes` is the list that `postorder` has just made.
Formula withoutMaskedParts(Store& store, const std::vector<Formula>& nodes,
                           const Postorder& postorder, Formula f, Rewriter& scratch);

// The conjunction has a share 2^−rank of that of `rest`.
struct Solved {
  Formula rest;
  uint32_t rank;
};

// Gaussian elimination on the linear conjuncts, literals among them, with each pivot substituted
// into the other conjuncts. Nothing if no conjunct is linear.
std::optional<Solved> solveLinearConjuncts(Store& store, const std::vector<Formula>& conjuncts,
                                           Rewriter& scratch);

}  // namespace perebor
