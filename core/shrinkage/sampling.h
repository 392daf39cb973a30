#pragma once

#include <functional>
#include <vector>

#include "shrinkage/branching.h"
#include "simplify/rewrite.h"
#include "support/monitor.h"
#include "support/random.h"

// Shrinkage, measured along random branches.
namespace perebor {

// The measures of the formula at each depth of one branch, down to its constant.
using Branch = std::vector<Measures>;

struct Sampling {
  Basis basis;  // which weight to take
  uint32_t samples;
  uint64_t seed;
  bool oneTree = true;  // false where the rule itself draws lots
};

using SamplesSoFar = std::function<void(const std::vector<Branch>&)>;

// Branches of a rule without a cut, with a fair coin for each answer.
std::vector<Branch> sampleBranches(BranchingRule& rule, const State& root, Sampling sampling,
                                   Monitor& monitor, const SamplesSoFar& onSample = {});

// A measure over all branches at one depth. `low` and `high` hold the middle 80%.
struct Spread {
  double mean, min, low, median, high, max;
};

// A branch that has ended counts as 0. There must be a branch.
Spread spreadAt(const std::vector<Branch>& branches, size_t depth, double Measures::*measure);

// The baseline: a random restriction, which sets any free variable, in the formula or not.
std::unique_ptr<BranchingRule> randomRule(Store& store, uint32_t n, Paper paper, uint64_t seed);

}  // namespace perebor
