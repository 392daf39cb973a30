#pragma once

#include <optional>
#include <vector>

#include "ppsz/modify.h"
#include "ppsz/proof.h"

namespace perebor::ppsz {

// One iteration of Modify's loop (Definition 2.4).
struct Step {
  Lit literal;
  Reason reason;  // a smallest one; empty for a guess
  Proof proof{};
  bool forced() const { return !reason.empty(); }
};

struct Trace {
  std::vector<Step> steps;
  Outcome outcome = Outcome::Solution;
  // A conflict is an empty clause of the input, or else two reasons for the next variable.
  std::optional<uint32_t> emptyClause;
  Reason reasonForTrue;
  Reason reasonForFalse;
  std::vector<Proof> conflictProofs;  // from those reasons, of true and then of false
};

// A run of Modify with the reason for each step.
Trace trace(Modify& modify, const Order& order, const Bits& bits);

}  // namespace perebor::ppsz
