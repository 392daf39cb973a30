#pragma once

#include <functional>
#include <optional>

#include "support/monitor.h"

namespace perebor {

// A part of a larger run, with a monitor of its own. It can be given up by its work, which unlike
// time is the same on every machine.
class Attempt {
 public:
  // Thrown through the part's code.
  struct GivenUp {};

  // `describe` turns the part's progress into the whole run's, and may throw GivenUp.
  Attempt(Monitor& whole, std::function<Progress(Progress)> describe)
      : monitor_([this, &whole, describe = std::move(describe)](const Progress& own) {
          const bool due = whole.due(monitor_.work() - passed_);
          passed_ = monitor_.work();
          const Progress progress = describe(own);
          if (due) whole.report(progress);
        }) {}
  Attempt(const Attempt&) = delete;
  Attempt& operator=(const Attempt&) = delete;
  ~Attempt() = default;

  Monitor& monitor() { return monitor_; }

 private:
  Monitor monitor_;
  uint64_t passed_ = 0;
};

// run(monitor), or nothing once giveUp(work so far) holds.
template <class Run>
auto attempt(Monitor& whole, const std::function<bool(uint64_t)>& giveUp, Run&& run)
    -> std::optional<decltype(run(whole))> {
  const uint64_t start = whole.work();
  Attempt part(whole, [&](Progress progress) {
    if (giveUp(whole.work() - start)) throw Attempt::GivenUp();
    return progress;
  });
  try {
    return run(part.monitor());
  } catch (const Attempt::GivenUp&) {
    return std::nullopt;
  }
}

}  // namespace perebor
