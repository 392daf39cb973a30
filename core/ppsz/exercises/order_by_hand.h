#pragma once

#include <optional>

#include "ppsz/exercises/fewest_guesses.h"
#include "ppsz/ppsz.h"

namespace perebor::ppsz {

// An order that a student builds, to reach a solution with at most `goal` guesses. A variable is
// right if the goal can still be met after it.
class OrderByHand {
 public:
  struct Verdict {
    Step step;
    int least;  // the fewest guesses of an order that goes on with this step
    bool right;
  };

  OrderByHand(FewestGuesses& fewest, int goal) : fewest_(fewest), goal_(goal) {}

  bool isPlaced(Var var) const { return (placed_ >> var & 1) != 0; }
  bool done() const { return steps_.size() == fewest_.solution().size(); }
  // The steps so far, which it also leaves in Modify's formula. It is out of bits until it is done.
  Trace run();
  // The order and the bits so far. The variables that are not placed end the order.
  Try chosen() const;

  // The variable must not be placed yet. A wrong one changes nothing.
  Verdict judge(Var var);
  Verdict place(Var var);
  // A forced variable if there is one, and else the best guess. The order must not be done.
  Verdict best();

 private:
  FewestGuesses& fewest_;
  int goal_;
  std::vector<Step> steps_;
  uint32_t placed_ = 0;
  int guesses_ = 0;
};

// The least solution, read with the last variable highest. It is not the solver's choice, which may
// change: a link holds a student's moves towards this one.
std::optional<Assignment> leastSolution(const Cnf& cnf);

}  // namespace perebor::ppsz
