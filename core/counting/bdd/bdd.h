#pragma once

#include <vector>

#include "counting/bdd/budget.h"

namespace perebor::bdd {

// A function: twice a node's number, and one more for its negation.
using Edge = uint32_t;
inline constexpr Edge kNo = 0;
inline constexpr Edge kYes = 1;

// Reduced ordered binary decision diagrams with complement edges, in one table of unique nodes.
// Level 0 is decided first. No node is ever freed.
class Bdd {
 public:
  static constexpr uint32_t kBottom = UINT32_MAX;  // the level of the constants

  explicit Bdd(const Budget& budget);

  uint32_t level(Edge f) const { return nodes_[f >> 1].level; }
  Edge child(Edge f, bool value) const { return nodes_[f >> 1].children[value ? 1 : 0] ^ (f & 1); }
  uint32_t edgeCount() const { return 2 * static_cast<uint32_t>(nodes_.size()); }
  uint64_t bytes() const { return uint64_t{kBytesASlot} * slots_.size(); }

  // Both children must lie below the level.
  Edge decision(uint32_t level, Edge low, Edge high);
  // If f then g, else h.
  Edge ite(Edge f, Edge g, Edge h);

 private:
  static constexpr uint32_t kBytesASlot = 14;  // with half a node, and a quarter of a result
  struct Node {
    uint32_t level;
    Edge children[2];  // the first is never negated
  };
  struct Call {
    Edge f, g, h, result;
  };
  struct Frame {
    Call call;  // whose result is at first that of the low side
    uint32_t level;
    bool negated;
    bool hasLow;
  };

  uint32_t& slotOf(const Node& node);
  Call& cached(const Call& call);
  void grow();

  const Budget& budget_;
  std::vector<Node> nodes_;
  std::vector<uint32_t> slots_;  // open addressing; 0 is empty
  std::vector<Call> results_;    // a newer one takes an older one's place
  std::vector<Frame> frames_;
};

}  // namespace perebor::bdd
