#include "qbf/auto.h"
#include "qbf/brute.h"
#include "qbf/game_tree.h"
#include "qbf/play.h"
#include "query/call/request.h"
#include "text/write/writer.h"

namespace perebor {
namespace {

const char* playerName(bool universal) { return universal ? "forall" : "exists"; }

Value valueOrNull(std::optional<bool> value) { return value ? Value(*value) : Value(); }

Value subproblemsValue(std::vector<double> counts) {
  while (!counts.empty() && counts.back() == 0) counts.pop_back();
  return Value::arrayOf(counts);
}

Value verdictOf(qbf::Search&& search, std::string_view algorithm, Request& request) {
  Instance& instance = request.instance();
  const bool value = search.decide({}, request.monitor());
  const std::vector<Quantified> prefix = qbf::prefixOf(instance);
  Value move;
  if (!prefix.empty() && value != prefix[0].universal) {
    move = Value::array();
    for (size_t i = 0; i < prefix.size() && prefix[i].universal == prefix[0].universal; ++i) {
      move.push(Value::object({{"variable", prefix[i].var + 1},
                               {"name", instance.name(prefix[i].var)},
                               {"value", static_cast<bool>(search.line()[i])}}));
    }
  }
  qbf::Stats stats = search.stats();
  return Value::object(
      {{"value", value},
       {"move", std::move(move)},
       {"algorithm", algorithm},
       {"variables", instance.variables},
       {"occurrenceBound", qbf::occurrenceBound(instance.store, instance.formula())},
       {"stats",
        Value::object({{"nodes", stats.nodes},
                       {"hits", stats.hits},
                       {"evictions", stats.evictions},
                       {"subproblems", subproblemsValue(std::move(stats.subproblems))}})}});
}

Value qbfQuery(Request& request) {
  const std::string_view algorithm = request.choice("algorithm", {"auto", "brute", "bottleneck"});
  qbf::Game game = qbf::gameOf(request.instance());
  if (algorithm == "auto") return verdictOf(qbf::Auto(std::move(game)), algorithm, request);
  if (algorithm == "brute") return verdictOf(qbf::Brute(std::move(game)), algorithm, request);
  return verdictOf(qbf::Bottleneck(std::move(game)), algorithm, request);
}

// Names the variables and writes the formulas of a game whose play is over.
class GameDisplay {
 public:
  GameDisplay(const Instance& instance, qbf::Game game) : universal_(std::move(game.universal)) {
    shown_.store = std::move(game.store);
    for (const Quantified& q : qbf::prefixOf(instance))
      shown_.names.push_back(instance.name(q.var));
  }

  Value turn(Var var) const {
    return Value::object({{"name", shown_.name(var)}, {"player", playerName(universal_[var])}});
  }

  Value position(Formula residual) const {
    constexpr size_t kLongestFormula = 400;
    Writer writer(shown_, Style::Symbols, kLongestFormula);
    writer.showEquivalences();
    writer.formula(residual);
    return Value::object(
        {{"turn", residual.isConstant() ? Value() : turn(shown_.store.lowestVariable(residual))},
         {"formula", writer.take()}});
  }

 private:
  std::vector<bool> universal_;
  Instance shown_;
};

std::string checkedGamePath(const Value& path) {
  if (path.type() != Value::Type::String ||
      path.string().find_first_not_of("01") != std::string::npos) {
    throw Error(Fault::Usage, "A path in the game must be a string of 0s and 1s.");
  }
  return path.string();
}

Value gameTreeQuery(Request& request) {
  constexpr const char* kVisits[] = {"unknown", "searched", "hit", "skipped"};
  std::optional<std::vector<std::string>> open;
  if (const Value* paths = request.option("open")) {
    open.emplace();
    for (const Value& path : paths->items()) open->push_back(checkedGamePath(path));
  }
  qbf::Game game = qbf::gameOf(request.instance());
  const std::vector<qbf::GameNode> tree = qbf::gameTree(game, open, request.monitor());
  const GameDisplay display(request.instance(), std::move(game));
  Value nodes = Value::array();
  for (const qbf::GameNode& node : tree) {
    Value item = display.position(node.residual);
    item.set("path", node.path);
    item.set("subproblem", node.residual.code());
    item.set("value", valueOrNull(node.value));
    item.set("onStrategy", node.onStrategy);
    item.set("visit", kVisits[static_cast<int>(node.visit)]);
    item.set("open", node.open);
    nodes.push(std::move(item));
  }
  return Value::object({{"nodes", std::move(nodes)}});
}

Value playQuery(Request& request) {
  const bool universal = request.choice("side", {"exists", "forall"}) == "forall";
  const std::string path = checkedGamePath(request.text("moves").value_or(""));
  qbf::Game game = qbf::gameOf(request.instance());
  const qbf::Match match = qbf::play(game, path, universal, request.monitor());
  const GameDisplay display(request.instance(), std::move(game));
  Value moves = Value::array();
  for (const Lit move : match.moves) {
    Value item = display.turn(move.var());
    item.set("value", move.positive());
    moves.push(std::move(item));
  }
  Value result = display.position(match.residual);
  result.set("moves", std::move(moves));
  result.set("value", match.value);
  result.set("advice", valueOrNull(match.advice));
  return result;
}

}  // namespace

std::span<const Query> qbfQueries() {
  static constexpr Query kQueries[] = {
      {"qbf", qbfQuery}, {"gameTree", gameTreeQuery}, {"play", playQuery}};
  return kQueries;
}

}  // namespace perebor
