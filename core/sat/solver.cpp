#include "sat/solver.h"

#include <algorithm>

namespace perebor::sat {
namespace {

constexpr double kActivityDecay = 0.95;  // MiniSat's
// The glue is averaged over about this many conflicts (Biere and Fröhlich 2015).
constexpr double kRecentConflicts = 32;
constexpr double kUsualConflicts = 8192;
constexpr double kGlueRiseToRestart = 1.1;
constexpr uint64_t kConflictsBetweenRestarts = 5;
constexpr size_t kDenseLiterals = 32;  // for each variable
constexpr uint64_t kStableLength = 2;  // in focused modes

}  // namespace

Solver::Solver(uint32_t variables, const Clauses& clauses, Monitor& monitor, const Tuning& tuning)
    : monitor_(monitor),
      propagator_(variables, clauses),
      activity_(variables, kActivityDecay),
      queue_(variables, {&activity_}),
      phases_(variables),
      targets_(variables),
      nextApplication_(tuning.firstApplication),
      isDense_(clauses.literalCount() > kDenseLiterals * variables),
      modeLength_(tuning.firstMode) {
  propagator_.retain(tuning.retention);
  propagator_.addAll(clauses);
  for (Var var = 0; var < variables; ++var) recency_.addVariable();
  if (tuning.startsStable) switchMode();
}

Var Solver::addVariable() {
  const Var var = propagator_.addVariable();
  activity_.addVariable();
  phases_.push_back(false);
  targets_.push_back(false);
  recency_.addVariable();
  queue_.extend();
  if (stable_) queue_.push(var);
  return var;
}

Verdict Solver::solve(std::span<const Lit> assumptions, uint64_t conflicts) {
  return run(assumptions, conflicts, kNoBudget);
}

Verdict Solver::solveUntil(uint64_t deadline, std::span<const Lit> assumptions) {
  return run(assumptions, kNoBudget, deadline);
}

Verdict Solver::run(std::span<const Lit> assumptions, uint64_t conflicts, uint64_t deadline) {
  backtrack(0);  // the monitor may have ended the last call
  const Verdict verdict = search(assumptions, conflicts, deadline);
  if (verdict == Verdict::Satisfiable) {
    model_.resize(propagator_.variables());
    for (const Lit lit : propagator_.trail()) model_[lit.var()] = lit.positive();
  }
  backtrack(0);
  return verdict;
}

Verdict Solver::search(std::span<const Lit> assumptions, uint64_t conflicts, uint64_t deadline) {
  const uint64_t start = conflicts_;
  size_t assumed = 0;
  core_.clear();
  while (!propagator_.refuted()) {
    const bool consistent = propagator_.propagate();
    if (monitor_.due(2 + propagator_.takeWork())) monitor_.report({.nodes = conflicts_});
    if (!consistent) {
      if (propagator_.refuted()) break;
      learnFromConflict();
      const bool spent = conflicts_ - start >= conflicts || monitor_.work() > deadline;
      if (spent && propagator_.level() > 0) return Verdict::Unknown;
      assumed = 0;
      continue;
    }
    if (conflicts_ >= modeEnd_) switchMode();
    if (wantsRestart()) restart();
    tidy();
    if (propagator_.level() == 0) assumed = 0;
    while (assumed < assumptions.size() && propagator_.isTrue(assumptions[assumed])) ++assumed;
    if (assumed < assumptions.size()) {
      if (propagator_.isFalse(assumptions[assumed])) {
        core_.push_back(assumptions[assumed]);
        propagator_.appendDecisionsBehind(~assumptions[assumed], core_);
        break;
      }
      propagator_.decide(assumptions[assumed]);
      assumedLevels_ = propagator_.level();
    } else if (!decide()) {
      return Verdict::Satisfiable;
    }
  }
  return Verdict::Unsatisfiable;
}

void Solver::learnFromConflict() {
  ++conflicts_;
  if (stable_) rememberTarget();
  const Propagator::Lesson lesson = propagator_.learn();
  if (stable_) {
    propagator_.involveReasons();
    for (const Var var : propagator_.involved()) {
      activity_.bump(var);
      if (queue_.contains(var)) queue_.promote(var);
    }
    activity_.decay();
  } else {
    recency_.bump(propagator_.involved());
  }
  const auto seen = static_cast<double>(conflicts_);
  recentGlue_ += (lesson.glue - recentGlue_) / std::min(seen, kRecentConflicts);
  usualGlue_ += (lesson.glue - usualGlue_) / std::min(seen, kUsualConflicts);
  backtrack(lesson.level);
  propagator_.imply(lesson.lit, lesson.reason);
}

// Target phases (Biere and Fleury 2020).
void Solver::rememberTarget() {
  const uint32_t size = propagator_.endOfLevel(propagator_.level() - 1);
  if (size <= targetSize_) return;
  targetSize_ = size;
  for (uint32_t i = 0; i < size; ++i) {
    const Lit lit = propagator_.trail()[i];
    targets_[lit.var()] = lit.positive();
  }
}

void Solver::tidy() {
  if (propagator_.level() == 0 && propagator_.trailSize() > factsApplied_ &&
      conflicts_ >= nextApplication_) {
    propagator_.applyFacts();
    factsApplied_ = propagator_.trailSize();
    nextApplication_ += conflicts_;
  }
  if (propagator_.crowded()) propagator_.forget();
}

void Solver::switchMode() {
  backtrack(0);
  stable_ = !stable_;
  if (!stable_) modeLength_ += modeLength_ / 2;
  modeEnd_ = conflicts_ + modeLength_ * (stable_ ? kStableLength : 1);
  lastRestart_ = conflicts_;
  targetSize_ = 0;
  for (Var var = 0; var < variables(); ++var) enqueue(var);
}

// The focused mode restarts when the glue rises, and the stable one on Luby's sequence. In a
// dense formula a high glue suggests poor early decisions, so for a while it restarts at once.
bool Solver::wantsRestart() {
  constexpr uint64_t kLubyUnit = 100;
  constexpr double kHighGlue = 12;
  constexpr uint64_t kEagerConflicts = 50'000;
  const uint64_t since = conflicts_ - lastRestart_;
  if (!stable_) {
    if (since > 0 && isDense_ && usualGlue_ > kHighGlue && conflicts_ < kEagerConflicts)
      return true;
    return since >= kConflictsBetweenRestarts && recentGlue_ >= kGlueRiseToRestart * usualGlue_;
  }
  if (since < kLubyUnit * lubyValue_) return false;
  const bool runEnds = (lubyIndex_ & (0 - lubyIndex_)) == lubyValue_;
  lubyIndex_ += runEnds ? 1 : 0;
  lubyValue_ = runEnds ? 1 : 2 * lubyValue_;
  return true;
}

// Keeps the decisions that would be made again (van der Tak, Ramos and Heule 2011).
void Solver::restart() {
  lastRestart_ = conflicts_;
  targetSize_ = 0;
  if (propagator_.trailSize() == variables()) return;
  const Var next = nextVariable();
  uint32_t level = assumedLevels_;
  for (; level < propagator_.level(); ++level) {
    const Var var = propagator_.trail()[propagator_.endOfLevel(level)].var();
    if (stable_ ? activity_[var] <= activity_[next] : recency_[var] < recency_[next]) break;
  }
  backtrack(level);
}

inline void Solver::enqueue(Var var) {
  if (!stable_) {
    recency_.noteUnset(var);
  } else if (!queue_.contains(var)) {
    queue_.push(var);
  }
}

void Solver::backtrack(uint32_t level) {
  wishesSet_ = 0;
  if (level >= propagator_.level()) return;
  for (const Lit lit : propagator_.trail().subspan(propagator_.endOfLevel(level))) {
    phases_[lit.var()] = lit.positive();
    enqueue(lit.var());
  }
  assumedLevels_ = std::min(assumedLevels_, level);
  propagator_.backtrack(level);
}

// Some variable must be unset.
Var Solver::nextVariable() {
  if (!stable_) return recency_.next(propagator_);
  while (propagator_.isSet(queue_.top())) queue_.pop();
  return queue_.top();
}

bool Solver::decide() {
  if (propagator_.trailSize() == propagator_.variables()) return false;
  for (; wishesSet_ < wishes_.size(); ++wishesSet_) {
    if (propagator_.isSet(wishes_[wishesSet_].var())) continue;
    propagator_.decide(wishes_[wishesSet_]);
    return true;
  }
  const Var var = nextVariable();
  propagator_.decide(Lit(var, (stable_ ? targets_[var] : phases_[var]) != 0));
  return true;
}

}  // namespace perebor::sat
