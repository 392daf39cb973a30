#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "formula/cnf.h"
#include "sat/watches.h"

namespace perebor::sat {

// Unit propagation with two watched literals (Moskewicz et al. 2001), and first-UIP clause learning
// (Zhang et al. 2001). The solver, the counter and the preprocessor each steer one of these.
//
// Binary clauses and given ternary ones are *short*. Each of their literals watches them and holds
// the others, so propagation only reads them, and in sequence. The rest are *stored*.
class Propagator {
 public:
  // Why a literal is true: the codes of a short clause's other literals, which may be one literal
  // twice, or else a tag.
  struct Reason {
    static constexpr uint32_t kStored = UINT32_MAX - 2;  // the second word is the clause's place
    static constexpr uint32_t kFact = UINT32_MAX - 1;    // it is true in every model
    static constexpr uint32_t kDecision = UINT32_MAX;

    std::array<uint32_t, 2> words;

    bool is(uint32_t tag) const { return words[0] == tag; }
    bool isStored() const { return is(kStored); }
    uint32_t place() const { return words[1]; }
  };

  // A learned clause, as the implication that it makes.
  struct Lesson {
    Lit lit;
    Reason reason;
    uint32_t level;    // the highest among the clause's other literals
    uint32_t support;  // the length of trail that makes those literals false
    uint32_t glue;     // how many levels the clause spans
  };

  // How many learned clauses are kept. The defaults are few, which keeps propagation fast.
  struct Retention {
    uint32_t interval = 500;  // in conflicts, between two rounds of forgetting
    uint32_t growth = 20;     // of that, with each round
    uint32_t safeGlue = 0;    // a clause of at most this glue stays for as long as it is used
    uint32_t keptShare = 2;   // one part in this many of the others stays
  };

  // With room for these clauses, which are yet to be added.
  explicit Propagator(uint32_t variables, const Clauses& expected = {});
  void retain(const Retention& retention) { retention_ = retention; }

  Var addVariable();
  // Call at level 0. The clause may be empty, repeat a literal or be a tautology.
  // The result is a handle for remove().
  Reason add(Clause clause);
  void addAll(const Clauses& clauses);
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
  Clause trail() const { return {trail_.data(), trailSize_}; }
  uint32_t trailSize() const { return trailSize_; }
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

  // Adds those in the reasons of its literals (Liang et al. 2016). Call before the trail changes.
  void involveReasons();

  // Appends the decisions that make a true literal so.
  void appendDecisionsBehind(Lit lit, std::vector<Lit>& decisions);

  // Forgetting visits every clause, so a large formula does it less often.
  bool crowded() const {
    constexpr size_t kWordsAConflict = 512;
    return learnedSinceForgetting_ >=
           retention_.interval + (watches_.size() + arena_.size()) / kWordsAConflict;
  }
  // Drops the less useful learned clauses. Stored reasons that are not on the trail become invalid.
  void forget();

  // Takes the facts out of the clauses. Call at level 0, after propagation.
  void applyFacts();

  // The watches visited since the last call.
  uint64_t takeWork();

 private:
  using Watch = Watches::Watch;
  static constexpr Reason kFact{{Reason::kFact, 0}};
  // A stored clause is these words and then its literals' codes.
  enum Header : uint32_t { kSize, kGlue, kUsed, kResume, kHeaderWords };
  static constexpr uint32_t kDropped = UINT32_MAX;  // for a glue
  static constexpr uint32_t kPreciousGlue = 2;
  static constexpr uint32_t kUnseen = UINT32_MAX;

  struct State {
    Reason reason = kFact;
    uint32_t level = 0;
    uint32_t position = 0;
  };
  enum class Mark : uint8_t { None, InClause, Implied, Needed, Positive, Negative };

  void assign(Lit lit, Reason reason);
  Reason attach(Clause clause, uint32_t glue);
  void watch(uint32_t place);
  bool visitShorts(Lit falsified);
  bool visitStored(Lit falsified);
  bool fail(Lit lit, Reason reason);
  // The codes of the literals other than the implied one.
  std::span<const uint32_t> antecedents(const Reason& reason) const;
  void noteUse(uint32_t place);
  void resolveToUip();
  bool isImplied(Var root);
  bool isReason(uint32_t place) const;
  void collect();

  std::vector<int8_t> values_;  // by literal
  std::vector<State> states_;
  Watches watches_;
  std::vector<uint32_t> arena_;
  std::vector<Lit> trail_;  // with room for every variable, so that propagation makes no call
  uint32_t trailSize_ = 0;
  std::vector<uint32_t> levelStarts_;
  uint32_t propagated_ = 0;
  uint32_t propagatedShort_ = 0;  // through the short clauses, which go first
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
  std::vector<uint32_t> earliest_;  // by level: the first position of a literal of the lesson
  std::vector<uint32_t> stamps_;    // by level, for counting them
  uint32_t stamp_ = 0;
  uint32_t learnedSinceForgetting_ = 0;
  Retention retention_;
};

}  // namespace perebor::sat
