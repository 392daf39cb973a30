#include <map>

#include "query/asking.h"
#include "query/samples.h"

namespace perebor {
namespace {

// Each node's formula is what its moves leave, and a value that it has is the oracle's.
void checkGameNodes(const Sample& game, const Json& nodes) {
  std::map<std::string, std::vector<Lit>> movesTo{{"", {}}};
  for (const Json& node : nodes.items()) {
    const std::string path = node["path"].text();
    const std::vector<Lit> moves = movesTo.at(path);
    ASSERT_TRUE(game.isRestriction(moves, node["formula"].text())) << node;
    ASSERT_TRUE(node["value"].isNull() || node["value"] == game.gameValue(moves)) << node;
    if (node["turn"].isNull()) continue;
    const Var var = varOf(node["turn"]["name"].text());
    ASSERT_EQ(node["turn"]["player"] == "forall", (game.universal >> var & 1) != 0);
    (movesTo[path + '0'] = moves).emplace_back(var, false);
    (movesTo[path + '1'] = moves).emplace_back(var, true);
  }
}

TEST_F(EachQuery, qbf) {
  for (const Sample& game : games({1, 60, 9})) {
    const bool value = game.gameValue({});
    for (const char* algorithm : {"auto", "brute", "bottleneck"}) {
      const Json result = ask(game.text, {{"algorithm", algorithm}});
      ASSERT_EQ(result["value"], value);
      ASSERT_EQ(result["move"].isNull(), value == ((game.universal & 1) != 0));
      ASSERT_TRUE(result["move"].isNull() || game.gameValue(movesIn(result["move"])) == value);
    }
  }
}

TEST_F(EachQuery, gameSketch) {
  for (const Sample& game : games({2, 12, 5})) {
    const Json nodes = ask(game.text)["nodes"];
    ASSERT_TRUE(nodes[0]["value"].isNull() || nodes[0]["turn"].isNull());
    ASSERT_NO_FATAL_FAILURE(checkGameNodes(game, nodes));
  }
}

TEST_F(EachQuery, gameTree) {
  for (const Sample& game : games({3, 20, 6})) {
    const Value open = Value::arrayOf(std::array{"010", "1"});
    for (const Json& tree : {ask(game.text), ask(game.text, {{"open", open}})}) {
      ASSERT_EQ(tree["nodes"][0]["value"], game.gameValue({}));
      ASSERT_NO_FATAL_FAILURE(checkGameNodes(game, tree["nodes"]));
    }
  }
}

TEST_F(EachQuery, gameRun) {
  for (const Sample& game : games({4, 20, 6})) {
    const Json nodes = ask(game.text)["nodes"];
    ASSERT_EQ(nodes[0]["value"], game.gameValue({}));
    ASSERT_NO_FATAL_FAILURE(checkGameNodes(game, nodes));
  }
}

// A reader who takes the advice wins just the games that can be won.
TEST_F(EachQuery, play) {
  for (const Sample& game : games({5, 30, 7})) {
    for (const char* side : {"exists", "forall"}) {
      for (std::string path;;) {
        const Json match = ask(game.text, {{"side", side}, {"moves", path}});
        const std::vector<Lit> moves = movesIn(match["moves"]);
        ASSERT_EQ(match["value"], game.gameValue({}));
        ASSERT_EQ(match["value"], game.gameValue(moves));
        if (match["turn"].isNull()) break;
        ASSERT_EQ(match["turn"]["player"], side);
        path.clear();
        for (const Lit move : moves) path += move.positive() ? '1' : '0';
        path += match["advice"] == true ? '1' : '0';
      }
    }
  }
}

}  // namespace
}  // namespace perebor
