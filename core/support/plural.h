#pragma once

#include <cstdint>
#include <string>

namespace perebor {

// "clause" for 1, and "clauses" otherwise.
inline std::string inflected(uint64_t count, const char* noun) {
  return std::string(noun) + (count == 1 ? "" : "s");
}

inline std::string plural(uint64_t count, const char* noun) {
  return std::to_string(count) + " " + inflected(count, noun);
}

}  // namespace perebor
