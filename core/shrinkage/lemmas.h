#pragma once

#include <array>

#include "simplify/rewrite.h"

// What the papers prove of one restriction, for PEREBOR_ASSERT.
namespace perebor {

// Whether f|x=0 and f|x=1, simplified by the paper's rules, are as much smaller than the simplified
// f as the paper says. With m occurrences of x, each loses m leaves. Beyond that:
//   Santhanam, proof of Theorem 6: f|x=b loses r_b more.
//   Chen, Kabanets and Saurabh, Lemma 2: neither gains a twig.
//   Chen, sections 3.4 and 6.1: on average they lose a weight of γ·m in Bₖ, and 1.5·m in Uₖ.
bool shrinksAsProved(const Store& store, Paper paper, Formula f, Var x,
                     const std::array<Formula, 2>& children);

}  // namespace perebor
