#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "ppsz/modify.h"
#include "ppsz/restricted.h"

namespace perebor::ppsz {

struct Vertex {
  uint32_t parent;  // the root's is itself
  uint32_t depth;
  std::optional<Var> label;        // none for κ
  std::optional<uint32_t> clause;  // C(v); a leaf has none
};

// Breadth first, so that the root is vertex 0 and a parent comes before its children.
using FrozenTree = std::vector<Vertex>;

inline constexpr size_t kMostVertices = 2000;

// The paper's depth, ⌊log_k τ⌋.
unsigned paperDepth(uint32_t width, unsigned tau);

// Construct-Tree (Algorithm 5) for a variable that is frozen in F, where C(v) is the first
// falsified clause. Throws if the tree has more than kMostVertices vertices.
FrozenTree constructTree(const Restricted& formula, const Assignment& solution, Var root,
                         unsigned depth);

// The event B(σ) of section 3.3.
struct Cut {
  // Whether some cut has only κ and variables that come before the root's in the order.
  bool exists;
  // The highest such cut. If there is none, a path from the root to a leaf that shows it: all its
  // variables come after the root's.
  std::vector<uint32_t> vertices;
  // The clauses of the vertices above the cut, which imply the root's literal once the cut is set.
  Reason reason;
};

Cut cutBefore(const FrozenTree& tree, const Order& order);

}  // namespace perebor::ppsz
