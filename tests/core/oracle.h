#pragma once

#include <vector>

#include "formula/store.h"
#include "support/random.h"

// The plain evaluator that the algorithms are checked against, and random input for it.
namespace oracle {

using perebor::Formula;
using perebor::Kind;
using perebor::Store;

// Variable v has the value of bit v of `point`.
inline bool value(const Store& store, Formula f, uint64_t point) {
  switch (store.kind(f)) {
    case Kind::Constant:
      return f == perebor::kTrue;
    case Kind::Literal:
      return ((point >> store.lit(f).var() & 1) != 0) == store.lit(f).positive();
    case Kind::And:
      return value(store, store.left(f), point) && value(store, store.right(f), point);
    case Kind::Or:
      return value(store, store.left(f), point) || value(store, store.right(f), point);
    case Kind::Xor:
      return value(store, store.left(f), point) != value(store, store.right(f), point);
    case Kind::Table:
      break;
  }
  unsigned row = 0;
  for (unsigned i = 0; i < store.arity(f); ++i) {
    if (value(store, store.child(f, i), point)) row += 1U << i;
  }
  return (store.table(f) >> row & 1) != 0;
}

inline uint64_t count(const Store& store, Formula f, unsigned n) {
  uint64_t models = 0;
  for (uint64_t point = 0; point >> n == 0; ++point) models += value(store, f, point) ? 1 : 0;
  return models;
}

inline bool equivalent(const Store& store, Formula f, Formula g, unsigned n) {
  for (uint64_t point = 0; point >> n == 0; ++point) {
    if (value(store, f, point) != value(store, g, point)) return false;
  }
  return true;
}

struct Shape {
  unsigned variables;
  unsigned leaves;
  bool xors = false;
  unsigned arity = 2;  // above 2, table gates appear
  bool constants = false;
};

inline Formula randomFormula(Store& store, perebor::Random& random, Shape shape) {
  if (shape.leaves <= 1) {
    if (shape.constants && random.below(12) == 0) return Formula::constant(random.bit());
    const Formula x = store.variable(random.below(shape.variables));
    return x ^ random.bit();
  }
  const bool table = shape.arity > 2 && random.below(3) == 0;
  const unsigned arity = table ? 2 + random.below(std::min(shape.arity, shape.leaves) - 1) : 2;
  std::vector<Formula> inputs;
  for (unsigned left = shape.leaves, i = arity; i > 0; --i) {
    shape.leaves = i == 1 ? left : 1 + random.below(left - i + 1);
    left -= shape.leaves;
    inputs.push_back(randomFormula(store, random, shape));
  }
  if (table) return store.gate(random.next(), inputs);
  constexpr Kind kKinds[] = {Kind::And, Kind::Or, Kind::Xor};
  return store.binary(kKinds[random.below(shape.xors ? 3 : 2)], inputs[0], inputs[1]);
}

}  // namespace oracle
