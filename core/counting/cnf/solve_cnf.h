#pragma once

#include <optional>

#include "counting/cnf/counter.h"
#include "sat/solver.h"
#include "sat/walker.h"

namespace perebor {

// A model of the clauses and the xors, if there is one. For assumptions, budgets and repeated
// calls, see sat::Solver.
std::optional<Assignment> solveCnf(const Cnf& cnf, Monitor& monitor);

namespace cnf {

// solveCnf, a turn at a time. Clause learning takes most of each turn. Local search and the counter
// get the rest, because each is exponentially faster on some formulas.
class ModelSearch {
 public:
  // The formula must outlive the search.
  ModelSearch(const Cnf& cnf, Monitor& monitor) : cnf_(cnf), monitor_(monitor) {}

  // Whether the answer is known.
  bool takeTurn();
  const std::optional<Assignment>& model() const { return model_; }

 private:
  sat::Verdict takeFirstTurn();
  void startOver(bool simplifies);
  sat::Verdict walk();
  bool counterRefutes();

  const Cnf& cnf_;
  Monitor& monitor_;
  uint32_t turns_ = 0;
  uint64_t work_ = 0;  // of the solver's next turn
  Problem problem_;    // what the solver and the walker work on, after the first turn
  std::optional<sat::Solver> solver_;
  std::optional<sat::Walker> walker_;
  const CnfCountOptions counterOptions_{.cacheBytes = limits::kCacheBytes / 4, .backbone = false};
  std::optional<Counter> counter_;
  bool counterIsDone_ = false;
  std::optional<Assignment> model_;
};

}  // namespace cnf
}  // namespace perebor
