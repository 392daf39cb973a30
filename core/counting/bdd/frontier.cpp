#include "counting/bdd/frontier.h"

#include <algorithm>
#include <bit>

#include "support/sorting.h"

namespace perebor::bdd {

void Frontier::clear(uint32_t expected) {
  edges_.clear();
  ends_.clear();
  slots_.clear();
  resize(std::bit_ceil(size_t{4} * expected + 4));
}

[[gnu::noinline]] void Frontier::resize(size_t slots) {
  std::vector<uint64_t> larger(slots);
  for (const uint64_t entry : slots_) {
    if (entry == 0) continue;
    uint32_t at = keyOf(entry);
    while (larger[at & (slots - 1)] != 0) ++at;
    larger[at & (slots - 1)] = entry;
  }
  slots_.swap(larger);
}

uint32_t Frontier::numberOf(std::span<const Edge> state) {
  if (2 * ends_.size() >= slots_.size()) resize(2 * slots_.size());
  uint64_t mixed = 0;
  for (const Edge f : state) mixed = (std::rotl(mixed, 23) + f) * 0x9e3779b97f4a7c15;
  const uint32_t hash = keyOf(mixed);
  for (uint32_t at = hash;; ++at) {
    uint64_t& slot = slots_[at & (slots_.size() - 1)];
    if (slot == 0) {
      for (const Edge f : state) edges_.push_back(f);
      ends_.push_back(static_cast<uint32_t>(edges_.size()));
      slot = keyed(hash, size());
      return size() - 1;
    }
    if (keyOf(slot) != hash) continue;
    const std::span<const Edge> held = (*this)[itemOf(slot) - 1];
    if (std::equal(held.begin(), held.end(), state.begin(), state.end())) return itemOf(slot) - 1;
  }
}

uint32_t Frontier::follow(const Bdd& bdd, std::span<const Edge> state,
                          std::span<const Edge> beginning, uint32_t level, bool value,
                          bool keepsFalse) {
  const size_t most = state.size() + beginning.size();
  if (scratch_.size() <= most) scratch_ = std::vector<Edge>(2 * most + 1);
  Edge* const set = scratch_.data();
  size_t size = 0;
  for (size_t i = 0; i < most; ++i) {
    Edge f = i < state.size() ? state[i] : beginning[i - state.size()];
    if (bdd.level(f) == level) f = bdd.child(f, value);
    if (f == kYes) continue;
    if (f == kNo) {
      if (!keepsFalse) return kNone;
      set[0] = kNo;
      size = 1;
      break;
    }
    // Few change, so the set stays nearly sorted.
    size_t at = size;
    while (at > 0 && set[at - 1] > f) --at;
    if (at > 0 && set[at - 1] == f) continue;
    for (size_t to = size++; to > at; --to) set[to] = set[to - 1];
    set[at] = f;
  }
  return numberOf({set, size});
}

}  // namespace perebor::bdd
