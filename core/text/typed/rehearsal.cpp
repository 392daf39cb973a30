// Counts what an expansion is sure to cost, and writes nothing. A loop with no loop inside is
// counted without being run.
#include <algorithm>

#include "text/typed/walk.h"

namespace perebor::typed {
namespace {

// The slot's bit, if the subscript is one index that is only shifted or stretched.
uint64_t soleIndexOf(const Expression& subscript) {
  using Op = Expression::Op;
  uint64_t slots = 0;
  for (size_t i = 0; i < subscript.steps.size(); ++i) {
    const auto [op, slot, value] = subscript.steps[i];
    const bool stretches = op == Op::Multiply && subscript.steps[i - 1].value != 0 &&
                           subscript.steps[i - 2].op == Op::Index;
    if ((op == Op::Index && slots != 0) || (op > Op::Subtract && !stretches)) return 0;
    if (op == Op::Index) slots = uint64_t{1} << slot;
  }
  return slots;
}

class Rehearsal final : public Walk {
 public:
  // Unless it is `exact`, a condition with no loop inside is taken to fail.
  Rehearsal(Template& forms, bool exact) : Walk(forms), least_(tree_.nodes.size()) {
    for (const NodeId statement : tree_.children(Tree::kRoot)) {
      const std::vector<NodeId> order = tree_.preorder(statement);
      for (size_t i = order.size(); i-- > 0;) least_[order[i]] = leastOf(tree_[order[i]], exact);
    }
    least_[Tree::kRoot] = leastOfParts(tree_[Tree::kRoot]);
  }

 private:
  // What a node is sure to cost, beyond the step into it.
  struct Least {
    double steps = 0;
    double leaves = 0;
    bool loops = false;  // it has to be walked
    bool calls = false;
    float names = 0;  // that it is sure to have made so far; negative if that is unknown
  };

  Least leastOfParts(const Node& node) const {
    Least sum;
    for (NodeId part = node.child; part != 0; part = tree_[part].next) {
      sum.steps += least_[part].steps + 1;
      sum.leaves += least_[part].leaves;
      sum.loops |= least_[part].loops;
      sum.calls |= least_[part].calls;
    }
    return sum;
  }

  Least leastOf(const Node& node, bool exact) {
    if (isLeaf(node)) return {0, 1};
    if (node.form == Form::Function) return {};
    definitions_ += node.form == Form::Let ? 1 : 0;
    const Least parts = leastOfParts(node);
    if (node.form == Form::Dots || node.form == Form::Variables)
      return {0, 0, parts.loops || isLoop(node)};
    if (node.form == Form::Call) {
      // Its copy may have been made before, and is worth a walk only if it has loops or calls.
      const NodeId formula =
          tree_[tree_.functions[forms_.patterns[node.value].function].node].child;
      return {parts.steps, parts.leaves,
              parts.loops || least_[formula].loops || least_[formula].calls, true};
    }
    if (node.form == Form::Comparison && !parts.loops)
      return {parts.steps + kStepsASum, parts.leaves, false, parts.calls};
    if (node.form != Form::Clause) return parts;
    const Clause& clause = forms_.clauses[node.value];
    if (clause.type == Clause::Type::Condition) {
      const size_t steps = clause.first.steps.size() / Evaluator::kOperationsAStep;
      return {static_cast<double>(steps), 0, parts.loops || exact};
    }
    const bool fixed =
        clause.type == Clause::Type::Interval && clause.first.isFixed() && clause.last.isFixed();
    const auto low = fixed ? valueOf_.generic(clause.first, 0) : std::nullopt;
    const auto high = fixed ? valueOf_.generic(clause.last, 0) : std::nullopt;
    if (!low || !high || *high < *low) return {0, 0, true};
    const auto times = static_cast<double>(*high - *low + 1);
    return {times * parts.steps, times * parts.leaves, true};
  }

  // Whether some name in a node without loops is sure to differ for each value of the indices.
  bool namesEachAnew(NodeId top) const {
    const uint64_t slots = stack_.empty() ? 0 : stack_.back().slots;
    if (slots == 0) return false;
    for (std::vector<NodeId> open{top}; !open.empty();) {
      const Node& node = tree_[open.back()];
      open.pop_back();
      if (node.form == Form::Pattern) {
        uint64_t told = 0;
        for (const Expression& e : forms_.patterns[node.value].subscripts) told |= soleIndexOf(e);
        if (told == slots) return true;
      } else if (node.form != Form::Clause) {
        for (NodeId part = node.child; part != 0; part = tree_[part].next) open.push_back(part);
      }
    }
    return false;
  }

  void charge(NodeId id, double times) {
    Least& each = least_[id];
    afford(times * each.steps, times * each.leaves);
    valueOf_.steps += static_cast<uint64_t>(times * each.steps);
    if (!listing_) leaves_ += static_cast<uint32_t>(times * each.leaves);
    if (each.names == 0 && !namesEachAnew(id)) each.names = -1;
    if (each.names >= 0) each.names += static_cast<float>(times);
    if (each.names > static_cast<float>(limits::kVariables + definitions_))
      source_.refuseVariables(place_);
  }

  void enter(NodeId id) override {
    if (least_[id].loops && !passes(id)) return;
    if (!least_[id].loops) return charge(id, 1);
    const Node& node = tree_[id];
    Frame frame{id};
    if (!isLoop(node)) return push(frame);
    const auto times = static_cast<double>(begin(frame));
    if (times == 0) return;
    const Least each = leastOfParts(node);
    afford(times * each.steps, times * each.leaves);
    push(frame);
    if (each.loops) return;
    for (NodeId part = node.child; part != 0; part = tree_[part].next) {
      valueOf_.steps += static_cast<uint64_t>(times);
      charge(part, times);
    }
    stack_.pop_back();
  }

  uint32_t definitions_ = 0;
  std::vector<Least> least_;
};

}  // namespace

void rehearse(Template& forms) {
  const auto isCondition = [](const Clause& clause) {
    return clause.type == Clause::Type::Condition;
  };
  const uint64_t steps = forms.scope.valueOf.steps;
  for (const bool exact : {false, true}) {
    if (exact && std::none_of(forms.clauses.begin(), forms.clauses.end(), isCondition)) break;
    Rehearsal(forms, exact).run();
    forms.scope.valueOf.steps = steps;
  }
}

}  // namespace perebor::typed
