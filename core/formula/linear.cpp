#include "formula/linear.h"

#include <algorithm>
#include <iterator>

#include "formula/restriction.h"

namespace perebor {

void LinearForm::add(const LinearForm& other) {
  std::vector<Var> sum;
  sum.reserve(variables.size() + other.variables.size());
  std::set_symmetric_difference(variables.begin(), variables.end(), other.variables.begin(),
                                other.variables.end(), std::back_inserter(sum));
  variables = std::move(sum);
  constant ^= other.constant;
}

LinearForm linearFormOf(const Store& store, Formula linear) {
  LinearForm form;
  std::vector<Var>& variables = form.variables;
  for (const Formula leaf : operandsOf(store, linear, Kind::Xor)) {
    variables.push_back(store.lit(leaf).var());
    form.constant ^= leaf.negated();
  }
  std::sort(variables.begin(), variables.end());
  size_t kept = 0;
  for (const Var var : variables) {
    if (kept > 0 && variables[kept - 1] == var) {
      --kept;
    } else {
      variables[kept++] = var;
    }
  }
  variables.resize(kept);
  return form;
}

Formula formulaOf(Store& store, const LinearForm& form) {
  Formula f = Formula::constant(form.constant);
  for (const Var var : form.variables) f = folded(store, Kind::Xor, f, store.variable(var));
  return f;
}

std::vector<MaximalLinearNode> maximalLinearNodes(const Store& store, Formula f) {
  std::vector<MaximalLinearNode> found;
  std::vector<MaximalLinearNode> stack{{f, 0, false}};
  for (uint32_t gate = 1; !stack.empty(); ++gate) {
    const MaximalLinearNode top = stack.back();
    stack.pop_back();
    if (store.isLinear(top.node)) {
      found.push_back(top);
      continue;
    }
    for (unsigned i = store.arity(top.node); i-- > 0;) {
      stack.push_back({store.child(top.node, i), gate, store.kind(top.node) == Kind::Xor});
    }
  }
  return found;
}

}  // namespace perebor
