#pragma once

#include <functional>

#include "query/shrinkage/paper_run.h"
#include "simplify/matches.h"

// What the Simplify view and its exercise share.
namespace perebor {

inline constexpr size_t kLongestStepText = 600;

Paper paperOfRules(Request& request);

// The option `set`.
std::vector<Lit> literalsToSet(Request& request);

// The nodes of a formula as a tree. `isNext` marks those that the next step acts on.
Value formulaNodes(const Instance& instance, const std::vector<Place>& places,
                   const std::function<bool(size_t)>& isNext);

}  // namespace perebor
