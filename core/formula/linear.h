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

  // Gaussian elimination on sparse rows, each of which has its first variable for a pivot. Adds
  // rows until this form's first variable is no pivot, so it ends as a constant exactly if the rows
  // span it. `rowOf` gives a pointer to the row with a pivot, or null.
  template <class RowOf>
  void reduce(const RowOf& rowOf) {
    while (const LinearForm* row = variables.empty() ? nullptr : rowOf(variables[0])) add(*row);
  }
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
