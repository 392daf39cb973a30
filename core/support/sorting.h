#pragma once

#include <cstdint>
#include <span>

namespace perebor {

// One shared sort for keyed items, since each use of std::sort adds to the download.
void sortNumbers(std::span<uint64_t> numbers);

// An item under a key to sort by, with ties going to the smaller item.
constexpr uint64_t keyed(uint32_t key, uint32_t item) { return uint64_t{key} << 32 | item; }
constexpr uint32_t keyOf(uint64_t pair) { return static_cast<uint32_t>(pair >> 32); }
constexpr uint32_t itemOf(uint64_t pair) { return static_cast<uint32_t>(pair); }

}  // namespace perebor
