#pragma once

#include "formula/instance.h"
#include "support/monitor.h"

namespace perebor::qbf {

// An instance without a prefix, whose models are the assignments to the free variables that make
// the quantified one true. Those come first and keep their order, and `free` still says how many
// they are. If it `mayProject`, an outer ∃ block may stay, as the hidden variables of a projection.
Instance withoutQuantifiers(Instance& instance, bool mayProject, Monitor& monitor);

}  // namespace perebor::qbf
