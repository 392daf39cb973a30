#pragma once

#include <span>
#include <vector>

#include "counting/bdd/bdd.h"

namespace perebor::bdd {

// The distinct states at one level of a conjunction of diagrams. A state is the set of what is left
// of those that have begun and are not yet true, in increasing order.
class Frontier {
 public:
  static constexpr uint32_t kNone = UINT32_MAX;

  uint32_t size() const { return static_cast<uint32_t>(ends_.size()); }
  std::span<const Edge> operator[](uint32_t state) const {
    const uint32_t start = state == 0 ? 0 : ends_[state - 1];
    return {edges_.data() + start, ends_[state] - start};
  }
  uint64_t bytes() const {
    return uint64_t{sizeof(Edge)} * (edges_.capacity() + ends_.capacity() + 2 * slots_.capacity());
  }
  // Makes ready for about so many states.
  void clear(uint32_t expected);

  // The state of this frontier that another, together with the diagrams that begin at `level`,
  // comes to when that level takes `value`. If a diagram becomes false that is kNone, or with
  // `keepsFalse` the state that holds only kNo.
  uint32_t follow(const Bdd& bdd, std::span<const Edge> state, std::span<const Edge> beginning,
                  uint32_t level, bool value, bool keepsFalse);

 private:
  uint32_t numberOf(std::span<const Edge> state);
  void resize(size_t slots);

  std::vector<Edge> edges_;
  std::vector<uint32_t> ends_;
  std::vector<uint64_t> slots_;  // a hash above one more than a state's number; 0 is empty
  std::vector<Edge> scratch_;
};

}  // namespace perebor::bdd
