#include <algorithm>
#include <charconv>

#include "query/call/exercise.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/walk.h"

namespace perebor {
namespace {

constexpr uint32_t kMostVariablesByHand = 30;
constexpr uint32_t kLargestByHand = 80;
constexpr uint64_t kMostTreeLeavesByHand = 40;
constexpr size_t kLongestTaskText = 2000;

// Builds a decision tree by hand, in the algorithm's order. At an inner node a move is the name of
// a variable, and once a node's children are counted it is the node's count.
class TreeTask final : public Task {
 public:
  explicit TreeTask(Request& request)
      : request_(request), run_(request, exerciseAlgorithm(request), PaperRun::Cut::None) {
    uint64_t leaves = 0;
    const auto isFew = [&](const Visit& visit) {
      return visit.decision.leaf == Leaf::None || ++leaves <= kMostTreeLeavesByHand;
    };
    const bool small =
        run_.root.free <= kMostVariablesByHand && store().size(run_.root.f) <= kLargestByHand;
    if (small) walk(*run_.rule, run_.root, request.monitor(), {.onVisit = isFew});
    if (!small || leaves > kMostTreeLeavesByHand) {
      throw Error(Fault::Limit,
                  "This tree is too large to build by hand. The limits are 30 variables, a formula "
                  "of size 80 and a tree of 40 leaves.");
    }
    nodes_.push_back({"", run_.root});
  }

  Mark play(std::string_view move) override { return asksVariable() ? choose(move) : add(move); }

  bool done() const override { return nodes_[0].count.has_value(); }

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
    const char* asks = asksVariable() ? "variable" : "count";
    return Value::object({{"algorithm", run_.algorithm},
                          {"variables", run_.root.free},
                          {"nodes", Value::arrayOf(nodes_, describe)},
                          {"at", here().path},
                          {"asks", done() ? Value() : asks},
                          {"choices", Value::arrayOf(variablesOf(store(), here().state.f),
                                                     [&](Var x) { return name(x); })}});
  }

  std::string modelMove() override {
    if (!asksVariable()) return std::to_string(countHere());
    return name(store().lit(run_.rule->decide(here().state).question).var());
  }

  Value hint() override {
    if (!asksVariable()) return countWhy("count-hint");
    const std::vector<Reason::Candidate> candidates = run_.rule->explain(here().state).candidates;
    const auto describe = [&](Var x) { return childrenValue(x); };
    return Value::object(
        {{"kind", "variable-hint"},
         {"best", toValue(bestOf(candidates))},
         {"options", Value::arrayOf(variablesOf(store(), here().state.f), describe)}});
  }

 private:
  struct Node {
    std::string path;
    State state;
    size_t parent = 0;
    size_t low = 0;  // its 0 child, which the 1 child follows; 0 until a variable is chosen
    Var question = 0;
    std::optional<uint64_t> count{};
  };

  static Weight bestOf(const std::vector<Reason::Candidate>& candidates) {
    Weight best;
    for (const Reason::Candidate& one : candidates) best = std::max(best, one.merit);
    return best;
  }

  Store& store() const { return run_.rule->store(); }
  const Node& here() const { return nodes_[at_]; }
  bool asksVariable() const { return !here().state.f.isConstant() && here().low == 0; }
  std::string name(Var var) { return request_.instance().name(var); }
  std::string text(Formula f) { return shown(request_, f, kLongestTaskText); }

  uint64_t countHere() const {
    if (here().low != 0) return countOf(here().low) + countOf(here().low + 1);
    return here().state.f == kTrue ? uint64_t{1} << here().state.free : 0;
  }
  uint64_t countOf(size_t node) const { return nodes_[node].count.value_or(0); }

  Value childrenValue(Var var) {
    const auto describe = [&](const State& child) { return text(child.f); };
    return Value::object(
        {{"variable", name(var)},
         {"children", Value::arrayOf(run_.rule->branchOn(here().state, var).children, describe)}});
  }

  Mark choose(std::string_view move) {
    const std::vector<Reason::Candidate> candidates = run_.rule->explain(here().state).candidates;
    const auto chosen = std::find_if(candidates.begin(), candidates.end(),
                                     [&](const auto& one) { return name(one.var) == move; });
    if (chosen == candidates.end()) {
      return {false, Value::object({{"kind", "absent"}, {"formula", text(here().state.f)}})};
    }
    const Weight best = bestOf(candidates);
    const bool right = chosen->merit == best;
    Value why = childrenValue(chosen->var);
    why.set("kind", right ? "chosen" : "outdone");
    why.set("formula", text(here().state.f));
    why.set("merit", toValue(chosen->merit));
    why.set("best", toValue(best));
    why.set("ties", std::count_if(candidates.begin(), candidates.end(), [&](const auto& one) {
                      return one.merit == best;
                    }) - 1);
    if (!right) return {false, std::move(why)};

    const Decision decision = run_.rule->branchOn(here().state, chosen->var);
    const size_t low = nodes_.size();
    nodes_[at_].question = chosen->var;
    nodes_[at_].low = low;
    nodes_.push_back({here().path + '0', decision.children[0], at_});
    nodes_.push_back({here().path + '1', decision.children[1], at_});
    at_ = low;
    return {true, std::move(why)};
  }

  Value countWhy(const char* kind) {
    Value why = Value::object({{"kind", kind}, {"free", here().state.free}});
    if (here().low == 0) {
      why.set("constant", here().state.f == kTrue);
    } else {
      why.set("parts", Value::arrayOf(std::array{countOf(here().low), countOf(here().low + 1)}));
    }
    return why;
  }

  Mark add(std::string_view move) {
    uint64_t given = 0;
    const char* last = move.data() + move.size();
    const auto [end, error] = std::from_chars(move.data(), last, given);
    if (error != std::errc() || end != last || given != countHere()) {
      return {false, countWhy("miscounted")};
    }
    Value why = countWhy("counted");
    nodes_[at_].count = given;
    if (at_ != 0) at_ = here().path.back() == '0' ? at_ + 1 : here().parent;
    return {true, std::move(why)};
  }

  Request& request_;
  PaperRun run_;
  std::vector<Node> nodes_;
  size_t at_ = 0;
};

}  // namespace

Value treeExerciseQuery(Request& request) {
  return replayExercise(request, [&] { return std::make_unique<TreeTask>(request); });
}

}  // namespace perebor
