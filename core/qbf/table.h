#pragma once

#include <span>
#include <vector>

#include "formula/store.h"
#include "support/limits.h"

namespace perebor::qbf {

// The values of the residual formulas met so far. Formulas are hash-consed, so a formula's code is
// its place in the table, and the room that the table takes is that of the store's nodes.
class Table {
 public:
  // A node costs about 100 bytes with its entries, its hash slots and the scratch maps over it.
  static constexpr uint32_t kDefaultRoom = limits::kCacheBytes / 100;

  // Holds up to `room` nodes beyond those that the search itself needs.
  Table(const Store& store, uint32_t room)
      : permanent_(store.nodeCount()), room_(room), fullAt_(permanent_ + room) {}

  struct Entry {
    uint32_t known : 1 = 0;
    uint32_t value : 1 = 0;
    uint32_t depth : 30 = 0;  // the least at which the formula was met
  };

  Entry& operator[](Formula f) {
    if (f.code() >= entries_.size()) entries_.resize(size_t{f.code()} * 3 / 2 + 2);
    return entries_[f.code()];
  }

  bool full(const Store& store) const { return store.nodeCount() > fullAt_; }

  // Forgets every value, and frees the nodes that no root reaches.
  void evict(Store& store, std::span<Formula* const> roots) {
    entries_.clear();
    store.collect(permanent_, roots);
    fullAt_ = store.nodeCount() + room_;
  }

 private:
  uint32_t permanent_;
  uint32_t room_;
  uint32_t fullAt_;
  std::vector<Entry> entries_;
};

}  // namespace perebor::qbf
