#include "sat/propagator.h"

#include <algorithm>
#include <utility>

#include "support/invariant.h"

namespace perebor::sat {

Propagator::Propagator(uint32_t variables, const Clauses& expected)
    : values_(2 * size_t{variables}),
      states_(variables),
      watches_(2 * size_t{variables}),
      trail_(variables),
      marks_(variables),
      earliest_(size_t{variables} + 1, kUnseen),
      stamps_(size_t{variables} + 1) {
  size_t words = 0;
  for (const Clause clause : expected) {
    const bool stored = clause.size() > 3;
    if (stored) words += kHeaderWords + clause.size();
    for (const Lit lit : stored ? clause.first(2) : clause) ++watches_[lit.code()].capacity;
  }
  arena_.reserve(words);
  watches_.layOut();
}

Var Propagator::addVariable() {
  states_.emplace_back();
  values_.resize(2 * states_.size());
  watches_.addVariable();
  trail_.emplace_back();
  marks_.emplace_back();
  earliest_.push_back(kUnseen);
  stamps_.push_back(0);
  return variables() - 1;
}

Propagator::Reason Propagator::add(Clause clause) {
  PEREBOR_ASSERT(level() == 0);
  bool satisfied = refuted_;
  clause_.clear();
  for (const Lit lit : clause) {
    const Mark sign = lit.positive() ? Mark::Positive : Mark::Negative;
    Mark& mark = marks_[lit.var()];
    if (isFalse(lit) || mark == sign) continue;
    satisfied = satisfied || isTrue(lit) || mark != Mark::None;
    if (satisfied) break;
    mark = sign;
    clause_.push_back(lit);
  }
  for (const Lit lit : clause_) marks_[lit.var()] = Mark::None;
  if (satisfied) return kFact;
  if (clause_.size() > 1) return attach(clause_, 0);
  refuted_ = clause_.empty() || !imply(clause_[0], kFact) || !propagate();
  return kFact;
}

// Units go first, since what they satisfy need not be kept.
void Propagator::addAll(const Clauses& clauses) {
  for (const bool units : {true, false}) {
    for (const Clause clause : clauses) {
      if ((clause.size() == 1) == units) add(clause);
    }
  }
}

void Propagator::remove(Clause clause, Reason handle) {
  PEREBOR_ASSERT(level() == 0 && !handle.is(Reason::kFact));
  const bool stored = handle.isStored();
  for (uint32_t i = 0; i < (stored ? 2 : clause.size()); ++i) {
    const uint32_t code = stored ? arena_[handle.place() + kHeaderWords + i] : clause[i].code();
    // Short clauses that differ only in false literals can stand for each other.
    const auto matches = [&](const Watch& watch) {
      if (stored) return watch.second == handle.place();
      size_t open = 1;
      for (const uint32_t other : {watch.first, watch.second}) {
        if (other == code || values_[other] < 0) continue;
        if (std::find(clause.begin(), clause.end(), Lit::fromCode(other)) == clause.end())
          return false;
        ++open;
      }
      return open == clause.size();
    };
    const Watches::List& list = watches_[code];
    uint32_t index = stored ? list.shorts : 0;
    while (!matches(list.items[index])) ++index;
    PEREBOR_ASSERT(index < (stored ? list.size : list.shorts));
    watches_.remove(code, index);
    work_ += list.size / 16;
  }
}

// Returns the clause as a reason for its first literal. Given clauses have glue 0.
Propagator::Reason Propagator::attach(Clause clause, uint32_t glue) {
  if (clause.size() == 1) return kFact;
  const uint32_t a = clause[0].code();
  const uint32_t b = clause[1].code();
  if (clause.size() == 2) {
    watches_.addShort(a, {b, a});
    watches_.addShort(b, {a, b});
    return {{b, b}};
  }
  if (clause.size() == 3 && glue == 0) {
    const uint32_t c = clause[2].code();
    watches_.addShort(a, {b, c});
    watches_.addShort(b, {a, c});
    watches_.addShort(c, {a, b});
    return {{b, c}};
  }
  const auto place = static_cast<uint32_t>(arena_.size());
  arena_.resize(place + kHeaderWords + clause.size());
  uint32_t* words = &arena_[place];
  words[kSize] = static_cast<uint32_t>(clause.size());
  words[kGlue] = glue;
  words[kUsed] = retention_.safeGlue > 0 ? 1 : 0;
  words[kResume] = 2;
  for (size_t i = 0; i < clause.size(); ++i) words[kHeaderWords + i] = clause[i].code();
  watch(place);
  return {{Reason::kStored, place}};
}

void Propagator::watch(uint32_t place) {
  const uint32_t* codes = &arena_[place + kHeaderWords];
  watches_.addStored(codes[0], {codes[1], place});
  watches_.addStored(codes[1], {codes[0], place});
}

[[gnu::always_inline]] inline void Propagator::assign(Lit lit, Reason reason) {
  PEREBOR_ASSERT(!isSet(lit.var()));
  states_[lit.var()] = {reason, level(), trailSize()};
  trail_[trailSize_++] = lit;
  int8_t* const values = values_.data();
  values[lit.code()] = 1;
  values[lit.code() ^ 1] = -1;
  // WebAssembly has no prefetch, so a read brings in the list that is about to be visited.
  const Watches::List& list = watches_[lit.code() ^ 1];
  if (list.size > 0) {
    const volatile uint32_t& word = list.items[0].first;
    [[maybe_unused]] const uint32_t fetched = word;
  }
}

void Propagator::decide(Lit lit) {
  PEREBOR_ASSERT(propagated_ == trailSize());
  levelStarts_.push_back(trailSize());
  assign(lit, {{Reason::kDecision, 0}});
}

bool Propagator::imply(Lit lit, Reason reason) {
  if (isTrue(lit)) return true;
  if (reason.isStored()) {
    // A reason has its implied literal first, and propagation may have swapped the two watches.
    uint32_t* codes = &arena_[reason.place() + kHeaderWords];
    if (codes[0] != lit.code()) std::swap(codes[0], codes[1]);
  }
  if (isFalse(lit)) return fail(lit, reason);
  assign(lit, reason);
  if (reason.is(Reason::kFact)) states_[lit.var()].level = 0;
  return true;
}

bool Propagator::fail(Lit lit, Reason reason) {
  conflictLit_ = lit;
  conflictReason_ = reason;
  if (level() == 0) refuted_ = true;
  return false;
}

[[gnu::always_inline]] inline bool Propagator::visitShorts(Lit falsified) {
  const Watches::List& list = watches_[falsified.code()];
  const int8_t* const values = values_.data();
  work_ += 1 + list.shorts / 8;
  for (const Watch watch : std::span(list.items, list.shorts)) {
    const int8_t first = values[watch.first];
    const int8_t second = values[watch.second];
    if (first + second >= 0) continue;
    const Lit implied = Lit::fromCode(second < 0 ? watch.first : watch.second);
    const Reason reason{{falsified.code(), second < 0 ? watch.second : watch.first}};
    if (first == second) return fail(implied, reason);
    assign(implied, reason);
  }
  return true;
}

[[gnu::always_inline]] inline bool Propagator::visitStored(Lit falsified) {
  Watches::List& list = watches_[falsified.code()];
  const int8_t* const values = values_.data();
  uint32_t* const arena = arena_.data();
  Watch* kept = list.items + list.shorts;
  const Watch* next = kept;
  const Watch* const end = list.items + list.size;
  work_ += (list.size - list.shorts) / 4;
  bool consistent = true;
  while (next != end) {
    const auto [blocker, place] = *kept++ = *next++;
    if (values[blocker] > 0) continue;
    uint32_t* const header = arena + place;
    uint32_t* const codes = header + kHeaderWords;
    const uint32_t other = codes[0] ^ codes[1] ^ falsified.code();
    if (values[other] > 0) {
      kept[-1].first = other;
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
    if (i < size) {
      header[kResume] = i;
      const uint32_t found = codes[i];
      if (values[found] > 0) {
        kept[-1].first = found;
        continue;
      }
      codes[0] = other;
      codes[1] = found;
      codes[i] = falsified.code();
      watches_.addStored(found, {other, place});
      --kept;
      continue;
    }
    codes[0] = other;
    codes[1] = falsified.code();
    if (values[other] < 0) {
      consistent = fail(Lit::fromCode(other), {{Reason::kStored, place}});
      break;
    }
    assign(Lit::fromCode(other), {{Reason::kStored, place}});
  }
  while (next != end) *kept++ = *next++;
  list.size = static_cast<uint32_t>(kept - list.items);
  return consistent;
}

// Out of line, since V8 optimises a function only between calls, and a search is one long call.
[[gnu::noinline]] bool Propagator::propagate() {
  while (propagated_ < trailSize_) {
    while (propagatedShort_ < trailSize_) {
      if (!visitShorts(~trail_[propagatedShort_++])) return false;
    }
    if (!visitStored(~trail_[propagated_++])) return false;
  }
  return true;
}

void Propagator::undoTo(uint32_t size) {
  int8_t* const values = values_.data();
  for (const Lit lit : trail().subspan(std::min(size, trailSize_)))
    values[2 * lit.var()] = values[2 * lit.var() + 1] = 0;
  trailSize_ = std::min(trailSize_, size);
  while (!levelStarts_.empty() && levelStarts_.back() >= size) levelStarts_.pop_back();
  propagated_ = std::min(propagated_, size);
  propagatedShort_ = std::min(propagatedShort_, size);
}

uint64_t Propagator::takeWork() { return std::exchange(work_, 0); }

}  // namespace perebor::sat
