#pragma once

#include <cstdint>

namespace perebor::ppsz {

// λₖ = Σ 1 / (j(kj − j + 1)) of Theorem 1: in the limit, the share of frozen variables that are
// forced. For k ≥ 2.
double lambda(uint32_t width);

// Theorem 1: a k-CNF with 2^(δn) solutions is solved in time 2^(exponent·n + o(n)).
double theorem1Exponent(uint32_t width, double delta);

}  // namespace perebor::ppsz
