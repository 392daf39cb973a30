#pragma once

#include <optional>
#include <vector>

#include "formula/cnf.h"
#include "support/monitor.h"

namespace perebor::ppsz {

// The literals that hold in every solution (Definition 2.5), by variable, or nothing if there is no
// solution. Their variables are frozen, and the others are liquid.
std::optional<std::vector<Lit>> frozenLiterals(const Cnf& cnf, Monitor& monitor);

}  // namespace perebor::ppsz
