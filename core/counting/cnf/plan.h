#pragma once

#include "counting/cnf/problem.h"
#include "counting/cnf/tree_decomposition.h"

namespace perebor::cnf {

// The best tree decomposition so far of a problem's primal graph, and the order that follows.
class Plan {
 public:
  Plan(const Problem& problem, Monitor& monitor);

  // Tries other decompositions until the deadline, or until they cost more than they could save.
  void improve(uint64_t deadline);
  const TreeDecomposition& decomposition() const { return best_; }
  // Whether every clause lies in a bag, and the decomposition is narrow enough to steer a search.
  bool isNarrow() const;

  // The variables in an order that keeps each subtree together.
  std::vector<Var> layout() const;
  // What to take off the branching score of each variable of the layout.
  std::vector<float> penalties(std::span<const Var> layout) const;

 private:
  Monitor& monitor_;
  bool complete_ = true;
  Graph graph_;
  TreeDecomposition best_;
  uint64_t tries_ = 0;
  uint64_t workPerTry_ = 0;
};

}  // namespace perebor::cnf
