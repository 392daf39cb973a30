#pragma once

#include "formula/store.h"

namespace perebor {

// f, which has no constants, with each at-most-one among its conjuncts written as binary clauses,
// however it was written before, and likewise each xor of two literals. A clause learner does
// better on those than on the variables that Tseitin's encoding would add.
Formula withPairwiseClauses(Store& store, Formula f);

}  // namespace perebor
