#pragma once

#include <cstdint>

#include "ppsz/derandomized/dppsz.h"

namespace perebor::ppsz {

// The rounds that stand in for the o(n) of the paper's cutoff.
inline constexpr uint32_t kSlack = 2;

// The last round of dPPSZ on a formula with this many variables left: ⌈(1 − λₖ)·left⌉ + kSlack.
uint32_t cutoff(uint32_t width, uint32_t left);

// The algorithm in the proof of Theorem 1 (section 4). Instances 0 to n take turns of kSlice tries,
// and instance i runs dPPSZ, with a cutoff, under each assignment to each set of i variables. A
// search starts from as many literals as its instance's number. The watcher is shown that of the
// first instance that still has work.
//
// The paper assumes a solution. Here, a set of variables whose every assignment is refuted proves
// that there is none. Instance n finds such a set if no other does.
Decision dppszGeneral(Modify& modify, unsigned independence, const Watcher& watcher = {});

}  // namespace perebor::ppsz
