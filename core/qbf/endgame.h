#pragma once

#include "qbf/game.h"

namespace perebor::qbf {

// Decides the game on a formula's last few variables at once, from its truth table.
class Endgame {
 public:
  static constexpr unsigned kMostVariables = 10;

  void load(const Store& store, Formula f);
  // Those of the loaded formula, in order.
  const std::vector<Var>& variables() const { return variables_; }
  size_t gates() const { return gates_.size(); }
  // The most variables that value() can leave open: fewer for a huge formula.
  unsigned capacity() const;

  // The value of the game over `open`, with every other variable as in `line`.
  bool value(const Game& game, std::span<const Var> open, const Assignment& line);
  // Sets the open variables below `end` to a move that keeps the win, which their player must have.
  void completeWin(const Game& game, std::span<const Var> open, Var end, Assignment& line);

 private:
  // An operand is twice its row in words_, plus 1 if it is negated.
  struct Gate {
    Kind kind;
    uint32_t row;
    uint32_t arity;
    uint32_t operands[kMaxArity];
    uint64_t table;
  };

  void evaluate(const Gate& gate, size_t width);

  Postorder postorder_;
  std::vector<Var> variables_;
  std::vector<std::pair<Var, uint32_t>> leaves_;  // with their rows
  std::vector<Gate> gates_;
  uint32_t root_ = 0;
  std::vector<uint64_t> words_;
};

}  // namespace perebor::qbf
