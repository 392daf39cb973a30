#pragma once

#include <string>

#include "formula/instance.h"
#include "text/write/write.h"

// Whole instances as text that reads back with the same answer. What a format cannot say is an
// input error, never left out.
namespace perebor {

// The typed syntax, in the Plain or the Latex style. It reads back as the same formula over the
// same variables. Definitions keep shared and deeply nested parts within the limits.
std::string toTyped(const Instance& instance, Style style);

// Clauses with the same count. Fresh variables follow the instance's own.
std::string toDimacs(Instance& instance);
// Clauses with the same value. Fresh variables are innermost and existential.
std::string toQdimacs(Instance& instance);

}  // namespace perebor
