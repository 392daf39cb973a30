#include "shrinkage/most_frequent.h"

#include "shrinkage/lemmas.h"
#include "support/invariant.h"

namespace perebor {

Decision MostFrequentRule::branchOn(const State& state, Var var) {
  const Formula low = simplifier_.restrict(state.f, Lit(var, false));
  const Formula high = simplifier_.restrict(state.f, Lit(var, true));
  PEREBOR_ASSERT(shrinksAsProved(store_, simplifier_.paper(), state.f, var, {low, high}));
  return {Leaf::None, store_.variable(var), {state.child(low, false), state.child(high, true)}};
}

Decision MostFrequentRule::decide(const State& state) {
  const Formula f = state.f;
  if (f.isConstant()) return {Leaf::Constant};
  if (!branches_.contains(f)) {
    occurrences_.count(store_, f);
    // Santhanam, proof of Theorem 6: it has at least the average number of occurrences.
    PEREBOR_ASSERT(uint64_t{occurrences_.of(occurrences_.mostFrequent())} * state.free >=
                   store_.size(f));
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
