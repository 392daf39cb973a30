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

// Tests change these, so that small formulas meet every method.
struct Schedule {
  uint64_t firstTurn = 100'000;
  bool waits = true;  // with a method, until a turn is long enough to pay for it
};

// solveCnf, a turn at a time. Clause learning takes most of each turn. Local search and the counter
// get the rest, because each is exponentially faster on some formulas.
class ModelSearch {
 public:
  // The formula must outlive the search.
  ModelSearch(const Cnf& cnf, Monitor& monitor, const Schedule& schedule = {})
      : cnf_(cnf), monitor_(monitor), schedule_(schedule) {}
  ModelSearch(const ModelSearch&) = delete;
  ModelSearch& operator=(const ModelSearch&) = delete;

  // Whether the answer is known.
  bool takeTurn();
  const std::optional<Assignment>& model() const { return model_; }

 private:
  bool isDue(uint64_t work) const { return work_ > work || !schedule_.waits; }
  sat::Verdict useSolver();
  Clauses openClauses() const;
  void simplify();
  sat::Verdict walk();
  bool counterRefutes();

  const Cnf& cnf_;
  Monitor& monitor_;
  Schedule schedule_;
  uint64_t work_ = 0;  // of the solver's latest turn
  bool triedParities_ = false;
  bool simplified_ = false;
  Clauses rewritten_;                       // without xors, or simplified
  const Clauses* clauses_ = &cnf_.clauses;  // that the solver was given
  std::optional<sat::Extension> extension_;
  std::optional<sat::Solver> solver_;
  std::optional<sat::Walker> walker_;
  const CnfCountOptions counterOptions_{.cacheBytes = limits::kCacheBytes / 4, .backbone = false};
  std::optional<Counter> counter_;
  bool counterIsDone_ = false;
  std::optional<Assignment> model_;
};

}  // namespace cnf
}  // namespace perebor
