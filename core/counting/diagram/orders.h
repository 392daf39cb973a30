#pragma once

#include <string>

#include "counting/diagram/groups.h"

namespace perebor::diagram {

// Distinct orders of all the variables, the likelier first. Each is good on some kind of formula.
// The variables that do not occur come last.
std::vector<Numbers> ordersFor(const Circuit& circuit, const Groups& groups,
                               std::span<const std::string> names);

}  // namespace perebor::diagram
