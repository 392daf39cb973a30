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
    const Var var = variables_ - state.free;
    const Formula low = restricted(store_, state.f, Lit(var, false), rewriter_);
    const Formula high = restricted(store_, state.f, Lit(var, true), rewriter_);
    return {Leaf::None, store_.variable(var), {state.child(low, false), state.child(high, true)}};
  }

  Reason explain(const State& /*state*/) override { return {}; }
  void forget() override {}

 private:
  Rewriter rewriter_;
};

}  // namespace

RulePointer bruteRule(Store& store, uint32_t n) { return std::make_unique<BruteRule>(store, n); }

}  // namespace perebor
