#pragma once

#include <span>

#include "sat/activity.h"
#include "sat/propagator.h"
#include "sat/recency.h"
#include "support/heap.h"
#include "support/monitor.h"

namespace perebor::sat {

enum class Verdict { Satisfiable, Unsatisfiable, Unknown };

// The numbers count conflicts. Tests shrink them, so that small formulas take every path.
struct Tuning {
  bool startsStable = false;  // which ends most easy searches sooner
  uint64_t firstMode = 1000;
  uint64_t firstApplication = 300;  // of the facts to the clauses
  Propagator::Retention retention{.interval = 1000, .growth = 60, .safeGlue = 6, .keptShare = 4};
};

// An incremental CDCL solver. What it learns in one call serves the next. It alternates between two
// modes, each of which is far ahead on some formulas (Oh 2015; Biere and Fleury 2020). The focused
// one follows the latest conflicts and restarts often, and the stable one does neither.
class Solver {
 public:
  static constexpr uint64_t kNoBudget = UINT64_MAX;

  Solver(uint32_t variables, const Clauses& clauses, Monitor& monitor, const Tuning& tuning = {});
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
  Assignment phases() const { return {phases_.begin(), phases_.end()}; }

  // The literals that are known to hold in every model.
  Clause facts() const { return propagator_.trail(); }
  bool isFixed(Var var) const { return propagator_.isSet(var); }
  bool isFact(Lit lit) const { return propagator_.isTrue(lit); }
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
  void tidy();
  void switchMode();
  bool wantsRestart();
  void restart();
  void enqueue(Var var);
  void backtrack(uint32_t level);
  Var nextVariable();
  bool decide();

  Monitor& monitor_;
  Propagator propagator_;
  Recency recency_;    // orders the decisions of the focused mode
  Activity activity_;  // and this those of the stable mode
  Heap<MoreActive> queue_;
  std::vector<uint8_t> phases_;
  std::vector<uint8_t>
      targets_;  // the longest assignment without a conflict since the last restart
  Assignment model_;
  std::vector<Lit> core_;
  std::vector<Lit> wishes_;
  size_t wishesSet_ = 0;  // the wishes before this are true or false
  uint32_t targetSize_ = 0;
  uint32_t assumedLevels_ = 0;  // the first levels, whose decisions are assumptions
  uint32_t factsApplied_ = 0;
  uint64_t nextApplication_;

  uint64_t conflicts_ = 0;
  bool isDense_;
  uint64_t lastRestart_ = 0;
  double recentGlue_ = 0;
  double usualGlue_ = 0;
  bool stable_ = false;
  uint64_t modeLength_;  // in conflicts; it grows
  uint64_t modeEnd_ = modeLength_;
  uint64_t lubyIndex_ = 1;
  uint64_t lubyValue_ = 1;
};

}  // namespace perebor::sat
