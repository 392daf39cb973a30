#include "shrinkage/most_frequent.h"

namespace perebor {

Decision MostFrequentRule::branchOn(const State& state, Var var) {
  const Formula low = simplifier_.restrict(state.f, Lit(var, false));
  const Formula high = simplifier_.restrict(state.f, Lit(var, true));
  return {Leaf::None, store_.variable(var), {state.child(low, false), state.child(high, true)}};
}

Decision MostFrequentRule::decide(const State& state) {
  const Formula f = state.f;
  if (f.isConstant()) return {Leaf::Constant};
  if (!branches_.contains(f)) {
    occurrences_.count(store_, f);
    const Decision plain = branchOn({f.plain(), state.free}, occurrences_.mostFrequent());
    branches_.set(f, {plain.question, {plain.children[0].f, plain.children[1].f}});
  }
  const Branch& branch = branches_.at(f);
  return {Leaf::None,
          branch.question,
          {state.child(branch.children[0] ^ f.negated(), false),
           state.child(branch.children[1] ^ f.negated(), true)}};
}

State MostFrequentRule::follow(const State& state, bool answer) {
  occurrences_.count(store_, state.f);
  return state.child(simplifier_.restrict(state.f, Lit(occurrences_.mostFrequent(), answer)),
                     answer);
}

Reason MostFrequentRule::explain(const State& state) {
  Reason reason{Reason::Rule::Occurrences};
  occurrences_.count(store_, state.f);
  for (const Var var : occurrences_.variables()) {
    reason.candidates.push_back({var, {occurrences_.of(var), 0}});
  }
  return reason;
}

void MostFrequentRule::forget() {
  simplifier_.forget();
  branches_.clear();
}

}  // namespace perebor
