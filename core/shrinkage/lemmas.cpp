#include "shrinkage/lemmas.h"

#include <algorithm>
#include <vector>

#include "simplify/weight.h"

namespace perebor {
namespace {

// What the lemmas count in a formula as a tree.
struct Census {
  uint32_t occurrences = 0;            // of x
  std::array<uint32_t, 2> deciding{};  // r₀ and r₁
  uint32_t xors = 0;
  std::array<uint32_t, kMaxArity + 1> otherGates{};  // by arity
  unsigned k = 2;
  uint32_t size;

  Census(const Store& store, Formula f, Var x) : size(store.size(f)) {
    const auto isX = [&](Formula g) { return store.isLiteral(g) && store.lit(g).var() == x; };
    for (std::vector<Formula> stack{f}; !stack.empty();) {
      const Formula g = stack.back();
      stack.pop_back();
      const Kind kind = store.kind(g);
      const unsigned arity = store.arity(g);
      if (arity == 0) {
        occurrences += isX(g) ? 1 : 0;
        continue;
      }
      ++(kind == Kind::Xor ? xors : otherGates[arity]);
      k = std::max(k, arity);
      for (unsigned i = 0; i < arity; ++i) {
        const Formula child = store.child(g, i);
        stack.push_back(child);
        if (isX(child)) ++deciding[(kind == Kind::Or) != child.negated() ? 1 : 0];
      }
    }
  }

  double weight(Basis basis) const {
    double sum = size + xors * gateWeight(basis, Kind::Xor, 2);
    for (unsigned i = 2; i <= k; ++i) sum += otherGates[i] * gateWeight(basis, Kind::Table, i);
    return sum;
  }
};

}  // namespace

bool shrinksAsProved(const Store& store, Paper paper, Formula f, Var x,
                     const std::array<Formula, 2>& children) {
  const Census before(store, f, x);
  const uint32_t m = before.occurrences;
  for (const size_t b : {0, 1}) {
    const uint32_t siblings = paper == Paper::Santhanam ? before.deciding[b] : 0;
    if (store.size(children[b]) + m + siblings > before.size) return false;
    if (paper == Paper::Cks && store.twigs(children[b]) > store.twigs(f)) return false;
  }
  // A lone literal has no gate to lose.
  if (familyOf(paper) == Basis::Family::DeMorgan || store.isTrivial(f)) return true;
  const Basis basis{familyOf(paper), before.k};
  const auto weightOf = [&](Formula g) { return Census(store, g, x).weight(basis); };
  const double lost = before.weight(basis) - (weightOf(children[0]) + weightOf(children[1])) / 2;
  return lost + kWeightRounding >= m * (paper == Paper::Unate ? 1.5 : mostWeightPerLeaf(basis));
}

}  // namespace perebor
