#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

namespace perebor::sat {

// For each literal, the clauses that its falsity wakes. The lists are cut from a few large blocks,
// since allocating them one by one costs more than an easy formula's search. A list that grows
// moves, and no other does.
class Watches {
 public:
  // Of a short clause, the codes of its other literals. A binary one has the list's own for the
  // second. Of a stored clause, the code of a literal that may satisfy it, and its place.
  struct Watch {
    uint32_t first;
    uint32_t second;
  };
  struct List {
    Watch* items = nullptr;
    uint32_t shorts = 0;  // they come first
    uint32_t size = 0;
    uint32_t capacity = 0;
  };

  explicit Watches(size_t literals) : lists_(literals) {}

  void addVariable() { lists_.resize(lists_.size() + 2); }
  size_t size() const { return lists_.size(); }
  List& operator[](uint32_t code) { return lists_[code]; }

  void addStored(uint32_t code, Watch watch) {
    List& list = lists_[code];
    if (list.size == list.capacity) grow(list);
    list.items[list.size++] = watch;
  }
  void addShort(uint32_t code, Watch watch) {
    addStored(code, watch);
    List& list = lists_[code];
    std::swap(list.items[list.shorts++], list.items[list.size - 1]);
  }
  void remove(uint32_t code, uint32_t index);

  // Moves the lists into one block, each with the capacity that it has been given.
  void layOut();
  // Does so with tight capacities, if most of the memory is unused.
  void trim();

 private:
  void grow(List& list);
  void move(List& list);

  std::vector<List> lists_;
  // NOLINTNEXTLINE(*-avoid-c-arrays): a vector would touch memory that may never be used
  std::vector<std::unique_ptr<Watch[]>> blocks_;
  std::span<Watch> spare_;  // of the last block
  size_t allocated_ = 0;
};

}  // namespace perebor::sat
