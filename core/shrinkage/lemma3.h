#pragma once

#include <vector>

#include "shrinkage/occurrences.h"

namespace perebor {

enum class LemmaCase : uint8_t { One, Two, ThreeA, ThreeB };

struct CaseChoice {
  LemmaCase which;
  std::vector<Var> variables;  // to restrict, in cases 2 and 3
};

// The first case of Chen's Lemma 3 that holds for a simplified, non-constant f with n variables
// free, and the variables that the proof of Theorem 3 restricts in it.
CaseChoice chooseCase(const Store& store, Formula f, uint32_t n, Occurrences& scratch);

}  // namespace perebor
