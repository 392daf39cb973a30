#include <algorithm>
#include <charconv>

#include "query/call/exercise.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/by_hand/tree.h"

namespace perebor {
namespace {

constexpr size_t kLongestTaskText = 2000;

// At an inner node a move is the name of a variable, and at a node that is due it is the count.
class TreeTask final : public Task {
 public:
  explicit TreeTask(Request& request)
      : request_(request),
        run_(request, exerciseAlgorithm(request), PaperRun::Cut::None),
        tree_(*run_.rule, run_.root, request.monitor()) {}

  Mark play(std::string_view move) override {
    return tree_.asksVariable() ? choose(move) : add(move);
  }

  bool done() const override { return tree_.done(); }

  Value position() override {
    const auto describe = [&](const Node& node) {
      return Value::object({{"path", node.path},
                            {"formula", text(node.state.f)},
                            {"free", node.state.free},
                            {"weight", toValue(Weight::of(store(), node.state.f))},
                            {"constant", node.state.f.isConstant()},
                            {"question", node.low != 0 ? name(node.question) : Value()},
                            {"count", node.count ? Value(BigInt(*node.count)) : Value()}});
    };
    const char* asks = tree_.asksVariable() ? "variable" : "count";
    return Value::object({{"algorithm", run_.algorithm},
                          {"variables", run_.root.free},
                          {"nodes", Value::arrayOf(tree_.nodes(), describe)},
                          {"at", here().path},
                          {"asks", done() ? Value() : asks},
                          {"choices", Value::arrayOf(choices(), [&](Var x) { return name(x); })}});
  }

  std::string modelMove() override {
    return tree_.asksVariable() ? name(tree_.modelVariable()) : std::to_string(tree_.countHere());
  }

  Value hint() override {
    if (!tree_.asksVariable()) return countWhy("count-hint");
    const auto describe = [&](Var x) { return childrenValue(x); };
    return Value::object({{"kind", "variable-hint"},
                          {"best", toValue(tree_.standingOf(tree_.modelVariable()).best)},
                          {"options", Value::arrayOf(choices(), describe)}});
  }

  Gauge gauge() override {
    const bool tempts =
        tree_.asksVariable() &&
        tree_.standingOf(tree_.modelVariable()).bestVariables < std::ssize(choices());
    return {tempts, playOut()};
  }

 private:
  using Node = TreeByHand::Node;

  Store& store() const { return run_.rule->store(); }
  const Node& here() const { return tree_.here(); }
  std::vector<Var> choices() const { return variablesOf(store(), here().state.f); }
  std::string name(Var var) { return request_.instance().name(var); }
  std::string text(Formula f) { return shown(request_, f, kLongestTaskText); }

  Value childrenValue(Var var) {
    const auto describe = [&](const State& child) { return text(child.f); };
    return Value::object(
        {{"variable", name(var)},
         {"children", Value::arrayOf(run_.rule->branchOn(here().state, var).children, describe)}});
  }

  Mark choose(std::string_view move) {
    const std::vector<Var> variables = choices();
    const auto chosen =
        std::find_if(variables.begin(), variables.end(), [&](Var x) { return name(x) == move; });
    if (chosen == variables.end()) {
      return {false, Value::object({{"kind", "absent"}, {"formula", text(here().state.f)}})};
    }
    const TreeByHand::Standing standing = tree_.standingOf(*chosen);
    Value why = childrenValue(*chosen);
    why.set("formula", text(here().state.f));
    why.set("merit", toValue(standing.merit));
    why.set("best", toValue(standing.best));
    why.set("ties", standing.bestVariables - 1);
    const bool right = tree_.choose(*chosen);
    why.set("kind", right ? "chosen" : "outdone");
    return {right, std::move(why)};
  }

  Value countWhy(const char* kind) {
    Value why = Value::object({{"kind", kind}, {"free", here().state.free}});
    const auto part = [&](size_t answer) { return tree_.nodes()[here().low + answer].count; };
    if (here().low == 0) {
      why.set("constant", here().state.f == kTrue);
    } else {
      why.set("parts", Value::arrayOf(std::array{part(0).value_or(0), part(1).value_or(0)}));
    }
    return why;
  }

  Mark add(std::string_view move) {
    uint64_t given = 0;
    const char* last = move.data() + move.size();
    const auto [end, error] = std::from_chars(move.data(), last, given);
    if (move.empty() || end != last) return unread(Value::object({{"kind", "no-number"}}));
    Value why = countWhy("counted");
    if (error == std::errc() && tree_.count(given)) return {true, std::move(why)};
    return {false, countWhy("miscounted")};
  }

  Request& request_;
  PaperRun run_;
  TreeByHand tree_;
};

}  // namespace

Value treeExerciseQuery(Request& request) {
  return replayExercise(request, [&] { return std::make_unique<TreeTask>(request); });
}

}  // namespace perebor
