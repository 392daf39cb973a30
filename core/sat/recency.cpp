#include "sat/recency.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace perebor::sat {
namespace {

constexpr Var kStale = UINT32_MAX;
constexpr size_t kSpareEntries = 256;

}  // namespace

void Recency::addVariable() {
  queue_.push_back(static_cast<Var>(places_.size()));
  places_.push_back(static_cast<uint32_t>(queue_.size() - 1));
  end_ = static_cast<uint32_t>(queue_.size());
}

void Recency::bump(std::span<const Var> variables) {
  if (queue_.size() > 2 * places_.size() + kSpareEntries) {
    std::erase(queue_, kStale);
    end_ = 0;
    for (const Var var : queue_) places_[var] = end_++;
  }
  // A bit set sorts them.
  moved_.resize(queue_.size() / 64 + 1);
  uint32_t first = UINT32_MAX;
  for (const Var var : variables) {
    moved_[places_[var] / 64] |= uint64_t{1} << (places_[var] % 64);
    first = std::min(first, places_[var] / 64);
  }
  for (uint32_t word = first; word < moved_.size(); ++word) {
    for (uint64_t bits = std::exchange(moved_[word], 0); bits != 0; bits &= bits - 1) {
      const Var var = std::exchange(queue_[64 * word + std::countr_zero(bits)], kStale);
      places_[var] = static_cast<uint32_t>(queue_.size());
      queue_.push_back(var);
    }
  }
}

Var Recency::next(const Propagator& propagator) {
  uint32_t end = end_;
  while (queue_[end - 1] == kStale || propagator.isSet(queue_[end - 1])) --end;
  end_ = end;
  return queue_[end - 1];
}

}  // namespace perebor::sat
