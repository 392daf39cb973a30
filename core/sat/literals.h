#pragma once

#include <span>
#include <vector>

#include "formula/literal.h"

namespace perebor::sat {

void sortLiterals(std::span<Lit> literals);

// Sorts a clause and drops its repeats. False if it is a tautology.
bool normalize(std::vector<Lit>& clause);

}  // namespace perebor::sat
