#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "graph/fill_graph.h"
#include "support/monitor.h"

namespace perebor {

// A tree decomposition as an elimination forest: vertex v has the bag {v} ∪ separators[v], which
// cuts v's descendants off from the rest of the graph.
struct TreeDecomposition {
  static constexpr uint32_t kRoot = UINT32_MAX;

  std::vector<uint32_t> order;  // of elimination, so children come before their parents
  std::vector<uint32_t> parents;
  Graph separators;
  // How many vertices at the end of the order were not eliminated, being hubs or beyond the
  // effort. They form a path, belong to every bag, and are listed in no separator of their own.
  uint32_t core = 0;
  uint32_t width = 0;  // the largest separator, or an upper bound if there is a core
  double cost = 0;     // Σ 2^|bag|, with sizes capped at 900
};

struct DecompositionOptions {
  uint64_t seed = 0;             // 0 is plain min-fill; others vary the rule and its ties
  uint64_t effort = 20'000'000;  // steps of about a nanosecond, beyond 200 for each vertex and edge
};

// Greedy elimination by least fill-in (see Bodlaender and Koster 2010).
TreeDecomposition decompose(const Graph& graph, const DecompositionOptions& options,
                            Monitor& monitor);

// For each vertex, the depth of the first bag that holds it, once the tree is hung from its
// centroid. Branching in this order splits the graph early. Long thin parts are halved again and
// again, so that a path gets logarithmic depth.
std::vector<uint32_t> branchingDepths(const TreeDecomposition& decomposition);

}  // namespace perebor
