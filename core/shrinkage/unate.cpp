#include "shrinkage/algorithms.h"
#include "shrinkage/most_frequent.h"

namespace perebor {
namespace {

// Chen, Theorem 5 and appendix E.
class UnateRule final : public MostFrequentRule {
 public:
  UnateRule(Store& store, uint32_t n, uint32_t small)
      : MostFrequentRule(store, n, Paper::Unate), small_(small) {}

  Decision decide(const State& state) override {
    if (!state.f.isConstant() && store_.size(state.f) <= small_) return {Leaf::Table};
    return MostFrequentRule::decide(state);
  }

 private:
  uint32_t small_;
};

}  // namespace

RulePointer unateRule(Store& store, uint32_t n, uint32_t small) {
  return std::make_unique<UnateRule>(store, n, small);
}

}  // namespace perebor
