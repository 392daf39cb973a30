#pragma once

#include <cstdint>
#include <vector>

#include "ppsz/modify.h"
#include "support/bigint.h"

// The probability that one try of PPSZ succeeds (Definition 2.3).
namespace perebor::ppsz {

inline constexpr uint32_t kMostExactVariables = 12;

// Equation (1), in lowest terms, for at most kMostExactVariables variables.
Fraction exactChance(Modify& modify);

struct Estimate {
  uint64_t successes;
  // Wilson's 95% interval.
  double low;
  double high;
};

// Counts the successes among the first `samples` tries that ppsz() makes with this seed.
Estimate estimateChance(Modify& modify, uint64_t seed, uint64_t samples);

// Entry g is how many of `samples` random orders have G(α, σ) = g. The last entry is not 0.
std::vector<uint64_t> guessHistogram(Modify& modify, const Assignment& solution, uint64_t seed,
                                     uint64_t samples);

}  // namespace perebor::ppsz
