#include "sat/watches.h"

#include <algorithm>
#include <utility>

namespace perebor::sat {

void Watches::remove(uint32_t code, uint32_t index) {
  List& list = lists_[code];
  if (index < list.shorts) {
    list.items[index] = list.items[--list.shorts];
    index = list.shorts;
  }
  list.items[index] = list.items[--list.size];
}

[[gnu::noinline]] void Watches::move(List& list) {
  if (spare_.size() < list.capacity) {
    constexpr size_t kLeastBlock = 256;
    const size_t size = list.capacity + std::max(kLeastBlock, allocated_ / 4);
    spare_ = {blocks_.emplace_back(new Watch[size]).get(), size};
    allocated_ += size;
  }
  Watch* const items = spare_.data();
  for (uint32_t i = 0; i < list.size; ++i) items[i] = list.items[i];
  list.items = items;
  spare_ = spare_.subspan(list.capacity);
}

[[gnu::noinline]] void Watches::grow(List& list) {
  // The short ones seldom change.
  list.capacity = 4 + 2 * list.size - list.shorts / 2;
  move(list);
}

void Watches::layOut() {
  const auto old = std::exchange(blocks_, {});
  allocated_ = 0;
  for (const List& list : lists_) allocated_ += list.capacity;
  spare_ = {blocks_.emplace_back(new Watch[allocated_]).get(), allocated_};
  for (List& list : lists_) move(list);
}

void Watches::trim() {
  constexpr size_t kMostWaste = 8;
  size_t used = lists_.size();
  for (const List& list : lists_) used += list.size;
  if (allocated_ <= kMostWaste * used) return;
  for (List& list : lists_) list.capacity = 2 * list.size - list.shorts;
  layOut();
}

}  // namespace perebor::sat
