#pragma once

#include <vector>

#include "formula/store.h"

// Linear nodes (Chen, section 3.1).
namespace perebor {

// The xor of `variables`, negated if `constant` is set.
struct LinearForm {
  std::vector<Var> variables;  // increasing
  bool constant = false;

  // Adds another form over GF(2).
  void add(const LinearForm& other);
};

LinearForm linearFormOf(const Store& store, Formula linear);
Formula formulaOf(Store& store, const LinearForm& form);

struct MaximalLinearNode {
  Formula node;
  uint32_t gate;  // tells the parents apart, as positions in the tree
  bool underXor;  // false for the root
};

// The maximal linear nodes of f as a tree.
std::vector<MaximalLinearNode> maximalLinearNodes(const Store& store, Formula f);

}  // namespace perebor
