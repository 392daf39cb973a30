#pragma once

#include <functional>
#include <vector>

#include "formula/kernel.h"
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

// A node as a walk meets it, each before its children and 0 before 1.
struct Visit {
  const State& state;
  const Decision& decision;
  bool tableHit = false;
  Kernel::Count count{};  // at a cut
};

// What else to do on a walk.
struct Watch {
  // Nodes this far below the start are visited, and their children are left out of everything.
  uint32_t depth = UINT32_MAX;
  // Returns false to end the walk.
  std::function<bool(const Visit&)> onVisit{};
  // Gets the leaves so far, whenever the monitor is due.
  std::function<void(const Tally&)> onProgress{};
};

// Visits the whole subtree of `start`, depth first, in memory that does not grow with the run.
// Formulas that exist before the call stay valid.
Tally walk(BranchingRule& rule, const State& start, Monitor& monitor, const Watch& watch = {});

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
