#include "shrinkage/extremes.h"

#include "formula/restriction.h"

namespace perebor {

Formula pathWithModels(Store& store, uint32_t n, uint64_t models) {
  if (models >> n != 0) return kTrue;
  Formula f = kFalse;
  for (uint32_t bit = 0; bit < n; ++bit) {
    const Kind gate = (models >> bit & 1) != 0 ? Kind::Or : Kind::And;
    f = folded(store, gate, store.variable(n - 1 - bit), f);
  }
  return f;
}

Formula parityOfAll(Store& store, uint32_t n) {
  Formula f = kFalse;
  for (Var var = 0; var < n; ++var) f = folded(store, Kind::Xor, f, store.variable(var));
  return f;
}

}  // namespace perebor
