#include "sat/walker.h"

#include <algorithm>
#include <utility>

#include "support/invariant.h"

namespace perebor::sat {

Walker::Walker(uint32_t variables, Clauses clauses, Monitor& monitor)
    : clauses_(std::move(clauses)),
      monitor_(monitor),
      occurrences_(occurrencesOf(clauses_, variables)),
      states_(clauses_.size()),
      gains_(variables) {}

void Walker::start(const Assignment& values) {
  // The best patience differs between families, so each walk draws its own. 10 is the paper's.
  constexpr uint32_t kPatiences[] = {10, 10, 30};
  patience_ = kPatiences[random_.below(std::size(kPatiences))];
  std::fill(gains_.begin(), gains_.end(), 0);
  false_.clear();
  heavy_.clear();
  for (uint32_t index = 0; index < clauses_.size(); ++index) {
    ClauseState& state = states_[index] = {};
    for (const Lit lit : clauses_[index]) {
      if (values[lit.var()] != lit.positive()) continue;
      ++state.trueLiterals;
      state.theirXor ^= lit.var();
    }
    if (state.trueLiterals == 0) noteFalse(index);
    credit(index, state.weight);
  }
  steps_ += clauses_.literalCount();
}

// Adds to the gains what this much weight on the clause means to them.
inline void Walker::credit(uint32_t clause, int32_t weight) {
  const ClauseState& state = states_[clause];
  if (state.trueLiterals == 1) gains_[state.theirXor] -= weight;
  if (state.trueLiterals != 0) return;
  for (const Lit lit : clauses_[clause]) gains_[lit.var()] += weight;
}

inline void Walker::noteFalse(uint32_t clause) {
  states_[clause].placeInFalse = static_cast<uint32_t>(false_.size());
  false_.push_back(clause);
}

std::optional<Lit> Walker::pick() {
  constexpr uint32_t kMostClauses = 32;  // that are looked at
  constexpr uint32_t kFlatPercent = 15;  // the paper's chance of a flip that gains nothing
  const auto size = static_cast<uint32_t>(false_.size());
  std::optional<Lit> best;
  int32_t bestGain = 0;
  uint32_t ties = 0;
  for (uint32_t i = 0, first = random_.below(size); i < std::min(size, kMostClauses); ++i) {
    const Clause clause = clauses_[false_[(first + i) % size]];
    steps_ += 4 + clause.size();
    for (const Lit lit : clause) {
      const int32_t gain = gains_[lit.var()];
      if (gain < bestGain) continue;
      ties = gain == bestGain ? ties + 1 : 1;
      bestGain = gain;
      if (ties == 1 || random_.below(ties) == 0) best = lit;
    }
  }
  return bestGain > 0 || random_.below(100) < kFlatPercent ? best : std::nullopt;
}

void Walker::reweigh() {
  for (const uint32_t clause : false_) {
    if (states_[clause].weight++ == 1) heavy_.push_back(clause);
    credit(clause, 1);
  }
  steps_ += 4 * false_.size();
  if (++raises_ < patience_) return;
  raises_ = 0;
  steps_ += heavy_.size();
  std::erase_if(heavy_, [&](uint32_t clause) {
    credit(clause, -1);
    return --states_[clause].weight == 1;
  });
}

void Walker::makeTrue(Lit lit) {
  const auto change = [&](uint32_t clause, int32_t trueLiterals) {
    ClauseState& state = states_[clause];
    credit(clause, -state.weight);
    state.trueLiterals += trueLiterals;
    state.theirXor ^= lit.var();
    credit(clause, state.weight);
  };
  for (const uint32_t clause : occurrences_[lit.code()]) {
    if (states_[clause].trueLiterals == 0) {
      const uint32_t place = states_[false_.back()].placeInFalse = states_[clause].placeInFalse;
      false_[place] = false_.back();
      false_.pop_back();
    }
    change(clause, 1);
  }
  for (const uint32_t clause : occurrences_[(~lit).code()]) {
    PEREBOR_ASSERT(states_[clause].trueLiterals > 0);
    change(clause, -1);
    if (states_[clause].trueLiterals == 0) noteFalse(clause);
  }
  steps_ += 2 * ofVariable(occurrences_, lit.var()).size();
}

bool Walker::improve(Assignment& values, uint64_t deadline) {
  constexpr size_t kLongestSetback = 1 << 20;  // in flips, which are remembered
  constexpr uint64_t kStepsAUnit = 16;
  start(values);
  size_t fewest = false_.size();
  std::vector<Lit> sinceBest;
  while (fewest > 0 && monitor_.work() < deadline && sinceBest.size() < kLongestSetback) {
    if (monitor_.due(1 + std::exchange(steps_, 0) / kStepsAUnit)) monitor_.report({});
    const std::optional<Lit> lit = pick();
    if (!lit) {
      reweigh();
      continue;
    }
    makeTrue(*lit);
    sinceBest.push_back(*lit);
    if (false_.size() >= fewest) continue;
    fewest = false_.size();
    for (const Lit flipped : sinceBest) values[flipped.var()] = flipped.positive();
    sinceBest.clear();
  }
  return fewest == 0;
}

}  // namespace perebor::sat
