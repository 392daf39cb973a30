#pragma once

#include <cstdint>
#include <vector>

#include "formula/cnf.h"

namespace perebor::sat {

// Unit propagation with two watched literals (Moskewicz et al. 2001), and first-UIP clause learning
// (Zhang et al. 2001). The solver, the counter and the preprocessor each steer one of these.
class Propagator {
 public:
  // Why a literal is true: a stored clause, the other literal of a binary one, or one of these.
  using Reason = uint32_t;
  static constexpr Reason kDecision = UINT32_MAX;
  static constexpr Reason kFact = UINT32_MAX - 1;  // it is true in every model
  static bool isStored(Reason reason) { return reason < kBinary; }

  // A learned clause, as the implication that it makes.
  struct Lesson {
    Lit lit;
    Reason reason;
    uint32_t level;    // the highest among the clause's other literals
    uint32_t support;  // the length of trail that makes those literals false
    uint32_t glue;     // how many levels the clause spans
  };

  explicit Propagator(uint32_t variables);

  Var addVariable();
  // Call at level 0. The clause may be empty, repeat a literal or be a tautology.
  // The result is a handle for remove().
  Reason add(Clause clause);
  // Takes back a clause that is not satisfied, given its literals that are not false. Call at
  // level 0, and never forget() in the same propagator.
  void remove(Clause clause, Reason handle);
  // Whether the clauses are known to have no model.
  bool refuted() const { return refuted_; }

  uint32_t variables() const { return static_cast<uint32_t>(states_.size()); }
  bool isTrue(Lit lit) const { return values_[lit.code()] > 0; }
  bool isFalse(Lit lit) const { return values_[lit.code()] < 0; }
  bool isSet(Var var) const { return values_[2 * var] != 0; }
  uint32_t level() const { return static_cast<uint32_t>(levelStarts_.size()); }
  const std::vector<Lit>& trail() const { return trail_; }
  uint32_t trailSize() const { return static_cast<uint32_t>(trail_.size()); }
  // The length of the trail up to the end of a level below the current one.
  uint32_t endOfLevel(uint32_t level) const { return levelStarts_[level]; }

  void decide(Lit lit);
  // Sets a literal whose reason is unit. False, with that clause as the conflict, if it is false.
  bool imply(Lit lit, Reason reason);
  // False on a conflict.
  bool propagate();
  void undoTo(uint32_t trailSize);
  void backtrack(uint32_t toLevel) {
    if (toLevel < level()) undoTo(levelStarts_[toLevel]);
  }

  // The highest level in the conflict. It is below level() if an implication was made late.
  uint32_t conflictLevel() const;
  // Learns from a conflict above level 0, and leaves the trail as it is.
  Lesson learn();
  // The variables that the last lesson was derived from.
  const std::vector<Var>& involved() const { return involved_; }

  // Appends the decisions that make a true literal so.
  void appendDecisionsBehind(Lit lit, std::vector<Lit>& decisions);

  // Forgetting visits every clause, so a large formula does it less often.
  bool crowded() const {
    constexpr size_t kWordsAConflict = 512;
    return learnedSinceForgetting_ >=
           forgettingInterval_ + (watches_.size() + arena_.size()) / kWordsAConflict;
  }
  // Drops the less useful learned clauses. Stored reasons that are not on the trail become invalid.
  void forget();

  // The watches visited since the last call.
  uint64_t takeWork();

 private:
  static constexpr Reason kBinary = 1U << 31;
  // A stored clause is these words and then its literals' codes.
  enum Header : uint32_t { kSize, kGlue, kUsed, kResume, kHeaderWords };

  struct Watch {
    Lit blocker;
    Reason clause;  // kBinary where the blocker is all the rest of the clause
  };
  struct State {
    Reason reason = kDecision;
    uint32_t level = 0;
    uint32_t position = 0;
  };
  enum class Mark : uint8_t { None, InClause, Implied, Needed };

  void assign(Lit lit, Reason reason);
  Reason attach(Clause clause, uint32_t glue);
  void watch(Reason clause);
  bool visitWatches(Lit falsified);
  bool fail(Lit lit, Reason reason);
  // The codes of the literals other than the implied one. `single` is room for a binary's.
  std::span<const uint32_t> antecedents(Reason reason, uint32_t& single) const;
  void resolveToUip();
  bool isImplied(Var root);
  uint32_t countLevels(std::span<const Lit> clause);
  bool isReason(Reason clause) const;

  std::vector<int8_t> values_;  // by literal
  std::vector<State> states_;
  std::vector<std::vector<Watch>> watches_;  // by the literal whose falsity wakes them
  std::vector<uint32_t> arena_;
  std::vector<Lit> trail_;
  std::vector<uint32_t> levelStarts_;
  uint32_t propagated_ = 0;
  bool refuted_ = false;
  uint64_t work_ = 0;

  // The conflict is this false literal with the reason that implies it.
  Lit conflictLit_;
  Reason conflictReason_ = kFact;

  std::vector<Lit> clause_;
  std::vector<Mark> marks_;
  std::vector<Var> involved_;
  std::vector<Var> explored_;
  std::vector<std::pair<Var, uint32_t>> path_;
  std::vector<bool> levelSeen_;
  uint32_t learnedSinceForgetting_ = 0;
  uint32_t forgettingInterval_ = 500;  // in conflicts; it grows
};

}  // namespace perebor::sat
