#pragma once

#include <string>

#include "formula/instance.h"

namespace perebor {

// Sixteen hexadecimal digits that stand for what a text says: its variables and their order, the
// formula gate by gate, the quantifiers, the projection and the weights. Students' work is filed
// under it, so it may never change.
std::string digestOf(const Instance& instance);

}  // namespace perebor
