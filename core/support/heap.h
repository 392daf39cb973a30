#pragma once

#include <cstdint>
#include <vector>

namespace perebor {

// A binary heap of the numbers below a bound, whose keys can change. `Before` orders two of them.
template <class Before>
class Heap {
 public:
  Heap(uint32_t bound, Before before) : places_(bound, kAbsent), before_(before) {}

  // Raises the bound by one.
  void extend() { places_.push_back(kAbsent); }

  bool empty() const { return items_.empty(); }
  bool contains(uint32_t item) const { return places_[item] != kAbsent; }
  uint32_t top() const { return items_[0]; }

  void push(uint32_t item) {
    items_.push_back(item);
    rise(item, static_cast<uint32_t>(items_.size() - 1));
  }

  uint32_t pop() {
    const uint32_t first = items_[0];
    const uint32_t last = items_.back();
    items_.pop_back();
    if (!items_.empty()) sink(last, 0);
    places_[first] = kAbsent;
    return first;
  }

  // Call after the key of one contained item has changed.
  void promote(uint32_t item) { rise(item, places_[item]); }
  void update(uint32_t item) {
    promote(item);
    sink(item, places_[item]);
  }

 private:
  static constexpr uint32_t kAbsent = UINT32_MAX;

  void put(uint32_t item, uint32_t place) {
    items_[place] = item;
    places_[item] = place;
  }

  void rise(uint32_t item, uint32_t place) {
    for (; place > 0 && before_(item, items_[(place - 1) / 2]); place = (place - 1) / 2) {
      put(items_[(place - 1) / 2], place);
    }
    put(item, place);
  }

  void sink(uint32_t item, uint32_t place) {
    for (uint32_t child; (child = 2 * place + 1) < items_.size(); place = child) {
      if (child + 1 < items_.size() && before_(items_[child + 1], items_[child])) ++child;
      if (!before_(items_[child], item)) break;
      put(items_[child], place);
    }
    put(item, place);
  }

  std::vector<uint32_t> items_;
  std::vector<uint32_t> places_;
  Before before_;
};

}  // namespace perebor
