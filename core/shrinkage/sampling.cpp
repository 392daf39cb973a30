#include "shrinkage/sampling.h"

#include <numeric>

#include "shrinkage/most_frequent.h"
#include "shrinkage/walk.h"

namespace perebor {
namespace {

// Good for one branch at a time: the first `free` variables of `order_` are the unset ones.
class RandomRule final : public MostFrequentRule {
 public:
  RandomRule(Store& store, uint32_t n, Paper paper, uint64_t seed)
      : MostFrequentRule(store, n, paper), random_(~seed), order_(n) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  Decision decide(const State& state) override {
    if (state.f.isConstant()) return {Leaf::Constant};
    std::swap(order_[random_.below(state.free)], order_[state.free - 1]);
    return branchOn(state, order_[state.free - 1]);
  }

 private:
  Random random_;
  std::vector<Var> order_;
};

}  // namespace

std::unique_ptr<BranchingRule> randomRule(Store& store, uint32_t n, Paper paper, uint64_t seed) {
  return std::make_unique<RandomRule>(store, n, paper, seed);
}

std::vector<Branch> sampleBranches(BranchingRule& rule, const State& root, Sampling sampling,
                                   Monitor& monitor) {
  Random random(sampling.seed);
  Sweeper sweeper(rule);
  Postorder scratch;
  std::vector<Branch> branches(sampling.samples);
  for (uint32_t sample = 0; sample < sampling.samples; ++sample) {
    for (State state = root;;) {
      branches[sample].push_back(measuresOf(rule.store(), state.f, sampling.basis, scratch));
      if (state.f.isConstant()) break;
      if (sweeper.due()) sweeper.sweep(std::array{&state.f});
      if (monitor.due(rule.store().size(state.f))) {
        monitor.report({static_cast<double>(sample) / sampling.samples, 0, sample});
      }
      state = rule.decide(state).children[random.bit() ? 1 : 0];
    }
  }
  return branches;
}

}  // namespace perebor
