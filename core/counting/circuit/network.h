#pragma once

#include <array>
#include <vector>

#include "formula/traversal.h"

namespace perebor {

// A formula as a network of constraints, whose vertices are its variables and its gates. The
// operands of the conjunction at the top are known to be true, and need no vertex.
struct Network {
  static constexpr uint32_t kFixed = 0xffffffff;

  // One gate. It holds when `table` maps the inputs to the output.
  struct Factor {
    uint64_t table;
    uint32_t output;  // kFixed if the gate must be true
    uint32_t arity;
    std::array<uint32_t, kMaxArity> inputs;  // distinct
  };

  std::vector<Formula> vertices;  // plain nodes
  std::vector<bool> isVariable;
  std::vector<Factor> factors;
};

// For a formula without constants, whose distinct nodes `postorder` has just listed.
Network networkOf(const Store& store, const std::vector<Formula>& nodes, const Postorder& postorder,
                  const std::vector<Formula>& conjuncts);

}  // namespace perebor
