#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <vector>

#include "support/bigint.h"

namespace perebor::cnf {

using Key = std::span<const uint32_t>;

// The counts of components, in a log of bounded size. The oldest part of the log is dropped when it
// is full, and an old entry is written again when it is used. A hit compares the whole key.
class ComponentCache {
 public:
  // A place in the log. Later entries have larger places.
  using Place = uint64_t;

  // `hashMask` lets a test force collisions.
  ComponentCache(size_t bytes, uint32_t hashMask);

  uint32_t hash(Key key) const;
  bool find(Key key, uint32_t hash, BigInt& count);
  void store(Key key, uint32_t hash, const BigInt& count);

  Place end() const { return end_; }
  // Withdraws the entries that were stored from one place up to another.
  void withdraw(Place from, Place to);

 private:
  // An entry is these words, its key, and its count's magnitude. A length of 0 ends a block.
  enum Field : uint32_t { kLength, kHash, kOlder, kKeyLength, kFieldCount };
  static constexpr uint32_t kNegative = 1U << 31;  // flags in kKeyLength
  static constexpr uint32_t kWithdrawn = 1U << 30;

  uint32_t* at(Place place) const;
  Place firstEntryFrom(Place place) const;
  Place older(Place place) const;
  void link(Place place);
  void makeRoom(uint32_t length);
  void growBuckets();

  uint32_t hashMask_;
  uint32_t blockShift_ = 5;  // a block has 2^blockShift_ words
  size_t blockLimit_;
  size_t bucketLimit_;
  std::vector<std::unique_ptr<uint32_t[]>> blocks_;  // a ring, of a power of two
  std::vector<Place> buckets_;                       // each the newest entry of a chain
  size_t entries_ = 0;                               // an upper bound
  Place begin_;
  Place end_;
};

}  // namespace perebor::cnf
