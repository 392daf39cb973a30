#include "formula/traversal.h"

#include <algorithm>
#include <unordered_set>

namespace perebor {

const std::vector<Formula>& Postorder::of(const Store& store, Formula root) {
  positions_.clear();
  order_.clear();
  // A negated entry is a node whose children are done.
  stack_.assign(1, root.plain());
  while (!stack_.empty()) {
    const Formula f = stack_.back();
    stack_.pop_back();
    if (positions_.contains(f)) continue;
    if (f.negated() || store.isTrivial(f)) {
      positions_.set(f, static_cast<uint32_t>(order_.size()));
      order_.push_back(f.plain());
      continue;
    }
    stack_.push_back(~f);
    for (unsigned i = store.arity(f); i-- > 0;) stack_.push_back(store.child(f, i).plain());
  }
  return order_;
}

std::vector<Var> variablesOf(const Store& store, Formula f) {
  std::vector<Var> variables;
  Postorder postorder;
  for (const Formula g : postorder.of(store, f)) {
    if (store.isLiteral(g)) variables.push_back(store.lit(g).var());
  }
  std::sort(variables.begin(), variables.end());
  return variables;
}

bool evaluate(const Store& store, Formula f, const Assignment& assignment) {
  const auto leaf = [&](Formula g) -> std::optional<Formula> {
    if (store.isLiteral(g)) return Formula::constant(assignment[store.lit(g).var()]);
    return g.isConstant() ? std::optional(g) : std::nullopt;
  };
  const auto gate = [&](Formula g, std::span<const Formula> inputs) {
    unsigned row = 0;
    for (unsigned i = 0; i < inputs.size(); ++i) row |= inputs[i].code() << i;
    return Formula::constant((store.table(g) >> row & 1) != 0);
  };
  return Rewriter().run(store, f, leaf, gate) == kTrue;
}

std::vector<Formula> operandsOf(const Store& store, Formula f, Kind kind) {
  std::vector<Formula> operands;
  std::unordered_set<uint32_t> seen;
  std::vector<Formula> stack{f};
  while (!stack.empty()) {
    const Formula g = stack.back();
    stack.pop_back();
    if (kind != Kind::Xor && !seen.insert(g.code()).second) continue;
    if (store.kind(g) == kind) {
      stack.push_back(store.right(g));
      stack.push_back(store.left(g));
    } else {
      operands.push_back(g);
    }
  }
  return operands;
}

}  // namespace perebor
