#pragma once

#include <cstdint>
#include <vector>

namespace perebor::ppsz {

// Lemma 3.12 at one depth j. It bounds the chance that a cut comes before a frozen tree's root.
struct CutChance {
  std::vector<double> curve;  // R_j(y), at evenly spaced y from 0 to 1
  double area;                // R_j, its integral, which tends to λₖ
};

// R_j(y) = (y + (1 − y) R_(j−1)(y))^(k−1) from R_0(y) = 0, for j from 0 to `deepest`.
std::vector<CutChance> cutChances(uint32_t width, unsigned deepest);

}  // namespace perebor::ppsz
