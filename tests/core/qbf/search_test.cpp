#include <gtest/gtest.h>

#include <set>

#include "families/generators.h"
#include "formula/restriction.h"
#include "qbf/auto.h"
#include "qbf/brute.h"
#include "qbf/random_games.h"
#include "text/read.h"
#include "text/write/convert.h"

namespace perebor::qbf {
namespace {

Stats statsOf(Search&& search, bool value) {
  Monitor monitor;
  EXPECT_EQ(search.decide({}, monitor), value);
  return search.stats();
}

TEST(Search, AgreesWithThePlainEvaluator) {
  unsigned trues = 0;
  for (uint64_t seed = 0; seed < 2400 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = randomQbf(seed, seed % 7 == 0 ? 13 : 9);
    const Game game = gameOf(instance);
    const bool value = valueAfter(instance, {});
    trues += value ? 1 : 0;
    expectSolves(Brute(game), instance, game, value);
    expectSolves(Bottleneck(game), instance, game, value);
    expectSolves(Auto(game), instance, game, value);
    // With a smaller endgame, the reductions decide most of each game.
    expectSolves(Splitter(game, Table::kDefaultRoom, seed % 5), instance, game, value);
  }
  EXPECT_GT(trues, 800);
  EXPECT_LT(trues, 1600);
}

TEST(Search, AFullTableEvictsAndKeepsTheAnswer) {
  uint64_t plainEvictions = 0;
  uint64_t splitterEvictions = 0;
  for (uint64_t seed = 0; seed < 1200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = randomQbf(seed, 10);
    const Game game = gameOf(instance);
    const bool value = valueAfter(instance, {});
    const uint32_t room = seed % 19;
    plainEvictions += expectSolves(Bottleneck(game, room), instance, game, value).evictions;
    splitterEvictions += expectSolves(Splitter(game, room, 0), instance, game, value).evictions;
  }
  EXPECT_GT(plainEvictions, 500);
  EXPECT_GT(splitterEvictions, 200);
}

// Past the plain evaluator's reach, on games with real search and table hits.
TEST(Search, SplitterAgreesWithTheBottleneckMethod) {
  uint64_t hits = 0;
  for (uint64_t seed = 0; seed < 120; ++seed) {
    const Game game = gameIn(boundedQbf({.n = 18, .k = 8, .seed = seed}));
    Monitor monitor;
    hits +=
        statsOf(Splitter(game, Table::kDefaultRoom, 0), Bottleneck(game).decide({}, monitor)).hits;
  }
  EXPECT_GT(hits, 40);
}

TEST(Auto, SeesThroughATseitinEncoding) {
  Instance circuit = read(boundedQbf({.n = 60, .k = 4}));
  Monitor monitor;
  Auto clauses(gameIn(toQdimacs(circuit)));
  clauses.start({});
  const std::optional<bool> value = clauses.resume(monitor, 1'000'000);
  EXPECT_EQ(value, Auto(gameOf(circuit)).decide({}, monitor));
}

// The search without a table, which notes every formula that it meets at each depth.
bool collectResiduals(Game& game, Formula f, Var depth, std::vector<std::set<Formula>>& met) {
  if (f.isConstant()) return f == kTrue;
  met[depth].insert(f);
  Rewriter scratch;
  const auto after = [&](bool move) {
    return collectResiduals(game, restricted(game.store, f, Lit(depth, move), scratch), depth + 1,
                            met);
  };
  const bool low = after(false);
  return game.wins(depth, low) ? low : after(true);
}

TEST(Bottleneck, CountsTheDistinctFormulasAtEachDepth) {
  for (uint64_t seed = 0; seed < 300; ++seed) {
    Instance instance = randomQbf(seed, 9);
    Game game = gameOf(instance);
    std::vector<std::set<Formula>> met(game.variables() + 1);
    const bool value = collectResiduals(game, game.matrix, 0, met);
    const Stats stats = statsOf(Bottleneck(game), value);
    for (size_t depth = 0; depth < met.size(); ++depth) {
      ASSERT_EQ(stats.subproblems[depth], met[depth].size()) << seed << " at " << depth;
    }
  }
}

TEST(Bottleneck, IsLinearOnTheChainOfEqualities) {
  for (const uint32_t rounds : {10, 100, 1000}) {
    const Stats stats = statsOf(Bottleneck(gameIn(equalityChain({rounds}))), true);
    EXPECT_EQ(stats.nodes, 5 * rounds + 1);
    EXPECT_EQ(stats.hits, rounds - 1);
  }
}

TEST(Splitter, EachReductionDecidesWithoutAMove) {
  const std::pair<const char*, bool> kGames[] = {
      {"exists a b c: a & (a ^ b) & (b ^ c)", true},            // units
      {"exists a b c: (a | (b ^ c)) & (a | (b <-> c))", true},  // pure
      {"exists a forall u: (a | u) & (!a | !u)", false},        // universal reduction
      {"forall u exists a: (u & a) | (!u & !a)", true}};        // its dual
  for (const auto& [text, value] : kGames) {
    EXPECT_EQ(statsOf(Splitter(gameIn(text), Table::kDefaultRoom, 0), value).nodes, 1) << text;
  }
}

TEST(Splitter, SolvesIndependentPartsOneByOne) {
  std::string xs = "forall x0";
  std::string ys = " exists y0";
  std::string matrix = ": (x0 ^ y0)";
  for (int i = 1; i < 60; ++i) {
    const std::string at = std::to_string(i);
    xs += " x" + at;
    ys += " y" + at;
    matrix += " & (x" + at + " ^ y" + at + ")";
  }
  EXPECT_LE(statsOf(Splitter(gameIn(xs + ys + matrix), Table::kDefaultRoom, 0), true).nodes, 121);
}

TEST(Auto, FallsBackOnThePlainMethodForALongChain) {
  // The Splitter alone would pass over the whole chain 5,000 times.
  Monitor monitor;
  Auto search(gameIn(xorChain({5000})));
  EXPECT_TRUE(search.decide({}, monitor));
  EXPECT_LT(monitor.work(), 5000 * 500);
  EXPECT_EQ(std::count(search.line().begin(), search.line().end(), true) % 2, 1);
}

}  // namespace
}  // namespace perebor::qbf
