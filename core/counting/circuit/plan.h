#pragma once

#include <vector>

#include "counting/circuit/network.h"
#include "support/monitor.h"
#include "support/random.h"

namespace perebor {

// An order in which to sum a network's vertices out, which is a tree decomposition of it.
struct Plan {
  std::vector<uint32_t> order;  // incomplete if the network is hopelessly wide
  double entries = 0;           // of all the tables on the way
  uint32_t width = 0;           // the largest table has 2^width entries
  // For each vertex, the entries of the tables that it indexes: fixing it would halve those.
  std::vector<double> load;

  bool complete() const { return order.size() == load.size(); }
};

inline constexpr uint32_t kHopelessWidth = 64;

// Greedy minimum fill-in, with ties broken at random. It gives up at a table over `hopelessWidth`
// vertices. Each step scans all that are left, so this suits up to a few thousand.
Plan planElimination(const Network& network, Random& random, Monitor& monitor,
                     uint32_t hopelessWidth = kHopelessWidth);

}  // namespace perebor
