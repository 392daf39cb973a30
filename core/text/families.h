#pragma once

#include <string>
#include <vector>

#include "formula/instance.h"

namespace perebor {

// The variables that have one stem and the same number of subscripts.
struct VariableFamily {
  std::string name;
  std::vector<uint32_t> sizes;  // how many values each subscript takes
  uint32_t variables = 0;
};

// Of a typed formula, in the order of its variables. A lone name such as q_i has no sizes, and is
// listed only beside a family of its stem.
std::vector<VariableFamily> variableFamiliesOf(const Instance& instance);

}  // namespace perebor
