#include "formula/linear.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/opened_tree.h"
#include "shrinkage/walk.h"
#include "support/attempt.h"
#include "support/limits.h"

namespace perebor {
namespace {

// Enough for the 2¹⁸ leaves that a square of 512 pixels can tell apart.
constexpr int64_t kMostOutlineNodes = 1 << 19;

// A walk as one text, with a word for each node: a value for each would take longer to pass to
// JavaScript than the walk does. wasm/types/shrinkage.ts has the words.
class OutlineWriter {
 public:
  explicit OutlineWriter(const Instance& instance)
      : instance_(instance), isNamed_(instance.variables) {}

  void add(const Visit& visit) {
    if (nodes_++ > 0) words_ += ' ';
    const Leaf leaf = visit.decision.leaf;
    if (leaf == Leaf::Constant) {
      words_ += visit.state.f == kTrue ? 'T' : 'F';
    } else if (leaf != Leaf::None) {
      words_ += leaf == Leaf::Brute ? 'b' : "mh"[visit.tableHit ? 1 : 0];
      words_ += std::to_string(visit.count.models) + '/' + std::to_string(visit.count.variables);
    } else if (instance_.store.isLiteral(visit.decision.question)) {
      ask(instance_.store.lit(visit.decision.question).var());
    } else {
      for (const Var var : linearFormOf(instance_.store, visit.decision.question).variables) {
        ask(var);
        words_ += '^';
      }
      words_.pop_back();
    }
  }

  int64_t nodes() const { return nodes_; }
  void describe(Value& result) {
    result.set("words", std::move(words_));
    result.set("names", std::move(names_));
  }

 private:
  void ask(Var var) {
    const std::string number = std::to_string(var + 1);
    words_ += number;
    if (!isNamed_[var]) names_.set(number, instance_.name(var));
    isNamed_[var] = true;
  }

  const Instance& instance_;
  std::string words_;
  int64_t nodes_ = 0;
  Value names_ = Value::object();
  std::vector<bool> isNamed_;
};

}  // namespace

Value outlineQuery(Request& request) {
  const PaperRun run(request, treeAlgorithm(request), PaperRun::Cut::FromOptions);
  Instance& instance = request.instance();
  noteUncountedOptions(instance);
  const State top = stateAt(*run.rule, run.root, request.text("path").value_or(""));
  const auto depth = request.integer("depth", 0, limits::kVariables).value_or(limits::kVariables);
  const uint64_t effort = request.integer("walking", 0, kMostEffort).value_or(kMostEffort);

  OutlineWriter writer(instance);
  const auto onVisit = [&](const Visit& visit) {
    writer.add(visit);
    return writer.nodes() < kMostOutlineNodes;
  };
  attempt(
      request.monitor(), [&](uint64_t work) { return work > effort && writer.nodes() > 0; },
      [&](Monitor& part) {
        return walk(*run.rule, top, part, {static_cast<uint32_t>(depth), onVisit}).nodes;
      });

  Value result = Value::object({{"algorithm", run.algorithm},
                                {"variables", instance.variables},
                                {"free", top.free},
                                {"depth", depth}});
  run.describeCut(result);
  writer.describe(result);
  return result;
}

}  // namespace perebor
