#include "qbf/auto.h"
#include "qbf/brute.h"
#include "qbf/game_tree.h"
#include "qbf/play.h"
#include "query/call/request.h"
#include "query/qbf_display.h"

namespace perebor {
namespace {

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

std::string checkedGamePath(const Value& path) {
  if (path.type() != Value::Type::String ||
      path.string().find_first_not_of("01") != std::string::npos) {
    throw Error(Fault::Usage, "A path in the game must be a string of 0s and 1s.");
  }
  return path.string();
}

Value gameNodesValue(const std::vector<qbf::GameNode>& tree, const GameDisplay& display) {
  constexpr const char* kVisits[] = {"unknown", "searched", "hit", "skipped"};
  return Value::arrayOf(tree, [&](const qbf::GameNode& node) {
    Value item = display.position(node.residual);
    item.set("path", node.path);
    item.set("subproblem", node.residual.code());
    item.set("value", valueOrNull(node.value));
    item.set("onStrategy", node.onStrategy);
    item.set("visit", kVisits[static_cast<int>(node.visit)]);
    item.set("open", node.open);
    return item;
  });
}

Value gameTreeQuery(Request& request) {
  std::optional<std::vector<std::string>> open;
  if (const Value* paths = request.option("open")) {
    open.emplace();
    for (const Value& path : paths->items()) open->push_back(checkedGamePath(path));
  }
  qbf::Game game = qbf::gameOf(request.instance());
  const std::vector<qbf::GameNode> tree = qbf::gameTree(game, open, request.monitor());
  return Value::object({{"nodes", gameNodesValue(tree, {request.instance(), std::move(game)})}});
}

Value gameSketchQuery(Request& request) {
  qbf::Game game = qbf::gameOf(request.instance());
  const std::vector<qbf::GameNode> top = qbf::gameSketch(game);
  return Value::object({{"nodes", gameNodesValue(top, {request.instance(), std::move(game)})}});
}

Value gameRunQuery(Request& request) {
  qbf::Game game = qbf::gameOf(request.instance());
  const std::vector<qbf::GameNode> run = qbf::gameRun(game, request.monitor());
  return Value::object({{"nodes", gameNodesValue(run, {request.instance(), std::move(game)})}});
}

Value playQuery(Request& request) {
  const bool universal = request.choice("side", {"exists", "forall"}) == "forall";
  const std::string path = checkedGamePath(request.text("moves").value_or(""));
  qbf::Game game = qbf::gameOf(request.instance());
  const qbf::Match match = qbf::play(game, path, universal, request.monitor());
  const GameDisplay display(request.instance(), std::move(game));
  Value result = display.position(match.residual);
  result.set("moves", display.moves(match.moves));
  result.set("value", match.value);
  result.set("advice", valueOrNull(match.advice));
  return result;
}

}  // namespace

std::span<const Query> qbfQueries() {
  static constexpr Query kQueries[] = {
      {"qbf", qbfQuery},         {"gameTree", gameTreeQuery}, {"gameSketch", gameSketchQuery},
      {"gameRun", gameRunQuery}, {"play", playQuery},         {"winExercise", winExerciseQuery}};
  return kQueries;
}

}  // namespace perebor
