#include "support/sorting.h"

#include <algorithm>

namespace perebor {

void sortNumbers(std::span<uint64_t> numbers) {
  std::sort(numbers.data(), numbers.data() + numbers.size());
}

}  // namespace perebor
