#include <algorithm>

#include "formula/linear.h"
#include "query/shrinkage/queries.h"
#include "shrinkage/opened_tree.h"
#include "support/limits.h"

namespace perebor {
namespace {

constexpr size_t kLongestNodeText = 400;
constexpr size_t kCandidatesListed = 5;

Value namesValue(const Instance& instance, const std::vector<Var>& variables) {
  return Value::arrayOf(variables, [&](Var var) { return instance.name(var); });
}

Value candidatesValue(const Instance& instance, const Reason& reason) {
  std::vector<Reason::Candidate> left = reason.candidates;
  Value list = Value::array();
  while (!left.empty() && list.items().size() < kCandidatesListed) {
    const auto best = std::max_element(left.begin(), left.end(), [](const auto& a, const auto& b) {
      return a.merit == b.merit ? a.var > b.var : a.merit < b.merit;
    });
    Value candidate = Value::object({{"variable", instance.name(best->var)}});
    if (reason.rule == Reason::Rule::Savings) {
      candidate.set("savings", toValue(best->merit));
    } else {
      candidate.set("occurrences", best->merit.leaves);
    }
    list.push(std::move(candidate));
    left.erase(best);
  }
  return list;
}

Value reasonValue(const Instance& instance, const Reason& reason) {
  constexpr const char* kRules[] = {"order", "occurrences", "savings", "case"};
  Value value = Value::object({{"rule", kRules[static_cast<int>(reason.rule)]}});
  if (reason.rule != Reason::Rule::Order)
    value.set("candidates", candidatesValue(instance, reason));
  if (reason.r) {
    value.set("r0", (*reason.r)[0]);
    value.set("r1", (*reason.r)[1]);
  }
  if (reason.rule == Reason::Rule::Case) {
    value.set("case", reason.lemmaCase);
    value.set("continued", reason.continued);
    value.set("linearNodes", reason.linearNodes);
    value.set("chosen", namesValue(instance, reason.chosen));
  }
  return value;
}

Value leafValue(const OpenedNode& node) {
  if (node.decision.leaf == Leaf::None) return {};
  if (node.decision.leaf == Leaf::Constant) return node.state.f == kTrue ? "true" : "false";
  return node.decision.leaf == Leaf::Table ? "table" : "brute";
}

}  // namespace

Value treeQuery(Request& request) {
  Opening opening{
      request.text("path").value_or(""),
      static_cast<uint32_t>(request.integer("depth", 0, limits::kVariables).value_or(4)),
      {}};
  if (const Value* open = request.option("open")) {
    for (const Value& path : open->items()) opening.open.push_back(path.string());
  }
  // The page draws first, and asks for the totals afterwards.
  Effort& effort = opening.effort;
  effort.counting = request.integer("counting", 0, kMostEffort).value_or(effort.counting);
  effort.walking = request.integer("walking", 0, kMostEffort).value_or(effort.walking);
  opening.ahead = request.integer("ahead", 0, kMostEffort).value_or(0);
  const PaperRun run(request, treeAlgorithm(request), PaperRun::Cut::FromOptions);
  Instance& instance = request.instance();
  noteUncountedOptions(instance);
  const bool bySize = run.algorithm == "brute" || run.algorithm == "santhanam";

  Postorder scratch;
  const auto show = showing(request, kLongestNodeText);
  Value nodes = Value::array();
  for (const OpenedNode& node :
       openTree(*run.rule, run.root, std::move(opening), request.monitor())) {
    const Measures measures = measuresOf(instance.store, node.state.f, run.basis, scratch);
    const LinearForm question =
        node.reason ? linearFormOf(instance.store, node.decision.question) : LinearForm();
    Value value =
        Value::object({{"path", node.path},
                       {"formula", show(node.state.f)},
                       {"size", measures.size},
                       {"twigs", measures.twigs},
                       {"weight", bySize ? measures.size : measures.weight},
                       {"free", node.state.free},
                       {"count", node.count ? Value(*node.count) : Value()},
                       {"leaves", node.leaves ? Value(*node.leaves) : Value()},
                       {"leaf", leafValue(node)},
                       {"question", namesValue(instance, question.variables)},
                       {"reason", node.reason ? reasonValue(instance, *node.reason) : Value()},
                       {"open", node.children[0] != 0}});
    if (node.good) value.set("quality", *node.good ? "good" : "bad");
    nodes.push(std::move(value));
  }
  Value result = Value::object({{"algorithm", run.algorithm}, {"variables", instance.variables}});
  run.describeCut(result);
  result.set("nodes", std::move(nodes));
  return result;
}

}  // namespace perebor
