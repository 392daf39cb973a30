#pragma once

#include <span>
#include <vector>

#include "formula/instance.h"

// What the readers share in building an instance.
namespace perebor {

inline constexpr uint64_t kIteTable = 0xd8;
inline constexpr uint64_t kMajorityTable = 0xe8;

// The operands joined by And, Or or Xor and grouped to the left; the neutral constant for none.
Formula chainOf(Store& store, Kind kind, std::span<const Formula> operands);

// The whole prefix: the variables that `bound` leaves free come first, as existential ones.
std::vector<Quantified> withFreeVariables(const std::vector<Quantified>& bound, uint32_t variables);

}  // namespace perebor
