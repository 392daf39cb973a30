#include <algorithm>
#include <cmath>

#include "shrinkage/algorithms.h"
#include "shrinkage/lemmas.h"
#include "simplify/savings.h"
#include "support/invariant.h"

namespace perebor {
namespace {

// The restriction decision tree of Chen, Kabanets and Saurabh, section 5.
class CksRule final : public BranchingRule {
 public:
  CksRule(Store& store, uint32_t n, uint32_t k)
      : BranchingRule(store, n),
        k_(k),
        simplifier_(store, Paper::Cks),
        savings_(store, simplifier_) {}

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
    return branchOn(state, best(f));
  }

  Decision branchOn(const State& state, Var var) override {
    weigh(state.f);
    const Formula low = savings_.restriction(Lit(var, false));
    const Formula high = savings_.restriction(Lit(var, true));
    PEREBOR_ASSERT(shrinksAsProved(store_, Paper::Cks, state.f, var, {low, high}));
    // A wide formula's savings are found without building its restrictions.
    PEREBOR_ASSERT(meritOf(var) == savingsOf(store_, state.f, {var, {low, high}}));
    return {Leaf::None, store_.variable(var), {state.child(low, false), state.child(high, true)}};
  }

  State follow(const State& state, bool answer) override {
    return state.child(savings_.restriction(Lit(best(state.f), answer)), answer);
  }

  Reason explain(const State& state) override {
    weigh(state.f);
    return {Reason::Rule::Savings, candidates_};
  }

  size_t cached() const override { return savings_.entries() / 3; }
  void forget() override {
    simplifier_.forget();
    savings_.forget();
    weighed_ = kFalse;
  }

 private:
  uint64_t work() const override { return simplifier_.work() + savings_.work(); }

  void weigh(Formula f) {
    if (std::exchange(weighed_, f) == f) return;
    savings_.consider(f);
    candidates_.clear();
    for (const Var var : savings_.variables()) {
      candidates_.push_back({var, savings_.of(candidates_.size())});
    }
    PEREBOR_ASSERT(store_.isTrivial(f) || meetsTheorem2(totalMerit(), Weight::of(store_, f)));
  }

  Weight meritOf(Var var) const {
    const auto isIt = [&](const Reason::Candidate& one) { return one.var == var; };
    return std::find_if(candidates_.begin(), candidates_.end(), isIt)->merit;
  }

  // σ(F).
  Weight totalMerit() const {
    Weight sum;
    for (const Reason::Candidate& one : candidates_) sum = sum + one.merit;
    return sum;
  }

  Var best(Formula f) {
    weigh(f);
    const auto lighter = [](const auto& a, const auto& b) { return a.merit < b.merit; };
    return std::max_element(candidates_.begin(), candidates_.end(), lighter)->var;
  }

  uint32_t k_;
  double smallWeight_ = 0;
  Simplifier simplifier_;
  Savings savings_;
  Formula weighed_;  // the formula of `savings_` and `candidates_`
  std::vector<Reason::Candidate> candidates_;
};

}  // namespace

RulePointer cksRule(Store& store, uint32_t n, uint32_t k) {
  return std::make_unique<CksRule>(store, n, k);
}

uint32_t defaultCut(uint32_t n) { return n <= 12 ? 0 : static_cast<uint32_t>(std::sqrt(n)); }

}  // namespace perebor
