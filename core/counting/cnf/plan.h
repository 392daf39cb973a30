#pragma once

#include "counting/cnf/brancher.h"
#include "graph/tree_decomposition.h"
#include "sat/preprocess/problem.h"

namespace perebor::cnf {

// The best tree decomposition so far of a problem's graph, and the branching order that follows.
//
// The graph is the primal one, in which a clause is a clique. If that is too large, each long
// clause is a vertex instead.
class Plan {
 public:
  Plan(const Problem& problem, Monitor& monitor);

  // Tries other decompositions with this much more work, unless they cost more than they could
  // save.
  void improve(uint64_t work);
  // Makes the guidance strict, if that is sure to end within a few times this much work, which a
  // looser search has spent. Whether that is a change.
  bool insistAfter(uint64_t work);
  double cost() const { return best_.cost; }

  // Whether the decomposition's separators are much smaller than the graph.
  bool separates() const;

  // The variables in an order that keeps each subtree together.
  std::vector<Var> layout() const;
  // For the variables as that layout numbers them.
  Guidance guidance(std::span<const Var> layout) const;

 private:
  double breadthAt(uint32_t width) const;
  double penaltyPerLevel() const;

  Monitor& monitor_;
  uint32_t variables_;
  bool projects_;
  bool insists_ = false;
  Graph graph_;
  TreeDecomposition best_;
  uint64_t tries_ = 0;
  uint64_t workPerTry_ = 0;
  uint64_t credit_ = 0;  // work that was granted, and is not yet enough for a try
};

}  // namespace perebor::cnf
