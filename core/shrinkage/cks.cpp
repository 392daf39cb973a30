#include <cmath>

#include "shrinkage/algorithms.h"
#include "simplify/restrict_simplify.h"

namespace perebor {
namespace {

// The restriction decision tree of Chen, Kabanets and Saurabh, section 5.
class CksRule final : public BranchingRule {
 public:
  CksRule(Store& store, uint32_t n, uint32_t k)
      : BranchingRule(store, n),
        k_(k),
        simplifier_(store, Paper::Cks),
        restrictSimplify_(store, simplifier_) {}

  State root(Formula f) override {
    f = simplifier_.simplify(f);
    // Lemma 11: almost every formula at the cut weighs less than 2 · w(F) · (k/n)^γ.
    const double share = k_ >= variables_ ? 1 : static_cast<double>(k_) / variables_;
    smallWeight_ = 2 * Weight::of(store_, f).approximate() * std::pow(share, Basis().exponent());
    return {f, variables_};
  }

  Decision decide(const State& state) override {
    const Formula f = state.f;
    if (f.isConstant()) return {Leaf::Constant};
    if (state.free <= k_) {
      return {Weight::of(store_, f).approximate() < smallWeight_ ? Leaf::Table : Leaf::Brute};
    }
    const std::vector<Restrictions>& collection = restrictSimplify_.of(f);
    const Restrictions* best = collection.data();
    for (const Restrictions& x : collection) {
      if (savingsOf(store_, f, *best) < savingsOf(store_, f, x)) best = &x;
    }
    return {Leaf::None,
            store_.variable(best->var),
            {state.child(best->when[0], false), state.child(best->when[1], true)}};
  }

  Reason explain(const State& state) override {
    Reason reason{Reason::Rule::Savings};
    for (const Restrictions& x : restrictSimplify_.of(state.f)) {
      reason.candidates.push_back({x.var, savingsOf(store_, state.f, x)});
    }
    return reason;
  }

  size_t cached() const override { return restrictSimplify_.entries() / 3; }
  void forget() override {
    simplifier_.forget();
    restrictSimplify_.forget();
  }

 private:
  uint32_t k_;
  double smallWeight_ = 0;
  Simplifier simplifier_;
  RestrictSimplify restrictSimplify_;
};

}  // namespace

RulePointer cksRule(Store& store, uint32_t n, uint32_t k) {
  return std::make_unique<CksRule>(store, n, k);
}

uint32_t defaultCut(uint32_t n) { return n <= 12 ? 0 : static_cast<uint32_t>(std::sqrt(n)); }

}  // namespace perebor
