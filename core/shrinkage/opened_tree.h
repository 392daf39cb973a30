#pragma once

#include <optional>
#include <string>
#include <vector>

#include "shrinkage/branching.h"
#include "support/bigint.h"
#include "support/monitor.h"

// The part of a decision tree that someone is looking at. A node is addressed by its answers from
// the root, so any part of a huge tree can be opened without building the rest.
namespace perebor {

struct OpenedNode {
  std::string path;
  State state;
  Decision decision;
  std::optional<Reason> reason;
  std::optional<bool> good;
  std::array<size_t, 2> children{};  // 0 where the node is a leaf, or closed
  // Unknown where working them out would take more than a moment.
  std::optional<BigInt> count{};
  std::optional<uint64_t> leaves{};
};

// The work that the totals of all the closed nodes may take together. The defaults come to about
// half a second of counting, and less of walking.
struct Effort {
  uint64_t counting = 24'000'000;
  uint64_t walking = 6'000'000;
};

struct Opening {
  std::string path;               // of the top node, which must exist
  uint32_t depth;                 // levels below it
  std::vector<std::string> open;  // further nodes, which need not exist
  Effort effort{};
  // If opening those took less work than this, each closed node is opened too, by one level.
  uint64_t ahead = 0;
};

// Throws a usage error if there is no such node.
State stateAt(BranchingRule& rule, const State& root, const std::string& path);

// Each node before its children, 0 before 1. Those that `ahead` adds come last.
std::vector<OpenedNode> openTree(BranchingRule& rule, const State& root, Opening opening,
                                 Monitor& monitor);

}  // namespace perebor
