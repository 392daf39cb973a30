#pragma once

#include "formula/cnf.h"
#include "formula/store.h"

namespace perebor {

// The circuit that a CNF encodes. Each model of `root` over the inputs, which are the variables
// that no gate defines, extends to exactly one model of the CNF.
struct RecoveredCircuit {
  Formula root;
  uint32_t inputs = 0;
  size_t constraints = 0;  // the clauses that are part of no gate
};

// Finds And, Or and two-input Xor gates in Tseitin's form, in any order and numbering, and any gate
// of at most six inputs that come before it.
//
// Under quantifiers, `ranks` keeps the prefix. It must not fall from one variable to the next. Only
// a variable of odd rank is defined, and only as a function of inputs whose rank is no higher.
RecoveredCircuit recoverCircuit(Store& store, const Cnf& cnf, std::span<const uint32_t> ranks = {});

}  // namespace perebor
