#pragma once

#include <span>

#include "sat/activity.h"
#include "sat/propagator.h"
#include "support/heap.h"
#include "support/monitor.h"

namespace perebor::sat {

enum class Verdict { Satisfiable, Unsatisfiable, Unknown };

// An incremental CDCL solver. What it learns in one call serves the next.
class Solver {
 public:
  static constexpr uint64_t kNoBudget = UINT64_MAX;

  Solver(uint32_t variables, const Clauses& clauses, Monitor& monitor);
  Solver(const Solver&) = delete;
  Solver& operator=(const Solver&) = delete;

  Var addVariable();
  uint32_t variables() const { return propagator_.variables(); }
  void add(Clause clause) { propagator_.add(clause); }
  // The value to try first, until the search finds a reason to prefer the other.
  void prefer(Lit lit) { phases_[lit.var()] = targets_[lit.var()] = lit.positive(); }

  // From now on these are decided first, in order, after any assumptions. A false one is skipped.
  void wish(std::span<const Lit> wishes) { wishes_.assign(wishes.begin(), wishes.end()); }

  // Looks for a model in which the assumptions hold. Unknown after `conflicts` conflicts.
  Verdict solve(std::span<const Lit> assumptions = {}, uint64_t conflicts = kNoBudget);
  // Unknown once the monitor's clock is past the deadline.
  Verdict solveUntil(uint64_t deadline, std::span<const Lit> assumptions = {});
  // From the last call that was satisfiable.
  const Assignment& model() const { return model_; }
  // From the last call, if it was unsatisfiable: assumptions that together have no model. It is
  // empty only if the clauses have none, and need not be minimal.
  const std::vector<Lit>& core() const { return core_; }

  // The values that the search would try first.
  const Assignment& phases() const { return phases_; }

  // The literals that are known to hold in every model.
  const std::vector<Lit>& facts() const { return propagator_.trail(); }
  bool isFixed(Var var) const { return propagator_.isSet(var); }
  uint64_t conflicts() const { return conflicts_; }

 private:
  struct MoreActive {
    const Activity* activity;
    bool operator()(Var a, Var b) const { return (*activity)[a] > (*activity)[b]; }
  };

  Verdict run(std::span<const Lit> assumptions, uint64_t conflicts, uint64_t deadline);
  Verdict search(std::span<const Lit> assumptions, uint64_t conflicts, uint64_t deadline);
  void learnFromConflict();
  void rememberTarget();
  bool wantsRestart();
  void backtrack(uint32_t level);
  bool decide();

  Monitor& monitor_;
  Propagator propagator_;
  Activity activity_;
  Heap<MoreActive> queue_;
  Assignment phases_;
  Assignment targets_;  // the longest assignment without a conflict since the last restart
  Assignment model_;
  std::vector<Lit> core_;
  std::vector<Lit> wishes_;
  size_t wishesSet_ = 0;  // the wishes before this are true or false
  uint32_t targetSize_ = 0;

  uint64_t conflicts_ = 0;
  uint64_t lastRestart_ = 0;
  double recentGlue_ = 0;
  double usualGlue_ = 0;
  bool stable_ = false;
  uint64_t modeLength_ = 1000;  // in conflicts; it grows
  uint64_t modeEnd_ = modeLength_;
  uint64_t lubyIndex_ = 1;
  uint64_t lubyValue_ = 1;
};

}  // namespace perebor::sat
