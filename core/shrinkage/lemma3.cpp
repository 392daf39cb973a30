#include "shrinkage/lemma3.h"

#include <algorithm>
#include <stdexcept>

#include "formula/linear.h"
#include "support/invariant.h"

namespace perebor {

// With c = L/n, every comparison is multiplied out to stay in integers.
CaseChoice chooseCase(const Store& store, Formula f, uint32_t n, Occurrences& scratch) {
  const std::vector<MaximalLinearNode> nodes = maximalLinearNodes(store, f);
  if (uint64_t{4} * nodes.size() <= uint64_t{3} * n) return {LemmaCase::One, {}};

  const int64_t size = store.size(f);
  scratch.count(store, f);
  const auto aboveAverage = [&](Var var) { return int64_t{scratch.of(var)} * n - size; };
  const Var frequent = scratch.mostFrequent();
  // count ≥ c + 1/(8c) is count·n − L ≥ n²/(8L).
  if (aboveAverage(frequent) >= (int64_t{n} * n + 8 * size - 1) / (8 * size)) {
    return {LemmaCase::Two, {frequent}};
  }

  std::vector<Var> chosen;
  for (const MaximalLinearNode& v : nodes) {
    const uint32_t width = store.size(v.node);  // simplified, so no variable repeats
    if (v.underXor || int64_t{width} * n > 8 * size) continue;
    if (!chosen.empty() && width > chosen.size()) continue;
    std::vector<Var> variables = linearFormOf(store, v.node).variables;
    if (std::any_of(variables.begin(), variables.end(),
                    [&](Var x) { return aboveAverage(x) < 0; })) {
      continue;
    }
    if (chosen.empty() || width < chosen.size() || variables < chosen)
      chosen = std::move(variables);
  }
  if (chosen.empty()) throw std::logic_error("no case of Lemma 3 holds");

  std::vector<uint32_t> gates;
  for (const MaximalLinearNode& v : nodes) {
    if (store.size(v.node) == chosen.size() && store.lowestVariable(v.node) == chosen[0] &&
        linearFormOf(store, v.node).variables == chosen) {
      gates.push_back(v.gate);
    }
  }
  std::sort(gates.begin(), gates.end());
  if (std::adjacent_find(gates.begin(), gates.end()) == gates.end()) {
    return {LemmaCase::ThreeA, std::move(chosen)};
  }
  // Rules 2(a) and 2(c) leave no gate that one variable feeds twice.
  PEREBOR_ASSERT(chosen.size() > 1);
  chosen.pop_back();
  return {LemmaCase::ThreeB, std::move(chosen)};
}

}  // namespace perebor
