#pragma once

#include <algorithm>
#include <vector>

#include "formula/store.h"

namespace perebor {

// A value for some nodes of a store, whatever their sign. Clearing takes constant time, so keep one
// map across many passes.
template <class T>
class NodeMap {
 public:
  void clear() {
    if (++epoch_ != 0) return;
    entries_.clear();
    epoch_ = 1;
  }
  bool contains(Formula f) const {
    return f.node() < entries_.size() && entries_[f.node()].epoch == epoch_;
  }
  // The value of a node that the map contains.
  const T& at(Formula f) const { return entries_[f.node()].value; }
  T& at(Formula f) { return entries_[f.node()].value; }
  void set(Formula f, T value) {
    if (f.node() >= entries_.size()) {
      entries_.resize(std::max<size_t>(f.node() + 1, entries_.size() * 3 / 2));
    }
    entries_[f.node()] = {epoch_, std::move(value)};
  }

 private:
  struct Entry {
    uint32_t epoch = 0;
    T value{};
  };
  std::vector<Entry> entries_;
  uint32_t epoch_ = 1;
};

}  // namespace perebor
