#pragma once

#include "formula/kernel.h"
#include "qbf/game/game.h"

namespace perebor::qbf {

// Decides the game on a formula's last few variables at once, from its truth table.
class Endgame {
 public:
  static constexpr unsigned kMostVariables = Kernel::kTableVariables;

  explicit Endgame(Game& game) : game_(game), kernel_(game.store) {}

  void load(Formula f);
  // Those of the loaded formula, in order.
  const std::vector<Var>& variables() const { return variables_; }
  size_t gates() const { return kernel_.gates(); }

  // The value of the game over `open`, with every other variable as in `line`.
  bool value(std::span<const Var> open, const Assignment& line);
  // Sets the open variables below `end` to a move that keeps the win, which their player must have.
  void completeWin(std::span<const Var> open, Var end, Assignment& line);

 private:
  const Game& game_;
  Kernel kernel_;
  std::vector<Var> variables_;
};

}  // namespace perebor::qbf
