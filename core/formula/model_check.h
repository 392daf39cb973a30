#pragma once

#include "formula/instance.h"

// Checks a solver's answer against the input as written, with none of the solver's code.
namespace perebor {

bool satisfies(const Cnf& cnf, const Assignment& values);

// Throws an internal error unless `values`, which a search has found, satisfy the instance.
void checkModel(Instance& instance, const Assignment& values);

}  // namespace perebor
