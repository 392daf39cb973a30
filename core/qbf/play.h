#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "qbf/game/game.h"
#include "support/monitor.h"

namespace perebor::qbf {

// A game against the solver, stopped where the reader is to move or the formula is constant.
struct Match {
  std::vector<Lit> moves;
  Formula residual;            // in the game's store
  bool value = false;          // under best play from here
  std::optional<bool> advice;  // a winning move, if the reader has one
};

// Makes the moves of `path` for both players, and then the solver's replies. The solver wins where
// it can, and otherwise avoids a move that loses at once.
Match play(Game& game, std::string_view path, bool readerIsUniversal, Monitor& monitor);

}  // namespace perebor::qbf
