// The propagator's conflict analysis, and its upkeep of learned clauses.
#include <algorithm>
#include <utility>

#include "sat/propagator.h"
#include "support/invariant.h"
#include "support/sorting.h"

namespace perebor::sat {

inline std::span<const uint32_t> Propagator::antecedents(const Reason& reason) const {
  if (!reason.isStored()) return {reason.words.data(), reason.words[0] < Reason::kStored ? 2U : 0U};
  return {&arena_[reason.place() + kHeaderWords + 1], arena_[reason.place() + kSize] - 1};
}

// A learned clause may span fewer levels now than it did.
inline void Propagator::noteUse(uint32_t place) {
  uint32_t* const header = &arena_[place];
  header[kUsed] = 1;
  if (header[kGlue] <= kPreciousGlue || retention_.safeGlue == 0) return;
  uint32_t glue = 0;
  ++stamp_;
  for (uint32_t i = 0; i < header[kSize] && glue < header[kGlue]; ++i) {
    const uint32_t level = states_[header[kHeaderWords + i] >> 1].level;
    if (std::exchange(stamps_[level], stamp_) != stamp_) ++glue;
  }
  header[kGlue] = glue;
}

uint32_t Propagator::conflictLevel() const {
  uint32_t highest = states_[conflictLit_.var()].level;
  for (const uint32_t code : antecedents(conflictReason_)) {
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
    if (reason.isStored()) noteUse(reason.place());
    for (const uint32_t code : antecedents(reason)) meet(Lit::fromCode(code));
    do --position;
    while (marks_[trail_[position].var()] == Mark::None);
    if (--unresolved == 0) break;
    reason = states_[trail_[position].var()].reason;
  }
  clause_[0] = ~trail_[position];
}

// Whether the clause's other literals imply this one (Sörensson and Biere 2009).
bool Propagator::isImplied(Var root) {
  // What is implied has a cause on its own level, so that level's first literal is not.
  const auto isTooEarly = [&](const State& state) {
    return state.position <= earliest_[state.level] || state.reason.is(Reason::kDecision);
  };
  if (isTooEarly(states_[root])) return false;
  path_.assign(1, {root, 0});
  while (!path_.empty()) {
    const auto [var, index] = path_.back();
    const auto causes = antecedents(states_[var].reason);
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
    if (mark == Mark::Needed || isTooEarly(state)) return false;
    marks_[cause] = Mark::Needed;  // until all of its causes prove to be implied
    explored_.push_back(cause);
    path_.emplace_back(cause, 0);
  }
  return true;
}

Propagator::Lesson Propagator::learn() {
  resolveToUip();
  Lesson lesson{clause_[0], kFact, 0, 0, 0};
  for (const Lit lit : clause_) {
    const State& state = states_[lit.var()];
    if (earliest_[state.level] == kUnseen) ++lesson.glue;
    earliest_[state.level] = std::min(earliest_[state.level], state.position);
  }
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
    earliest_[states_[var].level] = kUnseen;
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

void Propagator::involveReasons() {
  for (const Var var : involved_) marks_[var] = Mark::InClause;
  for (const Lit lit : clause_) {
    for (const uint32_t code : antecedents(states_[lit.var()].reason)) {
      if (states_[code >> 1].level == 0 || marks_[code >> 1] != Mark::None) continue;
      marks_[code >> 1] = Mark::InClause;
      involved_.push_back(code >> 1);
    }
  }
  for (const Var var : involved_) marks_[var] = Mark::None;
  work_ += involved_.size() / 2;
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
    if (state.reason.is(Reason::kDecision)) decisions.push_back(trail_[state.position]);
    for (const uint32_t code : antecedents(state.reason)) meet(code >> 1);
  }
  for (const Var var : explored_) marks_[var] = Mark::None;
  work_ += explored_.size();
  explored_.clear();
}

bool Propagator::isReason(uint32_t place) const {
  const Lit first = Lit::fromCode(arena_[place + kHeaderWords]);
  const Reason& reason = states_[first.var()].reason;
  return isTrue(first) && reason.isStored() && reason.place() == place;
}

// Clauses are ranked by glue (Audemard and Simon 2009), and recent use counts in their favour.
void Propagator::forget() {
  constexpr uint32_t kLongestInterval = 30'000;
  constexpr size_t kLearnedWords = size_t{12} << 20;
  constexpr uint32_t kIdlePenalty = 4;  // on top of doubling the glue of a clause that was not used
  constexpr uint32_t kWorstGlue = 1000;  // so that a rank fits 16 bits
  learnedSinceForgetting_ = 0;
  retention_.interval = std::min(retention_.interval + retention_.growth, kLongestInterval);

  std::vector<uint64_t> ranking;
  size_t safeClauses = 0;
  for (uint32_t c = 0; c < arena_.size(); c += kHeaderWords + arena_[c + kSize]) {
    const uint32_t glue = std::min(arena_[c + kGlue], kWorstGlue);
    const bool used = std::exchange(arena_[c + kUsed], 0) != 0;
    if (glue == 0 || isReason(c)) continue;
    const bool safe = used && glue <= retention_.safeGlue;
    const uint32_t rank = safe                    ? 0
                          : glue <= kPreciousGlue ? 1
                          : used                  ? glue
                                                  : 2 * glue + kIdlePenalty;
    if (safe) ++safeClauses;
    ranking.push_back(keyed(rank << 16 | std::min(arena_[c + kSize], 0xffffU), ~c));
  }
  sortNumbers(ranking);
  const size_t kept = safeClauses + (ranking.size() - safeClauses) / retention_.keptShare;
  size_t words = 0;
  for (size_t i = 0; i < ranking.size(); ++i) {
    const uint32_t c = ~itemOf(ranking[i]);
    words += kHeaderWords + arena_[c + kSize];
    if (i >= kept || words > kLearnedWords) arena_[c + kGlue] = kDropped;
  }
  collect();
}

// Closes the gaps that dropped clauses leave, and watches the others anew.
void Propagator::collect() {
  for (uint32_t code = 0; code < watches_.size(); ++code)
    watches_[code].size = watches_[code].shorts;
  uint32_t end = 0;
  for (uint32_t c = 0, length = 0; c < arena_.size(); c += length) {
    length = kHeaderWords + arena_[c + kSize];
    if (arena_[c + kGlue] == kDropped) continue;
    if (end != c) {
      if (isReason(c)) states_[arena_[c + kHeaderWords] >> 1].reason = {{Reason::kStored, end}};
      std::copy_n(&arena_[c], length, &arena_[end]);
    }
    watch(end);
    end += length;
  }
  arena_.resize(end);
  watches_.trim();
  work_ += (watches_.size() + end) / 8;
}

void Propagator::applyFacts() {
  PEREBOR_ASSERT(level() == 0 && propagated_ == trailSize() && !refuted_);
  for (const Lit fact : trail()) states_[fact.var()].reason = kFact;
  for (uint32_t code = 0; code < watches_.size(); ++code) {
    Watches::List& list = watches_[code];
    uint32_t kept = 0;
    for (const Watch watch : std::span(list.items, values_[code] == 0 ? list.shorts : 0)) {
      if (values_[watch.first] <= 0 && values_[watch.second] <= 0) list.items[kept++] = watch;
    }
    work_ += list.shorts / 8;
    list.size = list.shorts = kept;
  }
  const std::vector<uint32_t> old = std::exchange(arena_, {});
  arena_.reserve(old.size());
  for (uint32_t c = 0; c < old.size(); c += kHeaderWords + old[c + kSize]) {
    bool satisfied = false;
    clause_.clear();
    for (const uint32_t code : std::span(&old[c + kHeaderWords], old[c + kSize])) {
      satisfied = satisfied || values_[code] > 0;
      if (values_[code] == 0) clause_.push_back(Lit::fromCode(code));
    }
    if (satisfied) continue;
    const Reason reason = attach(clause_, old[c + kGlue]);
    if (reason.isStored()) arena_[reason.place() + kUsed] = old[c + kUsed];
  }
  work_ += (watches_.size() + old.size()) / 8;
}

}  // namespace perebor::sat
