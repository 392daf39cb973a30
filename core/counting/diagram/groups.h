#pragma once

#include "counting/diagram/circuit.h"

namespace perebor::diagram {

// Conjuncts that are about the same variables, and so may well be one constraint: a clause that
// asks for one of a row, with whatever says that there are no two.
struct Group {
  Numbers conjuncts;
  Numbers variables;  // in increasing order, without helpers; none if there are very many
};

struct Groups {
  explicit Groups(const Circuit& circuit);

  std::vector<Group> list;
  // A helper is a variable that occurs only in short conjuncts, beside one that occurs in a long
  // one, as those of a sequential counter do. For each variable, the helpers that it is beside.
  std::vector<Numbers> helpers;
};

}  // namespace perebor::diagram
