#include "ppsz/restricted.h"

#include <algorithm>

#include "support/invariant.h"
#include "support/random.h"

namespace perebor::ppsz {

Restricted::Restricted(const Cnf& cnf)
    : starts_(2 * cnf.variables + 2), isTrue_(2 * cnf.variables) {
  PEREBOR_ASSERT(cnf.xors.empty());
  // An open-addressed set of the clauses so far, by index plus 1.
  std::vector<uint32_t> seen(2 * cnf.clauses.size() + 1);
  std::vector<Lit> distinct;
  for (const Clause clause : cnf.clauses) {
    // For now, isTrue_ marks this clause's literals.
    distinct.clear();
    bool needless = false;
    uint64_t hash = 0;
    uint64_t signature = 0;
    for (const Lit lit : clause) {
      if (isTrue(lit)) continue;
      needless = needless || isTrue(~lit);
      isTrue_[lit.code()] = 1;
      distinct.push_back(lit);
      hash += mix(lit.code() + 1);
      signature ^= bitOf(lit.var());
    }
    size_t slot = hash % seen.size();
    for (; seen[slot] != 0 && !needless; slot = (slot + 1) % seen.size()) {
      const Clause other = clauses_[seen[slot] - 1];
      needless = other.size() == distinct.size() &&
                 std::all_of(other.begin(), other.end(), [&](Lit lit) { return isTrue(lit); });
    }
    for (const Lit lit : distinct) isTrue_[lit.code()] = 0;

    clauses_.add(distinct);
    states_.push_back({needless ? kSatisfied : distinct.size(), signature});
    if (needless) continue;
    seen[slot] = static_cast<uint32_t>(clauses_.size());
    for (const Lit lit : distinct) ++starts_[lit.code() + 2];
    if (distinct.empty()) ++emptyClauses_;
    width_ = std::max(width_, static_cast<uint32_t>(distinct.size()));
  }

  // A counting sort: starts_[code + 1] moves from the start of a literal's part to its end.
  for (size_t i = 2; i < starts_.size(); ++i) starts_[i] += starts_[i - 1];
  holders_.resize(starts_.back());
  for (uint32_t clause = 0; clause < clauses_.size(); ++clause) {
    if (size(clause) == kSatisfied) continue;
    for (const Lit lit : clauses_[clause]) holders_[starts_[lit.code() + 1]++] = clause;
  }
}

Assignment Restricted::assignment() const {
  Assignment values(variables());
  for (const Lit lit : literals_) values[lit.var()] = lit.positive();
  return values;
}

bool Restricted::occurs(Var var) const {
  for (const bool value : {false, true}) {
    for (const uint32_t clause : holding(Lit(var, value))) {
      if (states_[clause].size < kSatisfied) return true;
    }
  }
  return false;
}

void Restricted::add(Lit lit) {
  PEREBOR_ASSERT(!isSet(lit.var()));
  isTrue_[lit.code()] = 1;
  literals_.push_back(lit);
  for (const uint32_t clause : holding(lit)) states_[clause].size += kSatisfied;
  for (const uint32_t clause : holding(~lit)) {
    states_[clause].signature ^= bitOf(lit.var());
    emptyClauses_ += --states_[clause].size == 0 ? 1 : 0;
  }
}

void Restricted::keep(size_t count) {
  while (literals_.size() > count) {
    const Lit lit = literals_.back();
    literals_.pop_back();
    isTrue_[lit.code()] = 0;
    for (const uint32_t clause : holding(~lit)) {
      states_[clause].signature ^= bitOf(lit.var());
      emptyClauses_ -= states_[clause].size++ == 0 ? 1 : 0;
    }
    for (const uint32_t clause : holding(lit)) states_[clause].size -= kSatisfied;
  }
}

}  // namespace perebor::ppsz
