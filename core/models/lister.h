#pragma once

#include <span>
#include <vector>

#include "formula/cnf.h"
#include "models/dnnf.h"
#include "support/monitor.h"

namespace perebor {

// Up to `limit` models over the shown variables, in the order of the truth table and after the
// first `skip`. It asks a solver and counts nothing, so it suits the start of a list.
std::vector<Model> listBySolver(const Cnf& cnf, std::span<const Var> shown, uint64_t skip,
                                uint32_t limit, Monitor& monitor);

}  // namespace perebor
