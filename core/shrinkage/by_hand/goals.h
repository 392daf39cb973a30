#pragma once

#include "shrinkage/walk.h"

namespace perebor {

// Asks for formulas over a given one's variables. The first has as many models and the fewest
// leaves, unless the given formula is such a one itself. The second has all 2^n leaves.
class TreeGoals {
 public:
  enum class Goal : uint8_t { Fewest, Most, None };

  // The rule is one for de Morgan formulas. Throws if there are too many variables, or none.
  TreeGoals(BranchingRule& rule, const State& root, Monitor& monitor);

  Goal goal() const { return goal_; }
  const Tally& given() const { return given_; }
  uint64_t fewest() const { return fewest_; }
  Formula modelAnswer();

  // The tree of a formula in any basis. Throws if the formula is too large.
  Tally tallyOf(Formula f);
  // Goes on to the next goal if this tree meets the present one, and returns whether it does.
  bool offer(const Tally& tally);

 private:
  BranchingRule& rule_;
  Monitor& monitor_;
  Tally given_;
  uint64_t fewest_ = 0;
  Goal goal_ = Goal::Fewest;
};

}  // namespace perebor
