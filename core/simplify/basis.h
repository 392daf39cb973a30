#pragma once

#include "formula/store.h"

namespace perebor {

// The de Morgan basis, Uₖ (the unate gates of up to k inputs) or Bₖ (all of them).
struct Basis {
  enum class Family { DeMorgan, Unate, Full };
  Family family = Family::DeMorgan;
  unsigned k = 2;

  // The shrinkage exponent that the papers prove: γ = (5 − √3)/2, Γₖ = 1 + 1/(3k − 4), or 1.
  double exponent() const;
};

// The smallest basis that holds f.
Basis basisOf(const Store& store, Formula f);

// f in the family's gates, where a gate of fewer than three inputs is an And, Or or Xor. Gates that
// are in the family already stay as they are.
Formula rewrittenInto(Store& store, Formula f, Basis::Family family);

}  // namespace perebor
