#include <algorithm>

#include "graph/tree_decomposition.h"

namespace perebor {
namespace {

// Hangs the tree of bags from centroids. A bag is named by its vertex.
class Hanger {
 public:
  explicit Hanger(const TreeDecomposition& decomposition)
      : separators_(decomposition.separators),
        links_(separators_.size()),
        cut_(separators_.size()),
        above_(separators_.size()),
        sizes_(separators_.size()),
        bagDepths_(separators_.size()),
        depths_(separators_.size(), kUnplaced) {
    const std::vector<uint32_t>& order = decomposition.order;
    const size_t coreStart = order.size() - decomposition.core;
    for (size_t i = coreStart; i < order.size(); ++i) {
      depths_[order[i]] = 0;
      cut_[order[i]] = true;
    }
    for (size_t i = 0; i < coreStart; ++i) {
      const uint32_t parent = decomposition.parents[order[i]];
      if (parent == TreeDecomposition::kRoot || cut_[parent]) {
        pieces_.push_back({order[i], decomposition.core > 0 ? 1U : 0U, decomposition.core == 0});
      } else {
        links_[parent].push_back(order[i]);
        links_[order[i]].push_back(parent);
      }
    }
  }

  std::vector<uint32_t> run() {
    while (!pieces_.empty()) {
      const Piece piece = pieces_.back();
      pieces_.pop_back();
      walkFrom(piece.entry);
      const uint32_t middle = centroid();
      if (piece.whole || isWorthHalving(middle)) {
        cutAt(middle, piece.depth);
      } else {
        placeDownwards(piece.depth);
      }
    }
    return std::move(depths_);
  }

 private:
  static constexpr uint32_t kUnplaced = UINT32_MAX;

  struct Piece {
    uint32_t entry;
    uint32_t depth;
    bool whole;  // no placed vertex borders on it
  };

  void walkFrom(uint32_t entry) {
    walk_.assign(1, entry);
    above_[entry] = entry;
    for (size_t i = 0; i < walk_.size(); ++i) {
      const uint32_t bag = walk_[i];
      sizes_[bag] = 1;
      for (const uint32_t next : links_[bag]) {
        if (cut_[next] || next == above_[bag]) continue;
        above_[next] = bag;
        walk_.push_back(next);
      }
    }
  }

  uint32_t centroid() {
    for (size_t i = walk_.size() - 1;; --i) {
      const uint32_t bag = walk_[i];
      if (2 * size_t{sizes_[bag]} > walk_.size()) return bag;
      sizes_[above_[bag]] += sizes_[bag];
    }
  }

  // Going down a piece of m bags of size w takes about 2^w m² steps. Halving it takes 8^w m log m,
  // since each half then has a boundary at both ends.
  bool isWorthHalving(uint32_t bag) const {
    const size_t width = separators_[bag].size();
    constexpr size_t kWidest = 11;    // beyond it, no piece is long enough
    constexpr size_t kLogarithm = 8;  // of a typical length
    return width <= kWidest && (kLogarithm << (2 * width)) <= walk_.size();
  }

  // Whether the bag has a vertex that is new.
  bool place(uint32_t bag, uint32_t depth) {
    bool placed = false;
    const auto visit = [&](uint32_t v) {
      if (depths_[v] != kUnplaced) return;
      depths_[v] = depth;
      placed = true;
    };
    visit(bag);
    for (const uint32_t v : separators_[bag]) visit(v);
    return placed;
  }

  void cutAt(uint32_t bag, uint32_t depth) {
    place(bag, depth);
    cut_[bag] = true;
    for (const uint32_t next : links_[bag]) {
      if (!cut_[next]) pieces_.push_back({next, depth + 1, false});
    }
  }

  void placeDownwards(uint32_t top) {
    for (const uint32_t bag : walk_) {
      const uint32_t depth = bag == walk_[0] ? top : bagDepths_[above_[bag]];
      bagDepths_[bag] = depth + (place(bag, depth) ? 1 : 0);
    }
  }

  const Graph& separators_;
  Graph links_;
  std::vector<bool> cut_;
  std::vector<Piece> pieces_;
  std::vector<uint32_t> walk_;
  std::vector<uint32_t> above_;
  std::vector<uint32_t> sizes_;
  std::vector<uint32_t> bagDepths_;  // for the bags just below
  std::vector<uint32_t> depths_;
};

}  // namespace

std::vector<uint32_t> branchingDepths(const TreeDecomposition& decomposition) {
  return Hanger(decomposition).run();
}

}  // namespace perebor
