#pragma once

#include <optional>
#include <string>
#include <vector>

#include "qbf/game/game.h"
#include "support/monitor.h"

namespace perebor::qbf {

// What the bottleneck method did at a node. Unknown if it does not finish quickly.
enum class Visit { Unknown, Searched, Hit, Skipped };

struct GameNode {
  // The moves that lead here, as 0s and 1s. Each sets the first variable still in the formula.
  std::string path;
  Formula residual;  // in the game's store
  // Absent off the strategy, where it would take long to find.
  std::optional<bool> value;
  // Whether play can come here when the winner follows the strategy, which prefers 0 unless
  // that would take long to judge.
  bool onStrategy = false;
  Visit visit = Visit::Unknown;
  bool open = false;
};

// The root's children, and those of each node on the way to and at a path in `open`. Without that
// list, the top of what the bottleneck method searches. Level by level, 0 before 1.
std::vector<GameNode> gameTree(Game& game, const std::optional<std::vector<std::string>>& open,
                               Monitor& monitor);

// The first levels with no values and no marks, which needs no search.
std::vector<GameNode> gameSketch(Game& game);

// The nodes that the bottleneck method visits, in its order, as far as a fixed budget goes. Those
// that it has not finished by then have no value.
std::vector<GameNode> gameRun(Game& game, Monitor& monitor);

}  // namespace perebor::qbf
