#include "counting/cnf/component_cache.h"

#include <algorithm>
#include <bit>
#include <cstring>

#include "support/invariant.h"
#include "support/random.h"

namespace perebor::cnf {
namespace {

// Rounded to 64 bits, so that the log fills alike whatever the size of a limb.
uint32_t wordsOf(const BigInt& count) {
  return (count.bytes().size() / sizeof(uint32_t) + 1) & ~1U;
}

}  // namespace

ComponentCache::ComponentCache(size_t bytes, uint32_t hashMask) : hashMask_(hashMask) {
  constexpr uint32_t kLargestShift = 17;
  const size_t words = bytes / 5;  // a fifth of the space is for the buckets
  while (blockShift_ < kLargestShift && (words >> blockShift_) >= 8) ++blockShift_;
  blockLimit_ = std::max<size_t>(2, words >> blockShift_);
  bucketLimit_ = bytes / 5 / sizeof(Place);
  blocks_.resize(std::bit_ceil(blockLimit_));
  buckets_.resize(16);
  begin_ = end_ = Place{1} << blockShift_;  // so that place 0 is before every entry
}

uint32_t ComponentCache::hash(Key key) const {
  uint64_t state = key.size();
  for (const uint32_t word : key) state = (std::rotl(state, 23) ^ word) * 0x9e3779b97f4a7c15;
  return static_cast<uint32_t>(mix(state)) & hashMask_;
}

inline uint32_t* ComponentCache::at(Place place) const {
  const auto block = static_cast<size_t>(place >> blockShift_) & (blocks_.size() - 1);
  return &blocks_[block][place & ((1U << blockShift_) - 1)];
}

// Skips the unused tail of a block.
ComponentCache::Place ComponentCache::firstEntryFrom(Place place) const {
  if (place >= end_ || at(place)[kLength] != 0) return place;
  return ((place >> blockShift_) + 1) << blockShift_;
}

inline ComponentCache::Place ComponentCache::older(Place place) const {
  const uint32_t distance = at(place)[kOlder];
  return distance == 0 ? 0 : place - distance;
}

void ComponentCache::link(Place place) {
  uint32_t* entry = at(place);
  Place& newest = buckets_[entry[kHash] & (buckets_.size() - 1)];
  entry[kOlder] = newest < begin_ ? 0 : static_cast<uint32_t>(place - newest);
  newest = place;
}

bool ComponentCache::find(Key key, uint32_t hash, BigInt& count) {
  for (Place place = buckets_[hash & (buckets_.size() - 1)]; place >= begin_;
       place = older(place)) {
    const uint32_t* entry = at(place);
    if (entry[kHash] != hash || (entry[kKeyLength] & ~kNegative) != key.size()) continue;
    if (!std::equal(key.begin(), key.end(), entry + kFieldCount)) continue;
    const size_t words = entry[kLength] - kFieldCount - key.size();
    count.assign(std::as_bytes(std::span(entry + kFieldCount + key.size(), words)),
                 (entry[kKeyLength] & kNegative) != 0);
    const bool inOldestQuarter = (end_ - place) >> blockShift_ > blockLimit_ * 3 / 4;
    if (inOldestQuarter) store(key, hash, count);
    return true;
  }
  return false;
}

void ComponentCache::makeRoom(uint32_t length) {
  const uint32_t blockWords = 1U << blockShift_;
  const auto used = static_cast<uint32_t>(end_ & (blockWords - 1));
  if (used > 0) {
    if (used + length < blockWords) return;
    at(end_)[kLength] = 0;
    end_ += blockWords - used;
  }
  const auto slot = [&](Place place) -> auto& {
    return blocks_[static_cast<size_t>(place >> blockShift_) & (blocks_.size() - 1)];
  };
  if ((end_ - begin_) >> blockShift_ == blockLimit_) {
    slot(end_).swap(slot(begin_));
    begin_ += blockWords;
  }
  if (!slot(end_)) slot(end_).reset(new uint32_t[blockWords]);
}

void ComponentCache::growBuckets() {
  const size_t size = 2 * buckets_.size();
  buckets_ = std::vector<Place>();
  buckets_.resize(size);
  for (Place place = begin_; place < end_; place = firstEntryFrom(place + at(place)[kLength])) {
    link(place);
  }
}

void ComponentCache::store(Key key, uint32_t hash, const BigInt& count) {
  const auto keyLength = static_cast<uint32_t>(key.size());
  const uint32_t length = kFieldCount + keyLength + wordsOf(count);
  if (length >= 1U << blockShift_) return;
  if (2 * ++entries_ > buckets_.size() && 2 * buckets_.size() <= bucketLimit_) growBuckets();
  makeRoom(length);
  uint32_t* entry = at(end_);
  entry[kLength] = length;
  entry[kHash] = hash;
  entry[kKeyLength] = keyLength | (count.sign() < 0 ? kNegative : 0);
  std::copy(key.begin(), key.end(), entry + kFieldCount);
  entry[length - 1] = 0;
  std::memcpy(entry + kFieldCount + keyLength, count.bytes().data(), count.bytes().size());
  link(end_);
  end_ += length;
}

void ComponentCache::withdraw(Place from, Place to) {
  PEREBOR_ASSERT(to <= end_);
  from = std::max(from, begin_);
  if (from >= to) return;
  const bool isTail = to == end_;
  for (Place place = firstEntryFrom(from); place < to;
       place = firstEntryFrom(place + at(place)[kLength])) {
    at(place)[kKeyLength] |= kWithdrawn;
    if (!isTail) continue;
    Place& newest = buckets_[at(place)[kHash] & (buckets_.size() - 1)];
    while (newest >= from) newest = older(newest);
    --entries_;
  }
  if (isTail) end_ = from;
}

}  // namespace perebor::cnf
