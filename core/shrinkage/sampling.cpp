#include "shrinkage/sampling.h"

#include <algorithm>
#include <numeric>

#include "shrinkage/most_frequent.h"
#include "shrinkage/walk.h"

namespace perebor {
namespace {

// Branches share the top of their tree, so its nodes are kept: this many, and this many leaves.
constexpr uint32_t kMostTopNodes = 256;
constexpr uint32_t kMostTopLeaves = 1 << 21;

// Good for one branch at a time: the first `free` variables of `order_` are the unset ones.
class RandomRule final : public MostFrequentRule {
 public:
  RandomRule(Store& store, uint32_t n, Paper paper, uint64_t seed)
      : MostFrequentRule(store, n, paper), random_(~seed), order_(n) {
    std::iota(order_.begin(), order_.end(), 0);
  }

  Decision decide(const State& state) override {
    return state.f.isConstant() ? Decision{Leaf::Constant} : branchOn(state, draw(state));
  }

  State follow(const State& state, bool answer) override {
    return state.child(simplifier_.restrict(state.f, Lit(draw(state), answer)), answer);
  }

 private:
  Var draw(const State& state) {
    std::swap(order_[random_.below(state.free)], order_[state.free - 1]);
    return order_[state.free - 1];
  }

  Random random_;
  std::vector<Var> order_;
};

}  // namespace

std::unique_ptr<BranchingRule> randomRule(Store& store, uint32_t n, Paper paper, uint64_t seed) {
  return std::make_unique<RandomRule>(store, n, paper, seed);
}

std::vector<Branch> sampleBranches(BranchingRule& rule, const State& root, Sampling sampling,
                                   Monitor& monitor, const SamplesSoFar& onSample) {
  Store& store = rule.store();
  Random random(sampling.seed);
  Sweeper sweeper(rule);
  Postorder scratch;
  // Node i has the children 2i and 2i + 1.
  const uint32_t room = std::min(kMostTopNodes, kMostTopLeaves / (store.size(root.f) + 1));
  std::vector<std::optional<State>> top(sampling.oneTree ? room : 0);
  const auto sweep = [&](State& state) {
    std::vector<Formula*> roots{&state.f};
    for (std::optional<State>& kept : top) {
      if (kept) roots.push_back(&kept->f);
    }
    sweeper.sweep(roots);
  };

  std::vector<Branch> branches;
  for (uint32_t sample = 0; sample < sampling.samples; ++sample) {
    Branch& branch = branches.emplace_back();
    size_t node = 1;
    for (State state = root;;) {
      branch.push_back(measuresOfSimplified(store, state.f, sampling.basis, scratch));
      if (state.f.isConstant()) break;
      if (sweeper.due()) sweep(state);
      if (monitor.due(rule.takeWork(state))) {
        monitor.report({static_cast<double>(sample) / sampling.samples, 0, sample});
      }
      const bool answer = random.bit();
      node = std::min(2 * node + (answer ? 1 : 0), top.size());
      if (node < top.size() && !top[node]) top[node] = rule.follow(state, answer);
      state = node < top.size() ? *top[node] : rule.follow(state, answer);
    }
    if (onSample) onSample(branches);
  }
  return branches;
}

Spread spreadAt(const std::vector<Branch>& branches, size_t depth, double Measures::*measure) {
  std::vector<double> values;
  values.reserve(branches.size());
  for (const Branch& branch : branches)
    values.push_back(depth < branch.size() ? branch[depth].*measure : 0);
  std::sort(values.begin(), values.end());
  const auto percentile = [&](size_t p) { return values[((values.size() - 1) * p + 50) / 100]; };
  const double mean = std::accumulate(values.begin(), values.end(), 0.0) / values.size();
  return {mean, values.front(), percentile(10), percentile(50), percentile(90), values.back()};
}

}  // namespace perebor
