#pragma once

#include "formula/cnf.h"
#include "formula/store.h"

// Encodings into plain clauses. The given variables keep their numbers, and each fresh one is a
// function of earlier ones, so every model extends in exactly one way and counts are preserved.
namespace perebor {

// Tseitin's encoding, with one fresh variable for each shared gate and each chain of ∧ or ∨. A
// conjunct of f that is a clause stays a clause.
Cnf tseitin(Store& store, Formula f, uint32_t variables);

// The clauses as they are, followed by clauses for the xor lines.
Cnf withoutXors(const Cnf& cnf);

}  // namespace perebor
