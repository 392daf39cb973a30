#pragma once

#include <gtest/gtest.h>

#include "qbf/game/search.h"
#include "qbf_oracle.h"
#include "text/read.h"

namespace perebor::qbf {

// By turns a formula over any gates, clauses, negated clauses, and a conjunction of small formulas.
inline Instance randomQbf(uint64_t seed, unsigned mostVariables) {
  Random random(seed);
  Instance instance;
  Store& store = instance.store;
  const unsigned n = instance.variables = 1 + random.below(mostVariables);
  instance.prefix = oracle::randomPrefix(random, n);
  if (seed % 4 == 0) {
    instance.root =
        oracle::randomFormula(store, random, {n, 1 + random.below(5 * n), true, 4, true});
    return instance;
  }
  Formula all = kTrue;
  for (unsigned parts = 1 + random.below(2 * n); parts > 0; --parts) {
    Formula part = oracle::randomFormula(store, random, {n, seed % 4 == 3 ? 3U : 1U, true, 3});
    for (unsigned more = 1 + random.below(3); more > 0; --more) {
      part = store.disjunction(part, oracle::randomFormula(store, random, {n, 1}));
    }
    all = store.conjunction(all, part);
  }
  instance.root = all ^ (seed % 4 == 2);
  return instance;
}

// The plain evaluator's verdict after these moves, with the variables that they skip false.
inline bool valueAfter(const Instance& instance, Position moves) {
  uint64_t point = 0;
  for (const Lit move : moves) {
    if (move.positive()) point |= uint64_t{1} << (*instance.prefix)[move.var()].var;
  }
  return oracle::gameValue(instance.store, *instance.root, *instance.prefix,
                           moves.empty() ? 0 : moves.back().var() + 1, point);
}

// The value must be right, and so must the outermost player's move if that player wins. The game
// may be an encoding of the instance, with more variables at its end.
inline Stats expectSolves(Search&& search, const Instance& instance, const Game& game, bool value) {
  Monitor monitor;
  EXPECT_EQ(search.decide({}, monitor), value);
  if (game.wins(0, value)) {
    std::vector<Lit> move;
    for (Var var = 0; var < std::min(game.blockEnd(0), instance.variables); ++var)
      move.emplace_back(var, search.line()[var]);
    EXPECT_EQ(valueAfter(instance, move), value);
  }
  return search.stats();
}

inline Game gameIn(std::string_view text) {
  Instance instance = read(text);
  return gameOf(instance);
}

}  // namespace perebor::qbf
