#pragma once

#include "formula/instance.h"

namespace perebor {

// The weights of the shown variables as whole numbers, by the literal of a place among them. Every
// total that they give is `denominator` times too large.
struct WholeWeights {
  std::vector<BigInt> byLiteral;  // none if the instance has no weights
  BigInt denominator = 1;
};
WholeWeights wholeWeights(const Instance& instance);

}  // namespace perebor
