#pragma once

#include <optional>

#include "formula/cnf.h"
#include "formula/store.h"

namespace perebor {

// The clauses of f in the order written, repeats included, if f is a conjunction of disjunctions of
// literals. A false leaf is left out, and so is a clause with a true one.
std::optional<Cnf> clauseForm(const Store& store, Formula f, uint32_t variables);

}  // namespace perebor
