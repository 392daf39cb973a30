#pragma once

#include <cstdint>
#include <optional>

#include "ppsz/modify.h"
#include "support/random.h"

namespace perebor::ppsz {

// What one try is given: σ and β.
struct Try {
  Order order;
  Bits bits;
};

// Lines 1 and 2 of Algorithm 1. Links store seeds, so what a seed gives must never change.
Try drawTry(uint32_t variables, Random& random);

struct PpszResult {
  uint64_t tries = 0;
  std::optional<Assignment> solution;
  Try winner;  // with only the bits that it used
};

// PPSZ (Algorithm 1), repeated until a try succeeds or `tries` have failed.
PpszResult ppsz(Modify& modify, uint64_t seed, uint64_t tries);

}  // namespace perebor::ppsz
