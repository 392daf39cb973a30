#include "text/source/building.h"

namespace perebor {

Formula chainOf(Store& store, Kind kind, std::span<const Formula> operands) {
  if (operands.empty()) return Formula::constant(kind == Kind::And);
  Formula f = operands[0];
  for (const Formula next : operands.subspan(1)) f = store.binary(kind, f, next);
  return f;
}

std::vector<Quantified> withFreeVariables(const std::vector<Quantified>& bound,
                                          uint32_t variables) {
  std::vector<bool> isBound(variables);
  for (const Quantified& q : bound) isBound[q.var] = true;
  std::vector<Quantified> prefix;
  for (Var var = 0; var < variables; ++var) {
    if (!isBound[var]) prefix.push_back({var, false});
  }
  for (const Quantified& q : bound) prefix.push_back(q);
  return prefix;
}

}  // namespace perebor
