#include <vector>

#include "formula/linear.h"
#include "formula/restriction.h"
#include "simplify/rewrite.h"

namespace perebor {
namespace {

// A simplified formula has at most one maximal linear node that xors alone connect to its top.
// This gives that node, and the formula that remains without it.
std::pair<Formula, Formula> splitLinearTerm(Store& store, Formula f) {
  std::vector<Formula> above;
  while (!store.isLinear(f)) {
    above.push_back(f);
    f = store.hasLinearTerm(store.left(f)) ? store.left(f) : store.right(f);
  }
  Formula rest = kFalse;
  for (size_t i = above.size(); i-- > 0;) {
    const Formula left = store.left(above[i]);
    rest = store.hasLinearTerm(left) ? folded(store, Kind::Xor, rest, store.right(above[i]))
                                     : folded(store, Kind::Xor, left, rest);
  }
  return {f, rest};
}

Rewrite rewritePlainXor(Store& store, Formula a, Formula b) {
  if (a.isConstant() || b.isConstant())
    return {Rule::ConstantInXor, folded(store, Kind::Xor, a, b)};
  const Formula gate = store.exclusiveOr(a, b);
  if (store.isLinear(gate)) {
    if (!store.mayShareVariable(a, b)) return {Rule::None, gate};
    const LinearForm form = linearFormOf(store, gate);
    if (form.variables.size() == store.size(gate)) return {Rule::None, gate};
    return {Rule::RepeatedInLinear, formulaOf(store, form)};
  }
  if (!store.hasLinearTerm(a) || !store.hasLinearTerm(b)) return {Rule::None, gate};

  // The merged node goes to the top, where the next merge along a chain finds it at once.
  const auto [u, restOfA] = splitLinearTerm(store, a);
  const auto [v, restOfB] = splitLinearTerm(store, b);
  const Formula merged = store.exclusiveOr(u, v);
  return {Rule::Merge, store.exclusiveOr(merged, folded(store, Kind::Xor, restOfA, restOfB))};
}

}  // namespace

// Rules 1(a), 3(b) and 3(c) of Chen, section 3.1.
Rewrite rewriteXor(Store& store, Formula a, Formula b) {
  // Taking the sign out first makes the result commute with negation, as the store's passes need.
  Rewrite rewrite = rewritePlainXor(store, a.plain(), b);
  rewrite.result = rewrite.result ^ a.negated();
  return rewrite;
}

}  // namespace perebor
