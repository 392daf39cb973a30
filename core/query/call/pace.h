#pragma once

#include <algorithm>
#include <functional>

#include "query/call/request.h"

namespace perebor {

// Says when a partial result is due: soon at first, and then a few times a second.
class Pace {
 public:
  explicit Pace(Request& request) : request_(request) {}

  // `unmonitored` is the work so far that the monitor does not count.
  void offer(const std::function<Value()>& describe, uint64_t unmonitored = 0) {
    const uint64_t work = request_.monitor().work() + unmonitored;
    if (!request_.watched() || work < next_) return;
    next_ = work + std::min(work, kLongestPause);
    Value partial = describe();
    partial.set("warnings", toValue(request_.warnings()));
    request_.publish(partial);
  }

 private:
  static constexpr uint64_t kLongestPause = 10'000'000;
  Request& request_;
  uint64_t next_ = 1'000'000;
};

}  // namespace perebor
