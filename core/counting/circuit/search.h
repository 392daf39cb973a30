#pragma once

#include <vector>

#include "counting/circuit/share.h"
#include "counting/circuit/tactics.h"
#include "formula/node_map.h"

namespace perebor {

// The formula counter of `auto`: a depth-first search over the reductions of tactics.h, with a
// cache of subformulas. The cache is keyed by a formula's identity in the store, so a hit is exact.
class FormulaCounter {
 public:
  FormulaCounter(Store& store, Monitor& monitor, const FormulaSettings& settings = {})
      : store_(store), monitor_(monitor), settings_(settings), tactics_(store, monitor, settings) {}

  // Formulas that exist before the call stay valid.
  Share shareOf(Formula f);

  uint64_t nodes() const { return nodes_; }
  uint64_t leaves() const { return leaves_; }

 private:
  struct Frame {
    Formula f;
    Reduction reduction;  // whose `share` gathers the parts that are done
    size_t next = 0;
  };

  bool enter(Formula f, Share& share);
  void absorb(Frame& frame, const Share& share) const;
  void sweep();
  Progress progress() const;

  Store& store_;
  Monitor& monitor_;
  FormulaSettings settings_;
  Tactics tactics_;
  std::vector<Frame> frames_;
  NodeMap<uint32_t> cached_;
  std::vector<Share> shares_;  // of plain formulas
  size_t cachedWords_ = 0;
  uint32_t keep_ = 0;  // the caller's nodes, which no sweep frees
  size_t limit_ = 0;   // of the nodes before the next sweep
  uint64_t nodes_ = 0;
  uint64_t leaves_ = 0;
};

}  // namespace perebor
