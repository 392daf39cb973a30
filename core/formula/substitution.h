#pragma once

#include <utility>

#include "formula/restriction.h"

namespace perebor {

// Like folded(), and also folds a gate whose two inputs are one formula.
inline Formula foldedWithTwins(Store& store, Kind kind, Formula a, Formula b) {
  if (a.node() != b.node()) return folded(store, kind, a, b);
  if (kind == Kind::Xor) return Formula::constant(a != b);
  return a == b ? a : Formula::constant(kind == Kind::Or);
}

// Replaces variables by formulas, in many formulas of And and Xor that share their gates.
class Substitution {
 public:
  explicit Substitution(Store& store) : store_(store) {}

  void clear() { results_.clear(); }
  // For a positive literal, before any formula that holds it is asked for.
  void set(Formula variable, Formula meaning) { results_.set(variable, meaning); }

  // No variable below `first` may have been set. The result has no constant leaf.
  Formula of(Formula f, Var first);

  // The gates rebuilt since the last call.
  uint64_t takeWork() { return std::exchange(work_, 0); }

 private:
  Store& store_;
  NodeMap<Formula> results_;
  std::vector<Formula> stack_;
  uint64_t work_ = 0;
};

}  // namespace perebor
