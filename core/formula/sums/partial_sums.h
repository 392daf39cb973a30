#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <vector>

namespace perebor {

// The decision diagram of "the weights of the true terms add up to at least a bound", with the last
// term decided first. It has a node for each sum that is left to reach, unless the other terms
// always or never reach it.
class PartialSums {
 public:
  // The weights are positive. `grow` hears of each layer's size, and may throw.
  PartialSums(std::vector<int64_t> weights, int64_t bound, const std::function<void(size_t)>& grow);

  // Makes the node that decides a term. It has no `with` if the term reaches the sum by itself, and
  // no `without` if the others cannot.
  using Join = std::function<uint32_t(size_t term, std::optional<uint32_t> with,
                                      std::optional<uint32_t> without)>;
  // Makes every node, from the first term on, and gives the root. False is 0, and true is 1.
  uint32_t build(const Join& join) const;

 private:
  std::vector<int64_t> weights_;
  int64_t bound_;
  std::vector<int64_t> sums_;  // layer by layer from the last term's, and falling within each
  std::vector<uint32_t> starts_{0};
};

}  // namespace perebor
