#pragma once

#include <cstdint>
#include <numeric>
#include <vector>

namespace perebor {

// Disjoint sets of the numbers below a bound, with path halving (Tarjan and van Leeuwen 1984).
class UnionFind {
 public:
  explicit UnionFind(size_t size) : parents_(size) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  // The member that stands for the item's set.
  uint32_t leaderOf(uint32_t item) {
    while (parents_[item] != item) item = parents_[item] = parents_[parents_[item]];
    return item;
  }

  // The leader of `into` leads the union.
  void unite(uint32_t item, uint32_t into) {
    const uint32_t leader = leaderOf(into);
    parents_[leaderOf(item)] = leader;
  }

 private:
  std::vector<uint32_t> parents_;
};

}  // namespace perebor
