#include "shrinkage/algorithms.h"
#include "shrinkage/most_frequent.h"

namespace perebor {
namespace {

// EvalFormula (Santhanam, section III): only a constant is a leaf.
class EvalFormula final : public MostFrequentRule {
 public:
  EvalFormula(Store& store, uint32_t n) : MostFrequentRule(store, n, Paper::Santhanam) {}

  // Adds r₀ and r₁ from the proof of Theorem 6: r_b counts the occurrences that decide their gate,
  // and so remove their sibling, when the variable is b.
  Reason explain(const State& state) override {
    Reason reason = MostFrequentRule::explain(state);
    const Formula x = store_.variable(occurrences_.mostFrequent());
    std::array<uint32_t, 2> r{};
    std::vector<Formula> stack{state.f};
    while (!stack.empty()) {
      const Formula g = stack.back();
      stack.pop_back();
      for (unsigned i = 0; i < store_.arity(g); ++i) {
        const Formula child = store_.child(g, i);
        if (child.plain() == x) ++r[(store_.kind(g) == Kind::Or) == (child == x) ? 1 : 0];
        stack.push_back(child);
      }
    }
    reason.r = r;
    return reason;
  }
};

}  // namespace

RulePointer santhanamRule(Store& store, uint32_t n) {
  return std::make_unique<EvalFormula>(store, n);
}

}  // namespace perebor
