#pragma once

#include <functional>

#include "counting/diagram/parts.h"

namespace perebor::diagram {

// Swaps of two groups' variables that leave the rest of the problem as it is, such as two holes of
// the pigeonhole principle. A state and its image under one have the same count.
class Symmetries {
 public:
  // Whether the variables of two levels have the same weights.
  using Alike = std::function<bool(uint32_t, uint32_t)>;

  Symmetries(Parts& parts, const Alike& alike, const bdd::Budget& budget);

  // Finds the swaps that hold for the states before this level. Whether there are any.
  bool turnTo(uint32_t level);
  // Applies them for as long as that raises the state's rank. It is then out of order.
  void settle(Numbers& state) const;
  uint64_t bytes() const { return bytes_; }

 private:
  struct Swap {
    Numbers lefts;  // the levels that it exchanges, in pairs
    Numbers rights;
    uint32_t from;     // the first level at which it may hold
    Numbers images{};  // by node, once they are needed
  };

  void findImages(Swap& swap);

  Parts& parts_;
  const bdd::Budget& budget_;
  uint32_t edges_;  // those that the parts were built with
  uint64_t mostEdges_ = 0;
  std::vector<Swap> swaps_;
  Numbers holding_;  // the places of the swaps of this level
  Numbers shapes_;   // by edge, a hash that ignores the variables' names
  uint64_t bytes_ = 0;
};

}  // namespace perebor::diagram
