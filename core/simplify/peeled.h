#pragma once

#include <vector>

#include "formula/restriction.h"

namespace perebor {

// The literal that feeds the ∧ at the top of f, the left one first, or kFalse if there is none.
inline Formula topLiteral(const Store& store, Formula f) {
  if (store.kind(f) != Kind::And) return kFalse;
  if (store.isLiteral(store.left(f))) return store.left(f);
  return store.isLiteral(store.right(f)) ? store.right(f) : kFalse;
}

// y₁ ∧ (y₂ ∧ (… ∧ body)), the form in which rule 2(d) of Chen, Kabanets and Saurabh leaves a
// conjunction. Held apart, the body can change without a new gate for each literal above it.
struct Peeled {
  struct Unit {
    Formula literal;
    bool onLeft;
  };
  std::vector<Unit> units;
  Formula body = kTrue;

  // Makes f the body, less the literals at its top.
  void peel(const Store& store, Formula f) {
    for (Formula y; (y = topLiteral(store, f)) != kFalse;) {
      units.push_back({y, y == store.left(f)});
      f = units.back().onLeft ? store.right(f) : store.left(f);
    }
    body = f;
  }

  // Takes off all but the first `kept` literals, and gives them with the body as one formula.
  Formula rollUp(Store& store, size_t kept = 0) {
    for (; units.size() > kept; units.pop_back()) {
      const Formula y = units.back().literal;
      body = units.back().onLeft ? folded(store, Kind::And, y, body)
                                 : folded(store, Kind::And, body, y);
    }
    return body;
  }
};

}  // namespace perebor
