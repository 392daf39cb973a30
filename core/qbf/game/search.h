#pragma once

#include <optional>
#include <vector>

#include "qbf/game/game.h"
#include "support/monitor.h"

namespace perebor::qbf {

struct Stats {
  uint64_t nodes = 0;
  uint64_t hits = 0;       // nodes that the table answered
  uint64_t evictions = 0;  // times that the table was emptied
  // By the number of variables set. After an eviction a subproblem can be counted again.
  std::vector<double> subproblems;
};

// A way to decide the positions of one game. It can be paused, so that two can take turns.
class Search {
 public:
  virtual ~Search() = default;

  virtual void start(Position position) = 0;
  // The value, or nothing once the monitor's work has reached `until`.
  virtual std::optional<bool> resume(Monitor& monitor, uint64_t until) = 0;
  // By variable. If the player to move has won, its entries for that player's block win.
  virtual const Assignment& line() const = 0;
  virtual Stats stats() const = 0;
  virtual uint64_t nodes() const { return stats().nodes; }

  bool decide(Position position, Monitor& monitor) {
    start(position);
    return resume(monitor, ~uint64_t{0}).value_or(false);
  }
};

}  // namespace perebor::qbf
