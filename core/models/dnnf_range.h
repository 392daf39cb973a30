#pragma once

#include <vector>

#include "models/dnnf.h"
#include "support/monitor.h"

namespace perebor {

// Of the circuit's models that start with `prefix`, appends `count` in the order of the truth
// table, after skipping `skip`. There must be that many.
void appendRange(const Dnnf& circuit, const Model& prefix, BigInt skip, uint32_t count,
                 std::vector<Model>& models, Monitor& monitor);

}  // namespace perebor
