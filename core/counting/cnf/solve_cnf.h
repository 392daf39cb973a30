#pragma once

#include <optional>

#include "formula/cnf.h"
#include "support/monitor.h"

namespace perebor {

// A model of the clauses and the xors, if there is one. For assumptions, budgets and repeated
// calls, see sat::Solver in solver.h.
std::optional<Assignment> solveCnf(const Cnf& cnf, Monitor& monitor);

}  // namespace perebor
