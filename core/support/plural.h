#pragma once

#include <cstdint>
#include <string>

namespace perebor {

// "1 clause", "2 clauses".
inline std::string plural(uint64_t count, const char* noun) {
  return std::to_string(count) + " " + noun + (count == 1 ? "" : "s");
}

}  // namespace perebor
