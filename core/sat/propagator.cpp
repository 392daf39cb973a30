#include "sat/propagator.h"

#include <algorithm>
#include <utility>

#include "sat/literals.h"
#include "support/invariant.h"

namespace perebor::sat {

Propagator::Propagator(uint32_t variables)
    : values_(2 * size_t{variables}),
      states_(variables),
      watches_(2 * size_t{variables}),
      marks_(variables),
      levelSeen_(size_t{variables} + 1) {
  trail_.reserve(variables);
}

Var Propagator::addVariable() {
  states_.emplace_back();
  values_.resize(2 * states_.size());
  watches_.resize(2 * states_.size());
  marks_.emplace_back();
  levelSeen_.push_back(false);
  return variables() - 1;
}

Propagator::Reason Propagator::add(Clause clause) {
  PEREBOR_ASSERT(level() == 0);
  clause_.clear();
  for (const Lit lit : clause) {
    if (isTrue(lit)) return kFact;
    if (!isFalse(lit)) clause_.push_back(lit);
  }
  if (refuted_ || !normalize(clause_)) return kFact;
  if (clause_.size() > 1) return attach(clause_, 0);
  refuted_ = clause_.empty() || !imply(clause_[0], kFact) || !propagate();
  return kFact;
}

void Propagator::remove(Clause clause, Reason handle) {
  PEREBOR_ASSERT(level() == 0 && handle != kFact);
  const bool stored = isStored(handle);
  for (uint32_t i = 0; i < 2; ++i) {
    std::vector<Watch>& list =
        watches_[stored ? arena_[handle + kHeaderWords + i] : clause[i].code()];
    const auto found = std::find_if(list.begin(), list.end(), [&](const Watch& watch) {
      return stored ? watch.clause == handle
                    : watch.clause == kBinary && watch.blocker == clause[1 - i];
    });
    PEREBOR_ASSERT(found != list.end());
    *found = list.back();
    list.pop_back();
    work_ += list.size() / 16;
  }
}

// Returns the clause as a reason for its first literal. Given clauses have glue 0.
Propagator::Reason Propagator::attach(Clause clause, uint32_t glue) {
  if (clause.size() == 1) return kFact;
  if (clause.size() == 2) {
    watches_[clause[0].code()].push_back({clause[1], kBinary});
    watches_[clause[1].code()].push_back({clause[0], kBinary});
    return kBinary | clause[1].code();
  }
  const auto start = static_cast<Reason>(arena_.size());
  arena_.resize(start + kHeaderWords + clause.size());
  uint32_t* words = &arena_[start];
  words[kSize] = static_cast<uint32_t>(clause.size());
  words[kGlue] = glue;
  words[kUsed] = 0;
  words[kResume] = 2;
  for (size_t i = 0; i < clause.size(); ++i) words[kHeaderWords + i] = clause[i].code();
  watch(start);
  return start;
}

void Propagator::watch(Reason clause) {
  const uint32_t* codes = &arena_[clause + kHeaderWords];
  watches_[codes[0]].push_back({Lit::fromCode(codes[1]), clause});
  watches_[codes[1]].push_back({Lit::fromCode(codes[0]), clause});
}

inline void Propagator::assign(Lit lit, Reason reason) {
  PEREBOR_ASSERT(!isSet(lit.var()));
  values_[lit.code()] = 1;
  values_[lit.code() ^ 1] = -1;
  states_[lit.var()] = {reason, reason == kFact ? 0 : level(), trailSize()};
  trail_.push_back(lit);
}

void Propagator::decide(Lit lit) {
  PEREBOR_ASSERT(propagated_ == trailSize());
  levelStarts_.push_back(trailSize());
  assign(lit, kDecision);
}

bool Propagator::imply(Lit lit, Reason reason) {
  if (isTrue(lit)) return true;
  if (isStored(reason)) {
    // A reason has its implied literal first, and propagation may have swapped the two watches.
    uint32_t* codes = &arena_[reason + kHeaderWords];
    if (codes[0] != lit.code()) std::swap(codes[0], codes[1]);
  }
  if (isFalse(lit)) return fail(lit, reason);
  assign(lit, reason);
  return true;
}

bool Propagator::fail(Lit lit, Reason reason) {
  conflictLit_ = lit;
  conflictReason_ = reason;
  if (level() == 0) refuted_ = true;
  return false;
}

bool Propagator::propagate() {
  while (propagated_ < trail_.size()) {
    if (!visitWatches(~trail_[propagated_++])) return false;
  }
  return true;
}

inline bool Propagator::visitWatches(Lit falsified) {
  std::vector<Watch>& list = watches_[falsified.code()];
  const int8_t* const values = values_.data();
  Watch* kept = list.data();
  const Watch* next = kept;
  const Watch* const end = next + list.size();
  work_ += 1 + list.size() / 4;
  bool consistent = true;
  while (next != end) {
    const Watch watch = *kept++ = *next++;
    const int8_t blocker = values[watch.blocker.code()];
    if (blocker > 0) continue;
    if (watch.clause == kBinary) {
      if (blocker < 0) {
        consistent = fail(watch.blocker, kBinary | falsified.code());
        break;
      }
      assign(watch.blocker, kBinary | falsified.code());
      continue;
    }
    uint32_t* const header = &arena_[watch.clause];
    uint32_t* const codes = header + kHeaderWords;
    const Lit other = Lit::fromCode(codes[0] ^ codes[1] ^ falsified.code());
    if (isTrue(other)) {
      kept[-1].blocker = other;
      continue;
    }
    // Resuming where the last search ended keeps long clauses linear (Gent 2013).
    const uint32_t size = header[kSize];
    const uint32_t resume = header[kResume];
    uint32_t i = resume;
    while (i < size && values[codes[i]] < 0) ++i;
    if (i == size) {
      for (i = 2; i < resume && values[codes[i]] < 0;) ++i;
      if (i == resume) i = size;
    }
    codes[0] = other.code();
    if (i < size) {
      header[kResume] = i;
      codes[1] = std::exchange(codes[i], falsified.code());
      watches_[codes[1]].push_back({other, watch.clause});
      --kept;
      continue;
    }
    codes[1] = falsified.code();
    if (isFalse(other)) {
      consistent = fail(other, watch.clause);
      break;
    }
    assign(other, watch.clause);
  }
  while (next != end) *kept++ = *next++;
  list.erase(list.begin() + (kept - list.data()), list.end());
  return consistent;
}

void Propagator::undoTo(uint32_t size) {
  for (; trail_.size() > size; trail_.pop_back()) {
    const uint32_t code = trail_.back().code();
    values_[code] = values_[code ^ 1] = 0;
  }
  while (!levelStarts_.empty() && levelStarts_.back() >= size) levelStarts_.pop_back();
  propagated_ = std::min(propagated_, size);
}

uint64_t Propagator::takeWork() { return std::exchange(work_, 0); }

}  // namespace perebor::sat
