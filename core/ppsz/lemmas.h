#pragma once

#include "ppsz/implication.h"
#include "ppsz/proof.h"

// The paper's definitions read literally, for PEREBOR_ASSERT. They share no code with the searches.
namespace perebor::ppsz {

// Definition 2.1: the reason has at most τ clauses, which in F_a have a model and imply `lit`.
// It must also be minimal enough for Tarsi's lemma: fewer other variables than clauses.
bool isReason(const Restricted& formula, const Reason& reason, Lit lit, unsigned tau);

// Whether each line is a clause of F_a or the resolvent of two before it, and the last is `lit`.
bool isDerivation(const Restricted& formula, const Proof& proof, Lit lit);

// Line 12 of Modify: a sets every variable and satisfies F.
bool isSolved(const Restricted& formula);

}  // namespace perebor::ppsz
