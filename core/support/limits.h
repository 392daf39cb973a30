#pragma once

#include <cstddef>
#include <cstdint>

namespace perebor::limits {

inline constexpr size_t kTextBytes = size_t{32} << 20;
inline constexpr uint32_t kVariables = 1'000'000;
inline constexpr uint32_t kNesting = 10'000;
inline constexpr uint32_t kLeaves = 5'000'000;  // of a formula that is walked as a tree
// A run has 1 GB. Growing a vector briefly needs its old and new space, so caches stop well short.
inline constexpr size_t kCacheBytes = size_t{400} << 20;

}  // namespace perebor::limits
