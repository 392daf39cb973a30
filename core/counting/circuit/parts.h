#pragma once

#include <vector>

#include "formula/traversal.h"

namespace perebor {

// Regroups the operands of an And or Xor chain into parts that share no variable; empty if they
// all hang together. `nodes` is the list that `postorder` has just made of the chain.
std::vector<Formula> independentParts(Store& store, const std::vector<Formula>& nodes,
                                      const Postorder& postorder, Kind kind,
                                      const std::vector<Formula>& operands);

}  // namespace perebor
