#pragma once

#include <cstdint>
#include <functional>
#include <utility>

namespace perebor {

struct Progress {
  double share = -1;  // of the search that is done; negative where that is unknown
  uint64_t nodes = 0;
  uint64_t leaves = 0;
  uint64_t tries = 0;
};

// Where a long run says how far it is:  if (monitor.due(work)) monitor.report({...});
// The listener may throw to end the run, so a run must be safe to unwind there.
class Monitor {
 public:
  Monitor() = default;
  explicit Monitor(std::function<void(const Progress&)> listener)
      : listener_(std::move(listener)) {}

  // A unit of work is a step of some tens of nanoseconds, so reports are milliseconds apart.
  bool due(uint64_t work = 1) {
    work_ += work;
    return work_ >= next_;
  }

  void report(const Progress& progress) {
    next_ = work_ + kInterval;
    if (listener_) listener_(progress);
  }

  // A clock that is the same on every machine, for budgets that must not change an answer.
  uint64_t work() const { return work_; }

 private:
  static constexpr uint64_t kInterval = 1 << 16;
  std::function<void(const Progress&)> listener_;
  uint64_t work_ = 0;
  uint64_t next_ = kInterval;
};

}  // namespace perebor
