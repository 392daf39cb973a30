// The propagator's conflict analysis, and its upkeep of learned clauses.
#include <algorithm>

#include "sat/propagator.h"
#include "support/invariant.h"
#include "support/sorting.h"

namespace perebor::sat {

inline std::span<const uint32_t> Propagator::antecedents(Reason reason, uint32_t& single) const {
  if (isStored(reason)) return {&arena_[reason + kHeaderWords + 1], arena_[reason + kSize] - 1};
  single = reason & ~kBinary;
  return {&single, reason >= kFact ? 0U : 1U};
}

uint32_t Propagator::conflictLevel() const {
  uint32_t highest = states_[conflictLit_.var()].level;
  uint32_t single = 0;
  for (const uint32_t code : antecedents(conflictReason_, single)) {
    highest = std::max(highest, states_[code >> 1].level);
  }
  return highest;
}

// Leaves in clause_ the negated first unique implication point, then literals of lower levels.
void Propagator::resolveToUip() {
  const uint32_t top = conflictLevel();
  PEREBOR_ASSERT(top > 0);
  uint32_t unresolved = 0;
  const auto meet = [&](Lit lit) {
    PEREBOR_ASSERT(isFalse(lit));
    const uint32_t level = states_[lit.var()].level;
    if (level == 0 || marks_[lit.var()] != Mark::None) return;
    marks_[lit.var()] = Mark::InClause;
    involved_.push_back(lit.var());
    if (level == top) {
      ++unresolved;
    } else {
      clause_.push_back(lit);
    }
  };
  involved_.clear();
  clause_.assign(1, Lit());
  meet(conflictLit_);
  uint32_t position = top == level() ? trailSize() : endOfLevel(top);
  for (Reason reason = conflictReason_;;) {
    if (isStored(reason)) arena_[reason + kUsed] = 1;
    uint32_t single = 0;
    for (const uint32_t code : antecedents(reason, single)) meet(Lit::fromCode(code));
    do --position;
    while (marks_[trail_[position].var()] == Mark::None);
    if (--unresolved == 0) break;
    reason = states_[trail_[position].var()].reason;
  }
  clause_[0] = ~trail_[position];
}

// Whether the clause's other literals imply this one (Sörensson and Biere 2009).
bool Propagator::isImplied(Var root) {
  if (states_[root].reason == kDecision) return false;
  path_.assign(1, {root, 0});
  while (!path_.empty()) {
    const auto [var, index] = path_.back();
    uint32_t single = 0;
    const auto causes = antecedents(states_[var].reason, single);
    if (index == causes.size()) {
      path_.pop_back();
      if (var != root) marks_[var] = Mark::Implied;
      continue;
    }
    ++path_.back().second;
    const Var cause = causes[index] >> 1;
    const State& state = states_[cause];
    const Mark mark = marks_[cause];
    if (state.level == 0 || mark == Mark::InClause || mark == Mark::Implied) continue;
    if (mark == Mark::Needed || state.reason == kDecision || !levelSeen_[state.level]) return false;
    marks_[cause] = Mark::Needed;  // until all of its causes prove to be implied
    explored_.push_back(cause);
    path_.emplace_back(cause, 0);
  }
  return true;
}

// Leaves the clause's levels marked in levelSeen_.
uint32_t Propagator::countLevels(std::span<const Lit> clause) {
  uint32_t levels = 0;
  for (const Lit lit : clause) {
    const uint32_t level = states_[lit.var()].level;
    if (!levelSeen_[level]) ++levels;
    levelSeen_[level] = true;
  }
  return levels;
}

Propagator::Lesson Propagator::learn() {
  resolveToUip();
  Lesson lesson{clause_[0], kFact, 0, 0, countLevels(clause_)};
  size_t kept = 1;
  for (size_t i = 1; i < clause_.size(); ++i) {
    if (isImplied(clause_[i].var())) continue;
    clause_[kept] = clause_[i];
    const State& state = states_[clause_[kept].var()];
    if (state.position >= lesson.support) {
      lesson.support = state.position + 1;
      lesson.level = state.level;
      std::swap(clause_[1], clause_[kept]);
    }
    ++kept;
  }
  clause_.resize(kept);
  for (const Var var : involved_) {
    marks_[var] = Mark::None;
    levelSeen_[states_[var].level] = false;
  }
  for (const Var var : explored_) marks_[var] = Mark::None;
  work_ += involved_.size() + explored_.size();
  explored_.clear();
  lesson.reason = attach(clause_, lesson.glue);
  // Very long clauses count for more, which bounds the memory between two rounds of forgetting.
  constexpr size_t kLiteralsAClause = 256;
  learnedSinceForgetting_ += 1 + static_cast<uint32_t>(kept / kLiteralsAClause);
  return lesson;
}

void Propagator::appendDecisionsBehind(Lit lit, std::vector<Lit>& decisions) {
  const auto meet = [&](Var var) {
    if (states_[var].level == 0 || marks_[var] != Mark::None) return;
    marks_[var] = Mark::Needed;
    explored_.push_back(var);
  };
  meet(lit.var());
  for (size_t i = 0; i < explored_.size(); ++i) {
    const State& state = states_[explored_[i]];
    if (state.reason == kDecision) decisions.push_back(trail_[state.position]);
    uint32_t single = 0;
    for (const uint32_t code : antecedents(state.reason, single)) meet(code >> 1);
  }
  for (const Var var : explored_) marks_[var] = Mark::None;
  work_ += explored_.size();
  explored_.clear();
}

bool Propagator::isReason(Reason clause) const {
  const Lit first = Lit::fromCode(arena_[clause + kHeaderWords]);
  return isTrue(first) && states_[first.var()].reason == clause;
}

// Clauses are ranked by glue (Audemard and Simon 2009), and recent use counts in their favour.
void Propagator::forget() {
  constexpr uint32_t kDropped = UINT32_MAX;
  constexpr uint32_t kIntervalGrowth = 20;  // small, since short watch lists are what keeps it fast
  constexpr uint32_t kLongestInterval = 30'000;
  constexpr size_t kLearnedWords = size_t{12} << 20;
  constexpr uint32_t kPreciousGlue = 2;
  constexpr uint32_t kIdlePenalty = 4;  // on top of doubling the glue of a clause that was not used
  constexpr uint32_t kWorstGlue = 1000;  // so that a rank fits 16 bits
  constexpr size_t kSpareWatches = 256;
  learnedSinceForgetting_ = 0;
  forgettingInterval_ = std::min(forgettingInterval_ + kIntervalGrowth, kLongestInterval);

  std::vector<uint64_t> ranking;
  for (Reason c = 0; c < arena_.size(); c += kHeaderWords + arena_[c + kSize]) {
    const uint32_t glue = std::min(arena_[c + kGlue], kWorstGlue);
    const bool used = std::exchange(arena_[c + kUsed], 0) != 0;
    if (glue == 0 || isReason(c)) continue;
    const uint32_t rank = glue <= kPreciousGlue ? 0 : used ? glue : 2 * glue + kIdlePenalty;
    ranking.push_back(keyed(rank << 16 | std::min(arena_[c + kSize], 0xffffU), ~c));
  }
  sortNumbers(ranking);
  size_t words = 0;
  for (size_t i = 0; i < ranking.size(); ++i) {
    const Reason c = ~itemOf(ranking[i]);
    words += kHeaderWords + arena_[c + kSize];
    if (i >= ranking.size() / 2 || words > kLearnedWords) arena_[c + kGlue] = kDropped;
  }

  for (std::vector<Watch>& list : watches_) {
    std::erase_if(list, [](const Watch& watch) { return watch.clause != kBinary; });
    if (list.capacity() > kSpareWatches + 4 * list.size()) list.shrink_to_fit();
  }
  Reason end = 0;
  for (Reason c = 0, length = 0; c < arena_.size(); c += length) {
    length = kHeaderWords + arena_[c + kSize];
    if (arena_[c + kGlue] == kDropped) continue;
    if (isReason(c)) states_[arena_[c + kHeaderWords] >> 1].reason = end;
    if (end != c) std::copy_n(&arena_[c], length, &arena_[end]);
    watch(end);
    end += length;
  }
  arena_.resize(end);
  work_ += (watches_.size() + end) / 8;
}

}  // namespace perebor::sat
