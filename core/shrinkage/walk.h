#pragma once

#include <vector>

#include "shrinkage/branching.h"
#include "support/bigint.h"
#include "support/monitor.h"

namespace perebor {

struct Tally {
  BigInt count = 0;
  // Agreements with parity minus disagreements (Santhanam, Definition 9), if no leaf is at a cut.
  BigInt advantage = 0;
  uint64_t nodes = 0;
  uint64_t leaves = 0;
  uint64_t tableHits = 0;
  uint64_t tableMisses = 0;
  uint64_t bruteLeaves = 0;
  std::vector<uint64_t> leavesByDepth;  // below the start
};

// Visits the whole subtree of `start`, depth first, in memory that does not grow with the run.
// Formulas that exist before the call stay valid.
Tally walk(BranchingRule& rule, const State& start, Monitor& monitor);

// Frees what a walk has left behind, whenever that outweighs what it still needs.
class Sweeper {
 public:
  explicit Sweeper(BranchingRule& rule) : rule_(rule), keep_(rule.store().nodeCount()) { rearm(); }

  bool due() const { return rule_.store().nodeCount() + rule_.cached() > limit_; }
  void sweep(std::span<Formula* const> roots);

 private:
  void rearm();

  BranchingRule& rule_;
  uint32_t keep_;
  size_t limit_ = 0;
};

}  // namespace perebor
