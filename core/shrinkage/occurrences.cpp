#include "shrinkage/occurrences.h"

namespace perebor {

void Occurrences::count(const Store& store, Formula f) {
  for (const Var var : seen_) counts_[var] = 0;
  seen_.clear();
  const auto visit = [&](Formula g) {
    if (!store.isLiteral(g)) {
      stack_.push_back(g);
    } else if (counts_[store.lit(g).var()]++ == 0) {
      seen_.push_back(store.lit(g).var());
    }
  };
  visit(f);
  while (!stack_.empty()) {
    const Formula g = stack_.back().plain();
    stack_.pop_back();
    for (unsigned i = store.arity(g); i-- > 0;) visit(store.child(g, i));
  }
}

Var Occurrences::mostFrequent() const {
  Var best = seen_.front();
  for (const Var var : seen_) {
    if (counts_[var] > counts_[best] || (counts_[var] == counts_[best] && var < best)) best = var;
  }
  return best;
}

}  // namespace perebor
