#include <algorithm>

#include "formula/restriction.h"
#include "shrinkage/algorithms.h"

namespace perebor {
namespace {

class BruteRule final : public BranchingRule {
 public:
  using BranchingRule::BranchingRule;

  State root(Formula f) override { return {withoutConstants(store_, f), variables_}; }

  Decision decide(const State& state) override {
    if (state.free == 0) return {Leaf::Constant};
    return branchOn(state, variables_ - state.free);
  }

  Decision branchOn(const State& state, Var var) override {
    work_ += std::min(store_.size(state.f), store_.nodeCount());
    const Formula low = restricted(store_, state.f, Lit(var, false), rewriter_);
    const Formula high = restricted(store_, state.f, Lit(var, true), rewriter_);
    return {Leaf::None, store_.variable(var), {state.child(low, false), state.child(high, true)}};
  }

  Reason explain(const State& /*state*/) override { return {}; }
  void forget() override {}

 private:
  uint64_t work() const override { return work_; }

  Rewriter rewriter_;
  uint64_t work_ = 0;
};

}  // namespace

RulePointer bruteRule(Store& store, uint32_t n) { return std::make_unique<BruteRule>(store, n); }

}  // namespace perebor
