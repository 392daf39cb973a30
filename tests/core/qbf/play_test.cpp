#include "qbf/play.h"

#include <gtest/gtest.h>

#include "families/generators.h"
#include "qbf/game_tree.h"
#include "qbf/random_games.h"
#include "text/read.h"

namespace perebor::qbf {
namespace {

std::string pathOf(Position moves) {
  std::string path;
  for (const Lit move : moves) path += move.positive() ? '1' : '0';
  return path;
}

// The reader takes the losing side and tries every reply.
void expectSolverWins(const Instance& instance, Game& game, bool value, const std::string& path) {
  Monitor monitor;
  const Match match = play(game, path, value, monitor);
  ASSERT_EQ(match.value, value);
  ASSERT_EQ(valueAfter(instance, match.moves), value);
  ASSERT_FALSE(match.advice);
  if (match.residual.isConstant()) return;
  for (const char reply : {'0', '1'})
    expectSolverWins(instance, game, value, pathOf(match.moves) + reply);
}

TEST(Play, TheSolverWinsAgainstEveryReply) {
  for (uint64_t seed = 0; seed < 200 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = randomQbf(seed, 8);
    Game game = gameOf(instance);
    expectSolverWins(instance, game, valueAfter(instance, {}), "");
  }
}

TEST(Play, FollowingTheAdviceWins) {
  for (uint64_t seed = 0; seed < 200; ++seed) {
    Instance instance = randomQbf(seed, 8);
    Game game = gameOf(instance);
    const bool value = valueAfter(instance, {});
    Monitor monitor;
    Match match = play(game, "", !value, monitor);
    while (match.advice) {
      match = play(game, pathOf(match.moves) + (*match.advice ? '1' : '0'), !value, monitor);
    }
    ASSERT_EQ(match.residual, Formula::constant(value)) << seed;
  }
}

TEST(GameTree, ValuesAndStrategyAreRight) {
  std::vector<std::string> everything{""};
  for (size_t i = 0; everything[i].size() < 6; ++i) {
    for (const char move : {'0', '1'}) everything.push_back(everything[i] + move);
  }
  for (uint64_t seed = 0; seed < 150; ++seed) {
    SCOPED_TRACE(seed);
    Instance instance = randomQbf(seed, 7);
    Game game = gameOf(instance);
    Monitor monitor;
    const std::vector<GameNode> nodes = gameTree(game, everything, monitor);
    std::vector<std::vector<Lit>> positions(1);
    for (size_t i = 0; i < nodes.size(); ++i) {
      ASSERT_EQ(nodes[i].value, valueAfter(instance, positions[i]));
      ASSERT_TRUE(!nodes[i].onStrategy || nodes[i].value == nodes[0].value);
      ASSERT_EQ(nodes[i].open, !nodes[i].residual.isConstant());
      if (!nodes[i].open) continue;
      const Var var = game.store.lowestVariable(nodes[i].residual);
      int followed = 0;
      for (const bool move : {false, true}) {
        followed += nodes[positions.size()].onStrategy ? 1 : 0;
        positions.push_back(positions[i]);
        positions.back().emplace_back(var, move);
      }
      const int replies = game.wins(var, nodes[0].value == true) ? 1 : 2;
      ASSERT_EQ(followed, nodes[i].onStrategy ? replies : 0);
    }
  }
}

TEST(GameTree, MarksWhatTheSearchDid) {
  Instance instance = read(equalityChain({2}));
  Game game = gameOf(instance);
  Monitor monitor;
  std::string marks;
  for (const GameNode& node : gameTree(game, std::vector<std::string>{"11"}, monitor)) {
    marks += node.path + "?SHK"[static_cast<int>(node.visit)] + " ";
  }
  EXPECT_EQ(marks, "S 0S 1S 10S 11H 110K 111K ");
}

}  // namespace
}  // namespace perebor::qbf
