#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shrinkage/branching.h"
#include "support/monitor.h"

namespace perebor {

// A decision tree that a student builds in the algorithm's order: at an inner node a variable is
// chosen, and once a node's children are counted, so is the node.
class TreeByHand {
 public:
  struct Node {
    std::string path;
    State state;
    size_t parent = 0;
    size_t low = 0;  // its 0 child, which the 1 child follows; 0 until a variable is chosen
    Var question = 0;
    std::optional<uint64_t> count{};
  };

  // How a variable of the present formula stands among the others.
  struct Standing {
    Weight merit;
    Weight best;
    int64_t bestVariables = 0;

    bool isBest() const { return merit == best; }
  };

  // Throws if the tree is too large for a person.
  TreeByHand(BranchingRule& rule, const State& root, Monitor& monitor);

  const std::vector<Node>& nodes() const { return nodes_; }
  const Node& here() const { return nodes_[at_]; }
  bool asksVariable() const { return !here().state.f.isConstant() && here().low == 0; }
  bool done() const { return nodes_[0].count.has_value(); }

  // The algorithm's own choice, which is the first of those that tie.
  Var modelVariable();
  Standing standingOf(Var var);
  uint64_t countHere() const;

  // Each returns whether the move is right, and a wrong one changes nothing.
  bool choose(Var var);
  bool count(uint64_t models);

 private:
  BranchingRule& rule_;
  std::vector<Node> nodes_;
  size_t at_ = 0;
};

}  // namespace perebor
