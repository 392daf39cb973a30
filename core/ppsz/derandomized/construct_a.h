#pragma once

#include <vector>

#include "formula/cnf.h"
#include "support/bigint.h"
#include "support/monitor.h"

namespace perebor::ppsz {

// The partial assignment of Lemma 4.1: it has ⌈log₂ S⌉ literals and leaves exactly one solution.
struct GoodAssignment {
  BigInt solutions;  // S
  std::vector<Lit> literals;
  // For each literal of the first loop, the solutions that it leaves: at most half of those before.
  std::vector<BigInt> left;
};

// Construct-a (Algorithm 6), which takes the first variable that will do. Without a solution it
// gives no literals.
GoodAssignment constructA(const Cnf& cnf, Monitor& monitor);

}  // namespace perebor::ppsz
