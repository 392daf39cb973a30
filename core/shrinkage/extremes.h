#pragma once

#include "formula/store.h"

// Formulas whose decision trees are as small, and as large, as can be.
namespace perebor {

// A formula with `models` models among 2^n, in which each variable in turn settles half of what is
// left. Its tree is a path to the lowest 1 bit of the count, and no tree with that count is less
// deep.
Formula pathWithModels(Store& store, uint32_t n, uint64_t models);

// The xor of all n variables, which no fewer than n answers settle.
Formula parityOfAll(Store& store, uint32_t n);

}  // namespace perebor
