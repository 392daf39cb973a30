#include "formula/sums/partial_sums.h"

#include <numeric>

namespace perebor {

PartialSums::PartialSums(std::vector<int64_t> weights, int64_t bound,
                         const std::function<void(size_t)>& grow)
    : weights_(std::move(weights)), bound_(bound) {
  int64_t total = std::accumulate(weights_.begin(), weights_.end(), int64_t{0});
  if (bound <= 0 || bound > total) return;
  sums_.push_back(bound);
  for (size_t i = weights_.size(); i-- > 0;) {
    const size_t first = starts_.back();
    const size_t end = sums_.size();
    starts_.push_back(static_cast<uint32_t>(end));
    grow(end - first);
    total -= weights_[i];
    // Merges what is left to reach without this term, and with it.
    for (size_t without = first, with = first; with < end;) {
      const int64_t less = sums_[with] - weights_[i];
      const int64_t sum = without < end && sums_[without] >= less ? sums_[without++] : less;
      if (sum == less) ++with;
      if (sum > 0 && sum <= total) sums_.push_back(sum);
    }
  }
}

uint32_t PartialSums::build(const Join& join) const {
  if (sums_.empty()) return bound_ <= 0 ? 1 : 0;
  std::vector<uint32_t> nodes(sums_.size());
  size_t end = sums_.size();  // of the layer before
  for (size_t i = 0; i < weights_.size(); ++i) {
    const size_t first = starts_[weights_.size() - 1 - i];
    const size_t before = starts_[weights_.size() - i];
    for (size_t at = first, without = before, with = before; at < before; ++at) {
      const int64_t sum = sums_[at];
      while (without < end && sums_[without] > sum) ++without;
      while (with < end && sums_[with] > sum - weights_[i]) ++with;
      nodes[at] = join(
          i, sum > weights_[i] ? std::optional(nodes[with]) : std::nullopt,
          without < end && sums_[without] == sum ? std::optional(nodes[without]) : std::nullopt);
    }
    end = before;
  }
  return nodes[0];
}

}  // namespace perebor
