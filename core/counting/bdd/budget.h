#pragma once

#include <cstddef>

#include "support/monitor.h"

namespace perebor::bdd {

// What a step of work on a diagram may take. Whatever throws one of these stays consistent, and can
// be called again.
struct Budget {
  struct OutOfWork {};
  struct OutOfRoom {};

  Monitor& monitor;
  uint64_t deadline = UINT64_MAX;  // on the monitor's clock
  uint64_t room = UINT64_MAX;      // in bytes

  void spend(uint64_t work) const {
    if (monitor.due(work)) monitor.report({});
    if (monitor.work() > deadline) throw OutOfWork();
  }
  void require(uint64_t bytes) const {
    if (bytes > room) throw OutOfRoom();
  }
};

}  // namespace perebor::bdd
