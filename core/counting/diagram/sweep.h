#pragma once

#include "counting/bdd/frontier.h"
#include "counting/diagram/diagram.h"
#include "counting/diagram/symmetries.h"

namespace perebor::diagram {

// Conjoins the parts from the top down, one level at a time, so that only two levels of states
// exist at once. With hidden variables it runs twice: the first result becomes one diagram without
// them, and the second run walks that. Symmetric states are merged, which keeps their count but not
// their models. So if there are models to keep, it then runs again without that.
class Sweep {
 public:
  Sweep(const Task& task, Parts& parts, bool negated, const bdd::Budget& budget);

  // Goes on to the end, unless the budget throws.
  Answer run();

  // The work that seems to be left, if the states stay as far below their bound as they are.
  double forecast() const;
  double share() const;
  uint64_t bytes() const;

 private:
  void begin(const Numbers& edges);
  void descend();
  void mergeSymmetric();
  void finishLevel();
  void hide();
  uint64_t digits() const;  // of a typical weight, in bytes
  bool accepts(uint32_t state) const { return now_[state].empty() != negated_; }

  const Task& task_;
  Parts& parts_;
  const bdd::Budget& budget_;
  bool negated_;
  bool hides_;      // until the second run
  Numbers places_;  // of each level's variable among the shown

  std::vector<Numbers> beginning_;  // the parts that each level begins
  uint32_t level_ = 0;
  bdd::Frontier now_;
  bdd::Frontier next_;
  Numbers successors_;           // of the states of this level that are done
  std::vector<BigInt> weights_;  // of the ways to each state
  std::optional<Symmetries> symmetries_;
  uint32_t fewest_ = 1;  // states on a level, since symmetric ones were last merged
  Numbers merged_;       // what the states of this level that are done have merged into
  bool hasMerged_ = false;
  uint64_t keptBytes_ = 0;
  Answer answer_;
  Numbers below_;  // while hiding, the diagrams of the states of the level below
  Numbers above_;
};

}  // namespace perebor::diagram
