#include "counting/cnf/component_cache.h"

#include <gtest/gtest.h>

#include <optional>

namespace perebor::cnf {
namespace {

std::optional<BigInt> lookUp(ComponentCache& cache, const std::vector<uint32_t>& key) {
  BigInt count;
  if (!cache.find(key, cache.hash(key), count)) return std::nullopt;
  return count;
}

void put(ComponentCache& cache, const std::vector<uint32_t>& key, const BigInt& count) {
  cache.store(key, cache.hash(key), count);
}

TEST(ComponentCache, TellsApartKeysWithOneHash) {
  ComponentCache cache(1 << 16, 0);
  put(cache, {1, 2, 3}, -powerOfTwo(200));
  put(cache, {1, 2, 4}, 0);
  EXPECT_TRUE(lookUp(cache, {1, 2, 3}) == -powerOfTwo(200));
  EXPECT_TRUE(lookUp(cache, {1, 2, 4}) == BigInt(0));
  EXPECT_FALSE(lookUp(cache, {1, 2}).has_value());
  EXPECT_FALSE(lookUp(cache, {1, 2, 5}).has_value());
}

TEST(ComponentCache, WithdrawsExactlyTheRange) {
  for (const uint32_t last : {700U, 1000U}) {
    ComponentCache cache(1 << 16, UINT32_MAX);
    std::vector<ComponentCache::Place> places{cache.end()};
    for (uint32_t i = 0; i < 1000; ++i) {
      put(cache, {i}, i);
      places.push_back(cache.end());
    }
    cache.withdraw(places[300], places[last]);
    for (uint32_t i = 0; i < 1000; ++i) {
      EXPECT_EQ(lookUp(cache, {i}).has_value(), i < 300 || i >= last) << i;
    }
  }
}

TEST(ComponentCache, KeepsWhatIsNewOrInUseWithinItsBound) {
  constexpr size_t kBytes = 4096;
  ComponentCache cache(kBytes, UINT32_MAX);
  for (uint32_t i = 0; i < 5000; ++i) {
    put(cache, {i, i}, BigInt(i) << 40);
    ASSERT_TRUE(lookUp(cache, {0, 0}) == BigInt(0)) << i;
  }
  size_t kept = 0;
  for (uint32_t i = 5000; i-- > 0;) {
    const std::optional<BigInt> count = lookUp(cache, {i, i});
    ASSERT_TRUE(count ? *count == BigInt(i) << 40 : i < 4980) << i;
    kept += count ? 1 : 0;
  }
  EXPECT_LE(kept * 32, kBytes);
}

}  // namespace
}  // namespace perebor::cnf
