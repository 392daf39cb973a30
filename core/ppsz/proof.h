#pragma once

#include <array>
#include <optional>
#include <vector>

#include "ppsz/implication.h"

namespace perebor::ppsz {

// A clause of the reason less its false literals, or else the resolvent of two earlier lines.
struct ProofLine {
  std::vector<Lit> clause;  // by variable
  std::optional<uint32_t> source;
  std::array<uint32_t, 2> from{};
};

using Proof = std::vector<ProofLine>;

// Derives `lit` by resolution from a minimal reason for it in F_a. The reason's clauses come first,
// and every line but the last is used.
Proof derive(const Restricted& formula, const Reason& reason, Lit lit);

}  // namespace perebor::ppsz
